import type { DigitizerPort, SerialLineSettings } from '../digitizer/index.js';
import { connect, type Connection } from './binding.js';

const READ_SIZE = 4096;
/** Milliseconds between checks that a quiet line is still there. */
const PROBE_INTERVAL = 250;

/**
 * A serial port of this computer. The `serialport` package is loaded when it is first opened.
 *
 * @example
 * const digitizer = await openDigitizer(dgt, new NodeSerialPort('/dev/ttyUSB0'));
 */
export class NodeSerialPort implements DigitizerPort {
  readonly #path: string;
  #connection: Connection | undefined;
  /** serialport drops any line that a call does not name, so both are always given. */
  #signals = { rts: true, dtr: true };

  /** Takes a name such as `/dev/ttyUSB0` or `COM3`. */
  constructor(path: string) {
    this.#path = path;
  }

  /** Opens the port, locks it against other programs, and raises RTS and DTR. */
  async open(settings: SerialLineSettings): Promise<void> {
    if (this.#connection) throw new Error(`${this.#path} is already open`);
    this.#connection = await connect(this.#path, settings);
    this.#signals = { rts: true, dtr: true };
    // Mice draw their power from RTS, which Windows leaves off. A pseudo-terminal refuses.
    await this.#connection.set({ ...this.#signals }).catch(() => undefined);
  }

  /** Waits for bytes. Gives undefined once the port is closed, and rejects if it has gone. */
  async read(): Promise<Uint8Array | undefined> {
    const connection = this.#connection;
    if (!connection) return undefined;
    let probe: NodeJS.Timeout | undefined;
    // On a line that has hung up, serialport can retry an empty read for ever. A drain fails there.
    const hangUp = new Promise<never>((_, reject) => {
      probe = setInterval(() => void connection.drain().catch(reject), PROBE_INTERVAL);
    });
    try {
      const reading = connection.read(Buffer.alloc(READ_SIZE), 0, READ_SIZE);
      const { buffer, bytesRead } = await Promise.race([reading, hangUp]);
      return new Uint8Array(buffer.subarray(0, bytesRead));
    } catch (cause) {
      if (this.#connection !== connection) return undefined;
      throw new Error(`${this.#path} was disconnected`, { cause });
    } finally {
      clearInterval(probe);
    }
  }

  /** Sends bytes, and waits until they have left. */
  async write(bytes: Uint8Array): Promise<void> {
    const connection = this.#opened();
    await connection.write(Buffer.from(bytes));
    await connection.drain();
  }

  /** Changes the rate, keeping the parity and the numbers of bits. */
  async setBaud(baud: number): Promise<void> {
    await this.#opened().update({ baudRate: baud });
  }

  /** Raises or drops RTS or DTR. A pseudo-terminal has neither, and rejects. */
  async setSignal(signal: 'rts' | 'dtr', on: boolean): Promise<void> {
    const connection = this.#opened();
    this.#signals[signal] = on;
    await connection.set({ ...this.#signals }).catch((cause: unknown) => {
      throw new Error(`${this.#path} refused to set ${signal.toUpperCase()}`, { cause });
    });
  }

  /** Closes the port, which can then be opened again. */
  async close(): Promise<void> {
    const connection = this.#connection;
    this.#connection = undefined;
    await connection?.close();
  }

  #opened(): Connection {
    if (!this.#connection) throw new Error(`${this.#path} is not open`);
    return this.#connection;
  }
}
