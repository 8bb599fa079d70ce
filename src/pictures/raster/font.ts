// A stroke font for Latin, Greek and Cyrillic letters and the signs of charts, drawn on a small grid.
//
// A glyph is strokes, parted by spaces. A stroke is points, each two digits: x from 0 to 4, then y
// from 0 to 9. Descenders reach down to 0, the baseline is at 2, small letters reach 6, capitals 8
// and brackets 9. A stroke of one point is a dot.
import type { GraphicsPoint } from '../geometry.js';

/** The width of a character's cell on the grid. A glyph is 4 wide, and lies in the middle. */
export const CELL_WIDTH = 6;
const SIDE_BEARING = 1;
const BASELINE = 2;

const GLYPHS: Readonly<Partial<Record<string, string>>> = {
  ' ': '',
  '!': '2824 22',
  '"': '1816 3836',
  '#': '1812 3832 0646 0444',
  $: '4738180706153544433212 1203 2921',
  '%': '0248 0708181707 3242433332',
  '&': '42161728373604031222 2244',
  "'": '2826',
  '(': '392816142231',
  ')': '192836342211',
  '*': '2723 0644 0446',
  '+': '2723 0545',
  ',': '232211',
  '-': '0545',
  '.': '22',
  '/': '0248',
  '0': '183847433212030718 1436',
  '1': '172822 1232',
  '2': '0718384746030242',
  '3': '07183847463525 354443321203',
  '4': '32380444',
  '5': '480806364543321203',
  '6': '38280603123243443505',
  '7': '08484712',
  '8': '15060718384746351504031232434435',
  '9': '12224447381807061545',
  ':': '26 22',
  ';': '26 232211',
  '<': '470543',
  '=': '0646 0444',
  '>': '074503',
  '?': '07183847462524 22',
  '@': '42120307183847442426 2646',
  A: '0206284642 0444',
  B: '02083847463505 3544433202',
  C: '4738180703123243',
  D: '02082846442202',
  E: '48080242 0535',
  F: '480802 0535',
  G: '47381807031232434525',
  H: '0802 4842 0545',
  I: '1838 2822 1232',
  J: '284843321203',
  K: '0802 4804 1542',
  L: '080242',
  M: '0208254842',
  N: '02084248',
  O: '183847433212030718',
  P: '02083847463505',
  Q: '183847433212030718 2441',
  R: '02083847463505 2542',
  S: '473818070615354443321203',
  T: '0848 2822',
  U: '080312324348',
  V: '082248',
  W: '0812253248',
  X: '0842 4802',
  Y: '082548 2522',
  Z: '08480242',
  '[': '39191131',
  '\\': '0842',
  ']': '19393111',
  '^': '062846',
  _: '0141',
  '`': '1837',
  a: '16364542 441403123243',
  b: '0802 0516364543321203',
  c: '461605031242',
  d: '4842 4536160503123243',
  e: '044445361605031242',
  f: '48281712 0636',
  g: '46413010 4536160503123243',
  h: '0802 0516364542',
  i: '162622 1232 28',
  j: '2636312010 38',
  k: '0802 4603 2442',
  l: '182822 1232',
  m: '0206 05162522 25364542',
  n: '0206 0516364542',
  o: '163645433212030516',
  p: '0600 0516364543321203',
  q: '4640 4536160503123243',
  r: '0206 04263645',
  s: '4616051434433202',
  t: '18132242 0636',
  u: '0603123243 4642',
  v: '062246',
  w: '0612243246',
  x: '0642 4602',
  y: '0622 46221000',
  z: '06460242',
  '{': '39282615242231',
  '|': '2921',
  '}': '19282635242211',
  '~': '0415253445',

  '°': '1829382718',
  '±': '2824 0646 0242',
  '×': '0743 0347',
  '÷': '0545 27 23',
  '·': '25',
  '•': '1526352415 25',
  '…': '02 22 42',
  '≤': '480644 0242',
  '≥': '084604 0242',
  '≠': '0646 0444 3812',
  '≈': '06173647 03143344',
  '∞': '251605142536453425',
  '√': '04142248',
  '←': '0545 270523',
  '→': '0545 274523',
  '↑': '2228 062846',
  '↓': '2228 042244',
  '‰': '0448 07 02 22 42',
  '€': '482817132242 0636 0434',
  '£': '4738281712 0242 0535',
  '¥': '082548 2522 0545 1333',
  '¢': '461605031242 2721',
  '¡': '2226 28',
  '¿': '43321203042526 28',
  '«': '260422 462442',
  '»': '062402 264422',
  ß: '0207182837263544433222',
  æ: '0616252212031444453625 2242',
  Æ: '02062848 282242 0545',
  œ: '16050312232516 2536454424 233242',
  Œ: '481807031242 2822 2545',
  ø: '163645433212030516 0246',
  Ø: '183847433212030718 0248',
  ł: '182822 1232 1436',
  Ł: '181242 0426',
  đ: '3832 3526160503122233 2747',
  ı: '162622 1232',
  ȷ: '2636312010',

  Γ: '480802',
  Δ: '02284202',
  Θ: '183847433212030718 1535',
  Λ: '022842',
  Ξ: '0848 1535 0242',
  Π: '02084842',
  Σ: '4808250242',
  Φ: '2822 173746443313040617',
  Ψ: '2822 080514344548',
  Ω: '021213050718384745333242',
  α: '463312030516263342',
  β: '000718283726354443321203',
  γ: '062246 2220',
  δ: '3818174443321203041525',
  ε: '4616051434 14031242',
  ζ: '0848040312324130',
  η: '0206 0516364540',
  θ: '28373322131728 1535',
  ι: '16132232',
  λ: '081842 2502',
  μ: '0600 03123243 4642',
  ξ: '4818071636 16040312324130',
  π: '0646 1612 363342',
  ρ: '000516364543321203',
  σ: '461605031222333526',
  ς: '4616050413334231',
  τ: '0646 262332',
  υ: '060312324446',
  φ: '2720 163645433212030516',
  χ: '0640 4600',
  ψ: '2720 060312324346',
  ω: '160503122324 2332434536',

  Б: '4808023243453606',
  Д: '01024241 1217283832',
  Ж: '2822 082502 482542',
  З: '07183847463525 354443321203',
  И: '08024842',
  Л: '0213184842',
  У: '0824 482212',
  Ц: '08024241 3832',
  Ч: '08061545 4842',
  Ш: '08024248 2622',
  Щ: '08024248 2622 4241',
  Ъ: '0818123243443515',
  Ы: '08021223241505 4842',
  Ь: '08023243443505',
  Э: '0718384743321203 1545',
  Ю: '0802 0525 27384743322327',
  Я: '42481807061545 2502',
  Є: '4738180703123243 0535',
  б: '48180703123243443505',
};

