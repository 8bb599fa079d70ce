// Captures, which the text box holds as hex.
import { encodePacket, PacketDecoder } from 'vtwire';
import { decodeTextFile } from '../shared/files.js';
import { hex } from '../shared/spell.js';

const BYTES_PER_LINE = 16;

/** A move, a press, a drag and a release, small enough for the steps of a mouse. */
const GESTURE = [
  { x: 20, y: 40 },
  { x: 25, y: 45 },
  { x: 30, y: 50, code: 1 },
  { x: 40, y: 55, code: 1 },
  { x: 50, y: 60 },
];
const TABLET_SCALE = 50;

export function decodeCapture(dgt, bytes) {
  const decoder = new PacketDecoder(dgt);
  return [...decoder.write(bytes), ...decoder.end()];
}

/** Packets as this device would send them, one to a line. */
export function makeCapture(dgt) {
  const scale = dgt.setup.coordinates === 'relative' ? 1 : TABLET_SCALE;
  const packets = GESTURE.map(({ x, y, code }) =>
    encodePacket(dgt, { x: x * scale, y: y * scale, code }),
  );
  return packets.map(hex).join('\n');
}

/** A file of text is a hex dump already, unless it holds the device's own ASCII packets. */
export function captureOfFile(dgt, bytes) {
  const text = decodeTextFile(bytes);
  // No control, and nothing beyond ASCII outside a comment.
  const isText = !/[\0-\b\x0e-\x1f\x7f]|^[^#/\r\n]*[^\s -~]/m.test(text);
  const hasAsciiPackets =
    dgt?.format?.type === 'ascii' &&
    decodeCapture(dgt, bytes).some(({ type }) => type === 'sample');
  if (isText && !hasAsciiPackets) return text;
  const lines = ['# The raw bytes of the file'];
  for (let at = 0; at < bytes.length; at += BYTES_PER_LINE) {
    lines.push(hex(bytes.subarray(at, at + BYTES_PER_LINE)));
  }
  return lines.join('\n');
}
