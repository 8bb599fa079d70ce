// Captures of a hand moving a pen, for any device.
import { encodePacket } from 'vtwire/digitizer';
import { join } from './support.js';

/** A small seeded generator (mulberry32), giving numbers from 0 to 1. */
export function randomFrom(seed) {
  return () => {
    let t = (seed = (seed + 0x6d2b79f5) | 0);
    t = Math.imul(t ^ (t >>> 15), t | 1);
    t ^= t + Math.imul(t ^ (t >>> 7), t | 61);
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** Packets along a wandering path on an 11-inch square, with one press somewhere on it. */
export function stroke(dgt, random, count = 50) {
  const { coordinates, unitsPerInch, buttonOffset } = dgt.setup;
  const between = (low, high) => low + random() * (high - low);
  const isRelative = coordinates === 'relative';
  const size = unitsPerInch * 9;
  const pace = isRelative ? 12 : between(0.01, 0.06) * unitsPerInch;
  const place = [between(0.1, 0.9) * size, between(0.1, 0.9) * size];
  const speed = [between(-pace, pace), between(-pace, pace)];
  const down = Math.floor(between(0, count));
  // The code of a mouse with inverted bits is what the offset turns into 0.
  const idle = buttonOffset < 0 ? -buttonOffset : undefined;
  const tilt = () => Math.round(between(-2, 2));
  return Array.from({ length: count }, (_, i) => {
    const [x, y] = place.map((_, axis) => {
      speed[axis] = speed[axis] * 0.95 + between(-pace, pace) / 4;
      place[axis] = Math.min(Math.max(place[axis] + speed[axis], 0), size);
      return Math.round(isRelative ? speed[axis] : place[axis]) || 0;
    });
    const isDown = i >= down && i < down + 8;
    const pressure = isDown ? Math.round(between(80, 120)) : 0;
    return { x, y, code: isDown ? 1 : idle, pressure, tiltX: 20 + tilt(), tiltY: -10 + tilt() };
  });
}

export const captureOf = (dgt, packets) => join(packets.map((packet) => encodePacket(dgt, packet)));
