// `npm run generate`: writes bytes 80 to FF of code page 437 as ASCII. Bundlers turn the characters
// themselves into escapes, which cost 100 bytes more after gzip.
import { writeFileSync } from 'node:fs';

const CHARACTERS =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0';

// Each code point is two digits in this base, each counted from its own first character.
const BASE = 95;
const [LOW, HIGH] = [32, 24];
const digits = (digit) =>
  JSON.stringify(String.fromCharCode(...Array.from(CHARACTERS, (c) => digit(c.charCodeAt(0)))));

writeFileSync(
  new URL('../src/support/cp437.generated.ts', import.meta.url),
  `// Written by scripts/generate-cp437.mjs. Do not edit.
const LOW_DIGITS = ${digits((code) => (code % BASE) + LOW)};
const HIGH_DIGITS = ${digits((code) => Math.floor(code / BASE) + HIGH)};

/** Bytes 80 to FF of code page 437, which \`TextDecoder\` does not know. */
export const CP437_HIGH = /* @__PURE__ */ LOW_DIGITS.replace(/./g, (low: string, i: number) =>
  String.fromCharCode(HIGH_DIGITS.charCodeAt(i) * ${BASE} + low.charCodeAt(0) - ${HIGH * BASE + LOW}),
);
`,
);
