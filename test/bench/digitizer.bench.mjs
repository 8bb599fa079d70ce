import { deepStrictEqual } from 'node:assert';
import { dgtProfile, encodePacket, PacketDecoder } from 'vtwire/digitizer';
import { chunksOf, megabytesPerSecond, printTable, race, ratio } from './measure.mjs';

const PACKETS = 500_000;

/** Calcomp format 23 and nothing else, with the same samples as the general decoder. */
class CalcompDecoder {
  #bytes = new Uint8Array(6);
  #length = 0;
  #button = 0;

  write(chunk) {
    const events = [];
    const bytes = this.#bytes;
    let length = this.#length;
    for (let i = 0; i < chunk.length; i++) {
      const byte = chunk[i];
      if (byte & 0x80) length = 0;
      else if (!length) continue;
      bytes[length++] = byte;
      if (length < 6) continue;
      length = 0;
      const x = ((bytes[3] & 0x18) << 13) | ((bytes[0] & 3) << 14) | (bytes[1] << 7) | bytes[2];
      const y = ((bytes[3] & 7) << 14) | (bytes[4] << 7) | bytes[5];
      const code = (bytes[0] >> 2) & 15;
      const pressed = (bytes[0] & 0x40) !== 0;
      const near = (bytes[3] & 0x20) === 0;
      const button = pressed && near ? code + 1 : 0;
      const press = button !== 0 && button !== this.#button;
      this.#button = button;
      events.push({
        type: 'sample',
        x,
        y,
        button,
        press,
        near,
        packet: { x, y, code, pressed, near },
      });
    }
    this.#length = length;
    return events;
  }
}

function capture(dgt) {
  const stroke = Array.from({ length: 1000 }, (_, i) =>
    encodePacket(dgt, { x: i * 97, y: 99_999 - i * 89, code: i % 50 < 10 ? i >> 7 : undefined }),
  );
  return new Uint8Array(Buffer.concat(Array(PACKETS / 1000).fill(Buffer.concat(stroke))));
}

const decoding = (makeDecoder, chunks) => () => {
  const decoder = makeDecoder();
  return () => chunks.forEach((chunk) => decoder.write(chunk));
};

const binary = dgtProfile('calcomp-23');
const bytes = capture(binary);

const rows = [65536, 4096, 16].map((size) => {
  const chunks = chunksOf(bytes, size);
  const seconds = race({
    vtwire: decoding(() => new PacketDecoder(binary), chunks),
    fixed: decoding(() => new CalcompDecoder(), chunks),
  });
  return {
    'chunk bytes': size,
    vtwire: megabytesPerSecond(bytes.length, seconds.vtwire),
    'one-format decoder': megabytesPerSecond(bytes.length, seconds.fixed),
    'time taken': ratio(seconds.vtwire, seconds.fixed),
  };
});
// Last, because V8 allocates more slowly where it has seen the objects kept.
const start = bytes.subarray(0, 60_000);
deepStrictEqual(new CalcompDecoder().write(start), new PacketDecoder(binary).write(start));
printTable('Binary digitizer packets (calcomp-23), MB/s', rows);

const ascii = dgtProfile('calcomp-9500');
const text = capture(ascii);
const seconds = race({ vtwire: decoding(() => new PacketDecoder(ascii), chunksOf(text)) }, 3);
printTable('ASCII digitizer packets (calcomp-9500), MB/s', [
  { 'chunk bytes': 65536, vtwire: megabytesPerSecond(text.length, seconds.vtwire) },
]);
