import fc from 'fast-check';

const one = (...values) => fc.constantFrom(...values);
const command = (op, fields = {}) =>
  fc.record({ type: one('vtx'), op: one(...[op].flat()), ...fields }, { noNullPrototype: true });

const color = fc.nat(255);
const number = fc.oneof(fc.nat(2), fc.nat(2), fc.nat());
const count = fc.oneof(one(1, 2, 3), fc.integer({ min: 1, max: 999 }));
const size = { width: count, height: count };

/** Every valid command. */
export const vtxCommand = fc.oneof(
  command('row-size', {
    scale: one(0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2),
    widthScale: one(0.5, 1, 1.5, 2),
  }),
  command('row-background', { kind: one('none') }),
  command('row-background', { kind: one('solid'), from: color }),
  command('row-background', { kind: one('horizontal', 'vertical'), from: color, to: color }),
  command('marquee', { on: fc.boolean() }),
  command(['reset-row', 'clear-definitions', 'remove-sprites', 'clear-hotspots']),
  command(['cursor-color', 'border-color', 'page-color'], { color }),
  command('cursor-size', { size: one('none', 'thin', 'thick', 'block') }),
  command('cursor-orientation', { orientation: one('horizontal', 'vertical') }),
  command(['hover-colors', 'click-colors'], { fg: color, bg: color }),
  command('define-sprite', {
    definition: number,
    svg: fc.oneof(fc.string({ unit: 'binary', minLength: 1 }), one('\ufeff<svg>\x1b\\\r\n</svg>')),
  }),
  command('define-sprite', { definition: number, base64: one('6Q==', 'QQ', 'A', btoa('data:,')) }),
  command('clear-definition', { definition: number }),
  command('show-sprite', { id: number, definition: number, ...size, plane: one('below', 'above') }),
  command('remove-sprite', { id: number }),
  command('hotspot', {
    action: one('send', 'link'),
    text: fc.oneof(fc.string({ unit: 'binary' }), one('\0\r\x1b\\', '\ud83d')),
    ...size,
    highlight: fc.boolean(),
  }),
);

/** VTX's own finals with any parameters, valid or not. */
export const looseSequence = fc
  .tuple(
    fc.array(one('', 0, 0, 1, 1, 2, 3, 6, 7, 9, 65, 300, 1000, 1114112, '1:2'), { maxLength: 7 }),
    one(...'[]^_\\'),
  )
  .map(([params, final]) => `\x1b[${params.join(';')}${final}`);
