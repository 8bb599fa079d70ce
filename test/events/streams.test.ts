import { Readable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { toAsyncIterator, toTransformStream } from 'vtwire/events';
import { Terminal, vtx } from 'vtwire/terminal';
import { Tokenizer } from 'vtwire/tokenizer';
import { sent, utf8 } from '../support/streams.js';

async function collect(events) {
  const all = [];
  for await (const event of events) all.push(event);
  return all;
}

describe.each([
  ['toAsyncIterator', toAsyncIterator],
  [
    'toTransformStream',
    (decoder, source) => ReadableStream.from(source).pipeThrough(toTransformStream(decoder)),
  ],
])('%s', (_name, adapt) => {
  test('gives each event in order, then those of the end', async () => {
    const chunks = ['a\r\x1b[', '', '1', 'm\x1b['].map(utf8);
    expect(await collect(adapt(new Tokenizer(), chunks))).toMatchObject([
      { type: 'text', text: 'a' },
      { type: 'control', code: 13 },
      { type: 'csi', params: [1] },
      { type: 'problem', code: 'truncated-sequence' },
    ]);
  });

  test('gives nothing for an empty source', async () => {
    expect(await collect(adapt(new Tokenizer(), []))).toEqual([]);
  });

  test('runs a terminal over a Node stream', async () => {
    const terminal = new Terminal({ dialect: vtx });
    const events = await collect(adapt(terminal, Readable.from([Buffer.from('hi\x1b[6n')])));
    expect(sent(events)).toBe('\x1b[1;3R');
    expect(terminal.lines()).toEqual(['hi']);
  });

  test("passes on the source's error", async () => {
    async function* unplugged() {
      yield utf8('a');
      throw new Error('unplugged');
    }
    await expect(collect(adapt(new Tokenizer(), unplugged()))).rejects.toThrow('unplugged');
  });

  test("passes on the decoder's error", async () => {
    await expect(collect(adapt(new Tokenizer(), [7]))).rejects.toMatchObject({
      code: 'invalid-argument',
    });
  });

  test('reads no further than it must, and closes the source when the reader stops', async () => {
    let chunksRead = 0;
    let close;
    const closed = new Promise((resolve) => (close = resolve));
    function* endless() {
      try {
        for (; ; chunksRead++) yield utf8('a');
      } finally {
        close();
      }
    }
    for await (const event of adapt(new Tokenizer(), endless())) if (event.text) break;
    await closed;
    expect(chunksRead).toBeLessThan(5);
  });
});
