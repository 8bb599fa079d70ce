// Captures, which the text box holds as hex.
import { dgtProfile, dgtProfileNames, encodePacket, PacketDecoder, readCapture } from 'vtwire';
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

export function decodeCapture(dgt, bytes, mode) {
  const decoder = new PacketDecoder(dgt, { mode });
  return [...decoder.write(bytes), ...decoder.end()];
}

/** Packets as this device would send them, one to a line. */
export function makeCapture(dgt) {
  const scale = dgt.setup.coordinates === 'relative' ? 1 : TABLET_SCALE;
  // With inverted buttons, no button is the code that the offset turns into 0.
  const idle = dgt.setup.buttonOffset < 0 ? -dgt.setup.buttonOffset : undefined;
  const packets = GESTURE.map(({ x, y, code = idle }) =>
    encodePacket(dgt, { x: x * scale, y: y * scale, code }),
  );
  return packets.map(hex).join('\n');
}

/** The library's `input` option is a menu here. */
export const inPageWords = (message) => message.replaceAll('the input option', '“Read as”');

/** The device's bytes in a file of any kind, as hex. They may be those of any profile. */
export function captureOfFile(dgt, file, input) {
  const lines = [];
  const devices = dgtProfileNames().map(dgtProfile);
  const onWarning = (message) => lines.push(`# ${inPageWords(message)}`);
  const bytes = readCapture(dgt?.format ? [dgt, ...devices] : devices, file, { input, onWarning });
  for (let at = 0; at < bytes.length; at += BYTES_PER_LINE) {
    lines.push(hex(bytes.subarray(at, at + BYTES_PER_LINE)));
  }
  return lines.join('\n');
}
