// Tools that keep controls out of their output spell ESC as text: `^[` from `gh` and `cat -v`,
// `#033` from rsyslog, `\u001b` from JSON.

const ESC = String.raw`(?:\^\[|#033|\\(?:u001[bB]|u\{1[bB]\}|x1[bB]|0?33|[eE])|<(?:ESC|0x1[bB])>|ESC|␛|←)`;
/** Each spelling holds one of these. */
const SIGNS_OF_ESC = ['^', '#', '\\', '<0x', 'ESC', '␛', '←'];
const BEL = String.raw`(?:\^G|#007|\\(?:u0007|x07|007|a))`;

const SAVED_STYLE = /* @__PURE__ */ new RegExp(String.raw`(?<=(${ESC}))\[[\d;:]*[mK]`, 'y');
/** An OSC or an APC, which must end in its line. */
const SAVED_STRING = /* @__PURE__ */ new RegExp(
  String.raw`${ESC}(\]\d+;|_bk;)([^\n]{0,4096}?)(?:${BEL}|\x07|${ESC}\\(?:(?<=\\u001b\\)\\)?)`,
  'g',
);
const SAVED_ESCAPE = /* @__PURE__ */ new RegExp(
  String.raw`${ESC}(?=\[(?:[\d;:]*m|[?>=]?[\d;]*[A-Za-z@])|\([B0])|(?:\^\[|#033)(?=[78=>M])`,
  'g',
);
/** Elsewhere these letters may be text, and a CR in their place would overwrite the line. */
const SAVED_RETURN = /(?:\^M|#015)(?=\r?\n|$|\x1b)/g;

/** How this text spells the ESC of a colour, if it has one that was saved as text. */
export function findSavedEscape(text: string): string | undefined {
  if (!SIGNS_OF_ESC.some((sign) => text.includes(sign))) return undefined;
  // A native search for the bracket is several times as fast as the pattern's own.
  for (let at = text.indexOf('['); at >= 0; at = text.indexOf('[', at + 1)) {
    if (text[at - 1] === '\x1b') continue;
    SAVED_STYLE.lastIndex = at;
    const match = SAVED_STYLE.exec(text);
    if (match) return match[1];
  }
  return undefined;
}

/** Turns the sequences that were saved as text back into sequences. */
export function restoreEscapes(lines: string): string {
  return lines
    .replace(SAVED_STRING, '\x1b$1$2\x1b\\')
    .replace(SAVED_ESCAPE, '\x1b')
    .replace(SAVED_RETURN, '\r');
}
