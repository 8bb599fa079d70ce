import fc from 'fast-check';
import { test } from 'vitest';
import { TARGETS } from './targets.js';

test.each(Object.keys(TARGETS))('a short seeded run of the fuzzer finds no fault in %s', (name) => {
  const { input, check } = TARGETS[name];
  fc.assert(fc.property(input, check));
});
