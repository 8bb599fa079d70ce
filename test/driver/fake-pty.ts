import { ProgramDriver } from 'vtwire/driver';

/** A driver of a pty whose program is the test. `log` has what the pty was told, bytes as Latin-1. */
export function drive(options, { cols = 20, rows = 4, obeys = ['SIGHUP'] } = {}) {
  const log = [];
  const pty = {
    cols,
    rows,
    onData: (listener) => (pty.print = listener),
    onExit: (listener) => (pty.exit = listener),
    write: (bytes) => log.push(Buffer.from(bytes).toString('latin1')),
    resize: (...size) => log.push(size),
    kill(signal = 'SIGHUP') {
      log.push(signal);
      if (obeys.includes(signal)) pty.exit({ exitCode: 0, signal: signal === 'SIGHUP' ? 1 : 9 });
    },
  };
  return { driver: new ProgramDriver(pty, options), pty, log };
}
