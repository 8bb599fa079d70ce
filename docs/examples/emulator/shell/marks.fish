# fish reads this after the user's own files. From version 4 it sends the marks of PromptMarks itself.
set -g fish_handle_reflow 1

if string match -q '3.*' $version
    functions --copy fish_prompt __vtwire_prompt
    function fish_prompt
        set -l prompt (__vtwire_prompt | string collect)
        printf '\e]133;A\a%s\e]133;B\a' $prompt
    end
    function __vtwire_start --on-event fish_preexec
        printf '\e]133;C\a'
    end
    function __vtwire_end --on-event fish_postexec
        printf '\e]133;D;%s\a' $status
    end
end
