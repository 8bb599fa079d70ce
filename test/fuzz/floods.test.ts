import { describe, expect, test } from 'vitest';
import { BASIC_FLOODS, pour } from '../bench/floods.mjs';

// A tenth of each is still past its limit, and is quick.
describe.each(BASIC_FLOODS)('a tenth of the flood $name', (flood) => {
  test.each(Object.entries(flood.problems))('leaves %s working', (dialect, expected) => {
    const { problems, works } = pour({ ...flood, count: flood.count / 10 }, dialect);
    expect(works).toBe(true);
    if (expected) expect(problems).toEqual(expected);
  });
});
