# zsh reads this first, as ZDOTDIR names this folder. It goes on to the user's own files, and adds
# the marks of PromptMarks to the user's own prompt.
ZDOTDIR=$VTWIRE_ZDOTDIR
unset VTWIRE_ZDOTDIR
[[ -n $ZDOTDIR ]] || unset ZDOTDIR
[[ -f ${ZDOTDIR:-$HOME}/.zshenv ]] && source ${ZDOTDIR:-$HOME}/.zshenv

__vtwire_start() { printf '\e]133;C\a' }

__vtwire_mark() {
  printf '\e]133;D;%s\a' $?
  [[ $PS1 == *'133;A'* ]] || PS1=$'%{\e]133;A\a%}'$PS1$'%{\e]133;B\a%}'
  [[ $PS2 == *'133;A'* ]] || PS2=$'%{\e]133;A;k=s\a%}'$PS2$'%{\e]133;B\a%}'
  # From now on this runs last, since a theme may make the prompt anew each time.
  precmd_functions=(${precmd_functions:#__vtwire_mark} __vtwire_mark)
}

preexec_functions+=(__vtwire_start)
precmd_functions+=(__vtwire_mark)
