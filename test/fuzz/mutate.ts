import fc from 'fast-check';

/** Each takes the bytes, a place in them and a value from 0 to 255. */
const EDITS = {
  flip: (bytes, at, value) => bytes.splice(at, 1, bytes[at] ^ (1 << (value % 8))),
  replace: (bytes, at, value) => bytes.splice(at, 1, value),
  insert: (bytes, at, value) => bytes.splice(at, 0, value),
  remove: (bytes, at, value) => bytes.splice(at, 1 + (value % 8)),
  repeat: (bytes, at, value) => bytes.splice(at, 0, ...bytes.slice(at, at + value)),
  move: (bytes, at, value) => bytes.push(...bytes.splice(at, value)),
  enlarge: (bytes, at, value) => bytes.splice(at, 0, ...Buffer.from('9'.repeat(value % 24))),
  cut: (bytes, at) => bytes.splice(at),
};

const edit = fc.tuple(
  fc.constantFrom(...Object.values(EDITS)),
  fc.noBias(fc.nat(0xffff)),
  fc.nat(255),
);

/** The bytes of a valid input, which is text or bytes, often with a few faults put in. */
export const mutated = (valid) =>
  fc.tuple(valid, fc.array(edit, { maxLength: 4 })).map(([input, edits]) => {
    const bytes = Array.from(Buffer.from(input));
    for (const [apply, at, value] of edits) apply(bytes, at % (bytes.length + 1), value);
    return Uint8Array.from(bytes);
  });

export const one = (...values) => fc.constantFrom(...values);

/** Up to `maxLength` items, text or bytes, one after another. */
export const several = (item, maxLength) =>
  fc
    .array(item, { maxLength, size: 'max' })
    .map((parts) => Buffer.concat(parts.map((part) => Buffer.from(part))));
