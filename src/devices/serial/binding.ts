import type { SerialPort } from 'serialport';
import type { SerialLineSettings } from '../digitizer/index.js';

/** An open port of serialport's promise-based layer, which lies under its streams. */
export type Connection = Awaited<ReturnType<typeof SerialPort.binding.open>>;

/** Not a literal in the `import`, so that a bundler neither needs the package nor packs it. */
const PACKAGE = 'serialport';

async function loadBinding(): Promise<typeof SerialPort.binding> {
  try {
    const loaded = (await import(/* webpackIgnore: true */ /* @vite-ignore */ PACKAGE)) as {
      SerialPort: typeof SerialPort;
    };
    return loaded.SerialPort.binding;
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const state = code?.endsWith('MODULE_NOT_FOUND')
      ? 'is not installed'
      : `did not load (${message.split('\n', 1)[0]!})`;
    throw new Error(
      `serial ports need the serialport package, which ${state}; run "npm install serialport"`,
      { cause },
    );
  }
}

export async function connect(path: string, settings: SerialLineSettings): Promise<Connection> {
  const binding = await loadBinding();
  const { baud: baudRate, dataBits, stopBits, parity } = settings;
  try {
    return await binding.open({ path, baudRate, dataBits, stopBits, parity });
  } catch (cause) {
    // serialport words it as "Error: No such file or directory, cannot open PATH".
    const reason = (cause as Error).message.replace(/^Error:? |, cannot open .*/g, '');
    throw new Error(`cannot open ${path}: ${reason}`, { cause });
  }
}
