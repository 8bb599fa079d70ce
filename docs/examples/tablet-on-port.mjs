// Plays a tablet on a serial port. Its cursor goes round a circle and presses a button now and then.
// With a DAY, 1 or 2, it traces that day's part of the parcel map in parcel-map.mjs instead.
// Usage: node tablet-on-port.mjs PROFILE PORT [DAY]
import { setTimeout as sleep } from 'node:timers/promises';
import { dgtProfile, SimulatedTablet } from 'vtwire/digitizer';
import { NodeSerialPort } from 'vtwire/serial';
import { stepsOf } from './parcel-map.mjs';

const [profile, path, day] = process.argv.slice(2);
if (!path || ![undefined, '1', '2'].includes(day)) {
  console.error('Usage: node tablet-on-port.mjs PROFILE PORT [1|2]');
  process.exit(2);
}

const dgt = dgtProfile(profile);
const tablet = new SimulatedTablet(dgt);
const port = new NodeSerialPort(path);
await tablet.open();
await port.open(dgt.setup);
console.log(`${dgt.setup.name} on ${path}; Ctrl-C stops`);

const stop = new AbortController();
const pause = (milliseconds) => sleep(milliseconds, undefined, { signal: stop.signal });

async function circle() {
  // A relative device can send only short steps, and counts from 0 when it is started.
  const radius = dgt.setup.coordinates === 'relative' ? 40 : 1000;
  const up = dgt.setup.yPositive === 'up' ? 1 : -1;
  const button = Math.sign(dgt.setup.buttonOffset) || 1;
  for (let step = 0; ; step++) {
    await pause(50);
    const angle = (step * Math.PI) / 30;
    tablet.move({
      x: Math.round(radius * (1 + Math.cos(angle))),
      y: Math.round(radius * (1 + Math.sin(angle))) * up,
      button: step % 10 === 9 ? button : 0,
    });
  }
}

async function traceParcels() {
  while (!tablet.mode) await pause(100);
  for (const { title, moves } of stepsOf(Number(day))) {
    await pause(1000);
    console.log(title);
    for (const move of moves) {
      tablet.move(move);
      await pause(20);
    }
  }
  console.log('Done. Type the names, and stop both commands with Ctrl-C.');
}

async function copy(from, to) {
  for (let bytes; (bytes = await from.read());) await to.write(bytes);
}

try {
  await Promise.all([day ? traceParcels() : circle(), copy(tablet, port), copy(port, tablet)]);
} catch (error) {
  console.error(error.message);
} finally {
  stop.abort();
  await Promise.allSettled([tablet.close(), port.close()]);
}
