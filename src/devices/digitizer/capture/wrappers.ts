// What terminal programs and scripts add to the bytes that they log.

const DATE = String.raw`(?:\d{4}[-/.]\d\d[-/.]\d\d|\d\d?[-/.]\d\d?[-/.]\d{4}|[A-Z][a-z]{2} (?:[A-Z][a-z]{2} )? ?\d\d?)`;
const CLOCK = String.raw`(?:[01]?\d|2[0-3]):[0-5]\d:[0-5]\d`;
const FRACTION = String.raw`(?:[.,]\d{3,9}|\.\d{1,2})`;
const ZONE = String.raw`(?: ?[AP]M\b|Z|[+-]\d\d:?\d\d\b)`;

/** PuTTY's banner, and the first and last lines of `script`. */
const BANNERS =
  /(?:=~){3,20}= PuTTY log [\d.: ]{1,30}(?:=~){3,20}=\r?\n?|\n?Script (?:started|done) on [^\n]{1,400}\n?/g;

export function withoutBanners(text: string): string {
  return text.replace(BANNERS, '');
}

export const isScriptLog = (text: string): boolean => text.startsWith('Script started on ');

/** A time at the start of a line, and what parts it from the data. */
function stampPattern(): RegExp {
  const time = `(?:${DATE}[ T])?${CLOCK}${FRACTION}?${ZONE}?`;
  const bracketed = String.raw`[[(](?:${time}(?: \d{4})?| *\d+\.\d+)[\])]:? ?`;
  const dated = String.raw`${DATE}[ T]${CLOCK}${FRACTION}?${ZONE}?$`;
  return new RegExp(String.raw`^(?:${bracketed}|${time}(?: ?-?> ?|: |[ \t,;])|${dated})`, 'gm');
}

const STAMP = /* @__PURE__ */ stampPattern();

export function withoutStamps(text: string): string {
  return text.replace(STAMP, '');
}

/**
 * Lines of a dump without the times in them. `10:45:07` alone could be three bytes, and is taken
 * for that only beside other bytes with colons between them.
 */
export function withoutTimes(lines: readonly string[]): string[] {
  const loose = new RegExp(
    String.raw`(?<![\w:])(?:${DATE}(?:[ T]${CLOCK})?|${CLOCK})${FRACTION}?${ZONE}?(?![\w:])`,
    'g',
  );
  const stripped = lines.map((line) => withoutStamps(line).replace(loose, ''));
  const hasColons = stripped.some((line) => /^[\da-f]{2}:[\da-f]{2}\b/i.test(line));
  const isBytes = (line: string): boolean => hasColons && /^[\da-f: ]*$/i.test(line);
  return lines.map((line, i) => (isBytes(line) ? line : stripped[i]!.trim()));
}

/** A line without its seconds, and without the label or the type name before its bytes. */
export function withoutLabel(line: string): string {
  return line
    .replace(/^\d+\.\d+ ?s?[:>]?\s+/, '')
    .replace(/^(rx|recv|received|read|data|got)\b ?(\(\d+ bytes?\))?\s*[:<>=]+\s*/i, '')
    .replace(
      /<Buffer\b|(Uint8Array|Buffer)\(\d+\)( \[Uint8Array\])? ?|"type": ?"Buffer", ?"data":/g,
      '',
    );
}
