import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { SerialPort } from 'serialport';
import type { SerialLineSettings } from '../digitizer/index.js';

/** An open port of serialport's promise-based layer, which lies under its streams. */
export type Connection = Awaited<ReturnType<typeof SerialPort.binding.open>>;

/** Not a literal in the `import`, so that a bundler neither needs the package nor packs it. */
const PACKAGE = 'serialport';

interface Package {
  SerialPort: typeof SerialPort;
}

const requireFrom = (folder: string): unknown => createRequire(join(folder, 'index.js'))(PACKAGE);

const LOADERS: readonly (() => unknown)[] = [
  () => import(/* webpackIgnore: true */ /* @vite-ignore */ PACKAGE),
  // Jest refuses `import()` in CommonJS.
  () => (typeof __dirname === 'string' ? requireFrom(__dirname) : undefined),
  // A global or `npx` vtwire lies outside the project in which its user installs the package.
  () => requireFrom(process.cwd()),
];

async function loadBinding(): Promise<typeof SerialPort.binding> {
  const failures: NodeJS.ErrnoException[] = [];
  for (const load of LOADERS) {
    try {
      const loaded = (await load()) as Package | undefined;
      if (loaded) return loaded.SerialPort.binding;
    } catch (error) {
      failures.push(error as Error);
    }
  }
  const fault = failures.find(({ code = '' }) => !/MODULE_NOT_FOUND$|^ERR_VM_/.test(code));
  const state = fault ? `did not load (${fault.message.split('\n', 1)[0]!})` : 'is not installed';
  throw new Error(
    `serial ports need the serialport package, which ${state}; run "npm install serialport"`,
    { cause: fault ?? failures[0] },
  );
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
