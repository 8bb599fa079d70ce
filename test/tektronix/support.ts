import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { TektronixDecoder } from 'vtwire/tektronix';
import { decodeAll, latin1 } from '../support/streams.js';

export const [ESC, FS, GS, RS, US] = '\x1b\x1c\x1d\x1e\x1f';
export const CLEAR = `${ESC}\f`;

/** A whole address of twelve bits. */
export const at = (x, y) =>
  String.fromCharCode(
    0x20 + (y >> 7),
    0x60 + (y & 3) * 4 + (x & 3),
    0x60 + ((y >> 2) & 31),
    0x20 + (x >> 7),
    0x40 + ((x >> 2) & 31),
  );

export const decode = (stream) =>
  decodeAll(new TektronixDecoder(), [typeof stream === 'string' ? latin1(stream) : stream]);

/** Each mark in Tektronix units, as `line x y x y [dash]`, `dot x y` or `text x y width string`. */
export function marksOf(stream) {
  const marks = [];
  let beam;
  for (const { op, x, y, dash, text, characterWidth } of decode(stream)) {
    const point = x === undefined ? beam : [(x + 0.5) * 4096, (y + 0.5) * 4096 - 488];
    if (op === 'draw') marks.push(['line', ...beam, ...point, ...(dash ? [dash] : [])]);
    if (op === 'dot') marks.push(['dot', ...point]);
    if (op === 'text') {
      const width = characterWidth * 4096;
      marks.push(['text', beam[0], beam[1] - Math.round(0.55 * width), width, text]);
    }
    beam = point;
  }
  return marks.map((mark) => mark.join(' '));
}

/** What the real tek2plot reads, as {@link marksOf} gives it but with no dash or width. */
export function tek2plot(input) {
  const listing = execFileSync('tek2plot', ['-T', 'meta', '-O'], { input, encoding: 'latin1' });
  const marks = [];
  let beam;
  for (const line of listing.split('\n')) {
    const [op, x, y] = line.split(' ');
    const point = `${x} ${y - 488}`;
    if (op === ')') marks.push(`line ${beam} ${point}`);
    if (op === '!') marks.push(`dot ${point}`);
    if (op.startsWith('Tlb')) marks.push(`text ${beam} ${line.slice(3).trimEnd()}`);
    if (['$', ')', '!'].includes(op)) beam = point;
  }
  return marks;
}

export const withoutStyle = (mark) =>
  mark.replace(/^(line( \d+){4}) .*/, '$1').replace(/^(text \d+ \d+) \d+/, '$1');

const address = fc.tuple(fc.nat(4095), fc.nat(4095)).map(([x, y]) => at(x, y));

/** The parts of a plot in any order, with some stray bytes. */
export const anyPlot = fc
  .array(
    fc.oneof(
      address,
      address,
      fc.constantFrom(FS, GS, GS, RS, US, CLEAR, ESC, ...'\r\n\b\t\v\x07\0 PAJ'),
      fc.constantFrom(...'89:;`abcd\x03\x18\x1c]', '[?38h', '[?38l').map((rest) => ESC + rest),
      fc.constantFrom('<fuzz>&"', 'a label'),
      fc.nat(255).map((code) => String.fromCharCode(code)),
    ),
    { maxLength: 60, size: 'max' },
  )
  .map((parts) => latin1(parts.join('')));
