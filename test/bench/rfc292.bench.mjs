// The codec against bare DataView loops, which make the same objects and bytes but check nothing,
// are given whole commands only, and are told how long the output will be.
import { deepStrictEqual } from 'node:assert';
import { encodeGraphics, GraphicsDecoder } from 'vtwire/rfc292';
import { chunksOf, megabytesPerSecond, printTable, race, ratio } from './measure.mjs';

const OPS = ['move', 'draw', 'dot'];

function bareDecode(bytes) {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const commands = [];
  for (let at = 0; at < bytes.length;) {
    const opcode = view.getUint8(at++);
    if (opcode >= 2 && opcode <= 7) {
      const x = view.getInt16(at) / 32768;
      const y = view.getInt16(at + 2) / 32768;
      const relative = (opcode & 1) === 1;
      commands.push({ type: 'graphics', op: OPS[(opcode >> 1) - 1], relative, x, y });
      at += 4;
    } else if (opcode === 8 || opcode === 9) {
      let count = view.getUint8(at++);
      if (count > 127) count = ((count & 127) << 8) | view.getUint8(at++);
      const text = String.fromCharCode.apply(null, bytes.subarray(at, (at += count)));
      commands.push({ type: 'graphics', op: 'text', text, restoreBeam: opcode === 9 });
    } else commands.push({ type: 'graphics', op: opcode === 1 ? 'erase' : 'end' });
  }
  return commands;
}

function bareEncode(commands, length) {
  const view = new DataView(new ArrayBuffer(length));
  let at = 0;
  for (const command of commands) {
    const { op } = command;
    if (op === 'draw' || op === 'move' || op === 'dot') {
      view.setUint8(at, (op === 'draw' ? 4 : op === 'move' ? 2 : 6) + (command.relative ? 1 : 0));
      view.setInt16(at + 1, Math.round(command.x * 32768));
      view.setInt16(at + 3, Math.round(command.y * 32768));
      at += 5;
    } else if (op === 'text') {
      const { text } = command;
      view.setUint8(at++, command.restoreBeam ? 9 : 8);
      if (text.length > 127) view.setUint8(at++, 128 | (text.length >> 8));
      view.setUint8(at++, text.length);
      for (let i = 0; i < text.length; i++) view.setUint8(at++, text.charCodeAt(i));
    } else view.setUint8(at++, op === 'erase' ? 1 : 10);
  }
  return new Uint8Array(view.buffer);
}

let seed = 292;
const random = (limit) => (seed = (seed * 48271) % 0x7fffffff) % limit;

let beam;

function vector() {
  const from = beam;
  beam = { x: random(32768) / 32768 - 0.5, y: random(32768) / 32768 - 0.5 };
  const relative = random(2) === 1;
  const { x, y } = relative ? { x: beam.x - from.x, y: beam.y - from.y } : beam;
  return { type: 'graphics', op: OPS[random(3)], relative, x, y };
}

function text(maxLength) {
  const codes = Array.from({ length: 1 + random(maxLength) }, () => 32 + random(95));
  return { type: 'graphics', op: 'text', text: String.fromCharCode(...codes), restoreBeam: true };
}

function picture(command) {
  beam = { x: 0, y: 0 };
  const marks = Array.from({ length: 1000 }, command);
  return [{ type: 'graphics', op: 'erase' }, ...marks, { type: 'graphics', op: 'end' }];
}

const pictures = (count, command) => Array.from({ length: count }, () => picture(command)).flat();

const workloads = {
  vectors: () => pictures(300, vector),
  'labelled plots': () => pictures(300, () => (random(10) ? vector() : text(20))),
  text: () => pictures(20, () => text(300)),
};

const checks = [];
const rows = Object.entries(workloads).flatMap(([workload, make]) => {
  const commands = make();
  const bytes = encodeGraphics(commands);
  const chunks = chunksOf(bytes);
  const decoder = new GraphicsDecoder();
  const wholeChunks = chunks.map((chunk) => encodeGraphics(decoder.write(chunk)));
  checks.push(() => {
    deepStrictEqual(bareEncode(commands, bytes.length), bytes);
    deepStrictEqual(wholeChunks.flatMap(bareDecode), commands);
  });
  const races = {
    // A chunk's commands are dropped at once: to keep them all would time only the collector.
    decode: {
      vtwire: () => () => chunks.map((chunk) => decoder.write(chunk).length),
      bare: () => () => wholeChunks.map((chunk) => bareDecode(chunk).length),
    },
    encode: {
      vtwire: () => () => encodeGraphics(commands),
      bare: () => () => bareEncode(commands, bytes.length),
    },
  };
  return Object.entries(races).map(([direction, contestants]) => {
    const seconds = race(contestants, 31);
    return {
      workload,
      direction,
      vtwire: megabytesPerSecond(bytes.length, seconds.vtwire),
      'bare loop': megabytesPerSecond(bytes.length, seconds.bare),
      'time taken': ratio(seconds.vtwire, seconds.bare),
    };
  });
});
// Last, because V8 allocates more slowly where it has seen the objects kept.
for (const check of checks) check();
printTable('RFC 292 codec, MB/s', rows);