/** Pairs of a character and another whose glyph will do for it. */
const LOOKALIKES =
  'ΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΥYΧXοoνvАAВBГΓЕEКKМMНHОOПΠРPСCТTФΦХXІIЈJЅS' +
  "аaеeоoрpсcуyхxіiјjѕsфφ−-–-—-‐-‘'’'′'“\"”\"⁄/∆Δ∑Σ";

/** Each stands above a small letter, at y from 7 to 9; the last two hang below the baseline. */
const ACCENTS: Readonly<Partial<Record<string, string>>> = {
  '\u0300': '1928',
  '\u0301': '2839',
  '\u0302': '182938',
  '\u0303': '08193849',
  '\u0304': '1838',
  '\u0306': '192839',
  '\u0307': '28',
  '\u0308': '18 38',
  '\u030a': '2718293827',
  '\u030b': '1829 3849',
  '\u030c': '192839',
  '\u0326': '2110',
  '\u0327': '223120',
  '\u0328': '322130',
};

const CAPITAL_HEIGHT = 6;
const SMALL_HEIGHT = 4;

const SUPERSCRIPT = /[²³¹⁰-ⁿ]/;
const SUBSCRIPT = /[₀-₎]/;

/** What stands for any other character. */
const BOX = '0208484202';

type Glyph = GraphicsPoint[][];

function parse(strokes: string): Glyph {
  return (strokes.match(/\d+/g) ?? []).map((stroke) =>
    Array.from(stroke.matchAll(/(\d)(\d)/g), ([, x, y]) => ({
      x: Number(x) + SIDE_BEARING,
      y: Number(y) - BASELINE,
    })),
  );
}

function reshape(glyph: Glyph, heightScale: number, rise: number, widthScale = 1): Glyph {
  const middle = CELL_WIDTH / 2;
  return glyph.map((stroke) =>
    stroke.map(({ x, y }) => ({
      x: middle + (x - middle) * widthScale,
      y: y * heightScale + rise,
    })),
  );
}

function letterGlyph(letter: string): Glyph | undefined {
  const at = LOOKALIKES.indexOf(letter);
  const strokes = GLYPHS[at % 2 === 0 ? LOOKALIKES[at + 1]! : letter];
  if (strokes !== undefined) return parse(strokes);
  // Most small Cyrillic letters are their capitals, made lower.
  const capital = letter.toUpperCase();
  const glyph = capital !== letter && /[а-џκ]/.test(letter) ? letterGlyph(capital) : undefined;
  return glyph && reshape(glyph, SMALL_HEIGHT / CAPITAL_HEIGHT, 0);
}

function glyphOf(character: string): Glyph | undefined {
  const own = letterGlyph(character);
  if (own) return own;
  const [base = '', ...marks] = character.normalize('NFKD');
  const accents = marks.map((mark) => ACCENTS[mark]);
  const glyph = letterGlyph(marks.length ? base.replace('i', 'ı').replace('j', 'ȷ') : base);
  if (!glyph || accents.includes(undefined)) return undefined;
  if (SUPERSCRIPT.test(character)) return reshape(glyph, 0.6, 3.4, 0.7);
  if (SUBSCRIPT.test(character)) return reshape(glyph, 0.6, -1.4, 0.7);
  const isTall = glyph.flat().some(({ y }) => y > SMALL_HEIGHT);
  const placed = accents
    .map((accent) => parse(accent!))
    .flatMap((accent) => (isTall && accent[0]![0]!.y > 0 ? reshape(accent, 1, 1.5) : accent));
  return [...glyph, ...placed];
}

/** Whether the font can draw a character, which may be followed by its accents. */
export function hasGlyph(character: string): boolean {
  return character in GLYPHS || glyphOf(character) !== undefined;
}

/** The strokes of a character, on the grid: from the left of its cell, and up from its baseline. */
export function strokesOf(character: string): GraphicsPoint[][] {
  return glyphOf(character) ?? parse(BOX);
}
