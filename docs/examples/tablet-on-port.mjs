// Plays a tablet on a serial port. Its cursor goes round a circle and presses a button now and then.
// Usage: node tablet-on-port.mjs PROFILE PORT
import { dgtProfile, SimulatedTablet } from 'vtwire/digitizer';
import { NodeSerialPort } from 'vtwire/serial';

const [profile, path] = process.argv.slice(2);
if (!path) {
  console.error('Usage: node tablet-on-port.mjs PROFILE PORT');
  process.exit(2);
}

const dgt = dgtProfile(profile);
const tablet = new SimulatedTablet(dgt);
const port = new NodeSerialPort(path);
await tablet.open();
await port.open(dgt.setup);
console.log(`${dgt.setup.name} on ${path}; Ctrl-C stops`);

// A relative device can send only short steps, and counts from 0 when it is started.
const radius = dgt.setup.coordinates === 'relative' ? 40 : 1000;
const up = dgt.setup.yPositive === 'up' ? 1 : -1;
const button = Math.sign(dgt.setup.buttonOffset) || 1;
let step = 0;
const timer = setInterval(() => {
  const angle = (step++ * Math.PI) / 30;
  tablet.move({
    x: Math.round(radius * (1 + Math.cos(angle))),
    y: Math.round(radius * (1 + Math.sin(angle))) * up,
    button: step % 10 === 0 ? button : 0,
  });
}, 50);

async function copy(from, to) {
  for (let bytes; (bytes = await from.read());) await to.write(bytes);
}

try {
  await Promise.all([copy(tablet, port), copy(port, tablet)]);
} catch (error) {
  console.error(error.message);
} finally {
  clearInterval(timer);
  await Promise.allSettled([tablet.close(), port.close()]);
}
