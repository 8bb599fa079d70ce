import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { SimulatedTablet } from 'vtwire/digitizer';
import { NodeSerialPort } from 'vtwire/serial';
import { scratchFolder } from '../support/cli.js';

export const soon = (assertion) => vi.waitFor(assertion, { timeout: 30_000, interval: 10 });

/** Two ptys joined by socat for the present test. `cut` takes both away. */
export async function cable() {
  const folder = scratchFolder();
  const ends = [join(folder, 'host'), join(folder, 'device')];
  const socat = spawn(
    'socat',
    ends.map((path) => `pty,raw,echo=0,link=${path}`),
    { stdio: 'ignore' },
  );
  const exited = once(socat, 'exit');
  const cut = async () => {
    socat.kill();
    await exited;
  };
  onTestFinished(cut);
  await soon(() => expect(ends.every(existsSync)).toBe(true));
  return { path: ends[0], farPath: ends[1], cut };
}

async function copy(from, to) {
  for (let bytes; (bytes = await from.read());) await to.write(bytes);
}

/** A simulated tablet at the far end of a cable. */
export async function tabletOnCable(dgt) {
  const { path, farPath, cut } = await cable();
  const ports = [new SimulatedTablet(dgt), new NodeSerialPort(farPath)];
  const [tablet, port] = ports;
  await Promise.all(ports.map((end) => end.open(dgt.setup)));
  const unplug = () => Promise.allSettled(ports.map((end) => end.close()));
  Promise.all([copy(tablet, port), copy(port, tablet)]).catch(unplug);
  onTestFinished(async () => void (await unplug()));
  return { tablet, path, cut };
}
