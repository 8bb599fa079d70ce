import { invalid } from '../../../core/index.js';
import type { SerialLineSettings } from '../dgt/types.js';
import type { DigitizerPort, SerialLineError } from './port.js';

/** The part of the browser's `SerialPort` that {@link WebSerialPort} uses. */
export interface WebSerialDevice {
  /** Bytes from the device, while it is open. */
  readonly readable: ReadableStream<Uint8Array> | null;
  /** Bytes for the device, while it is open. */
  readonly writable: WritableStream<Uint8Array> | null;
  /** Opens the device. */
  open(options: {
    baudRate: number;
    dataBits: 7 | 8;
    stopBits: 1 | 2;
    parity: 'none' | 'odd' | 'even';
    bufferSize: number;
  }): Promise<void>;
  /** Sets the modem lines. */
  setSignals?(signals: { requestToSend?: boolean; dataTerminalReady?: boolean }): Promise<void>;
  /** Closes the device. */
  close(): Promise<void>;
}

/** The browser's default of 255 bytes overflows while a page is busy for a quarter of a second. */
const BUFFER_SIZE = 65536;

/** After these the browser offers a new stream, and the decoder finds the next packet. */
const LINE_ERRORS: Partial<Record<string, SerialLineError>> = {
  BreakError: 'break',
  BufferOverrunError: 'overrun',
  FramingError: 'framing',
  ParityError: 'parity',
};

/** Some adapters give an `UnknownError` and recover. This many with no byte between them will not. */
const MAX_UNKNOWN_ERRORS = 10;

/**
 * A port on the Web Serial API.
 *
 * @example
 * const port = new WebSerialPort(await navigator.serial.requestPort());
 */
export class WebSerialPort implements DigitizerPort {
  readonly #device: WebSerialDevice;
  /** Present while the port is open. */
  #settings: SerialLineSettings | undefined;
  #reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  #reopening: Promise<void> | undefined;
  #signals = { rts: true, dtr: true };

  /** Takes a device that is not open yet. */
  constructor(device: WebSerialDevice) {
    if (typeof (device as Partial<WebSerialDevice> | undefined)?.open !== 'function') {
      throw invalid('device', device, 'a port from navigator.serial');
    }
    this.#device = device;
  }

  /** Opens the device, and raises RTS and DTR. Browsers allow only 7 or 8 data bits. */
  async open(settings: SerialLineSettings): Promise<void> {
    this.#signals = { rts: true, dtr: true };
    await this.#connect(settings);
  }

  async #connect(settings: SerialLineSettings): Promise<void> {
    const { baud: baudRate, dataBits, stopBits, parity } = settings;
    if (dataBits !== 7 && dataBits !== 8) {
      throw invalid('dataBits', dataBits, '7 or 8 for Web Serial');
    }
    await this.#device.open({ baudRate, dataBits, stopBits, parity, bufferSize: BUFFER_SIZE });
    this.#settings = settings;
    // Mice draw their power from these lines. A port that has none refuses, and works all the same.
    await this.#applySignals().catch(() => undefined);
  }

  /** Raises or drops RTS or DTR. */
  async setSignal(signal: 'rts' | 'dtr', on: boolean): Promise<void> {
    this.#signals[signal] = on;
    await this.#applySignals();
  }

  async #applySignals(): Promise<void> {
    if (!this.#device.setSignals) throw new Error('the port has no modem lines');
    const { rts, dtr } = this.#signals;
    await this.#device.setSignals({ requestToSend: rts, dataTerminalReady: dtr });
  }

  /** Waits for bytes. It tells `onLineError` of parity, framing and overrun errors, and reads on. */
  async read(onLineError?: (error: SerialLineError) => void): Promise<Uint8Array | undefined> {
    for (let unknownErrors = 0; ;) {
      await this.#reopening;
      if (!this.#settings) return undefined;
      const reader = (this.#reader ??= this.#device.readable?.getReader());
      if (!reader) return undefined;
      try {
        const { value } = await reader.read();
        if (value || !this.#reopening) return value;
      } catch (error) {
        reader.releaseLock();
        this.#reader = undefined;
        const { name } = error as Error;
        const lineError = LINE_ERRORS[name];
        if (lineError) onLineError?.(lineError);
        else if (name !== 'UnknownError' || ++unknownErrors > MAX_UNKNOWN_ERRORS) throw error;
      }
    }
  }

  /** Hands bytes to the browser. */
  async write(bytes: Uint8Array): Promise<void> {
    const writer = this.#device.writable?.getWriter();
    if (!writer) throw new Error('the port is not open');
    try {
      await writer.write(bytes);
    } finally {
      writer.releaseLock();
    }
  }

  /** Closes the device and opens it again, which is the only way that Web Serial offers. */
  async setBaud(baud: number): Promise<void> {
    const settings = this.#settings;
    if (!settings) throw new Error('the port is not open');
    this.#reopening = this.close().then(() => this.#connect({ ...settings, baud }));
    try {
      await this.#reopening;
    } finally {
      this.#reopening = undefined;
    }
  }

  /** Closes the device, which can then be opened again. */
  async close(): Promise<void> {
    if (!this.#settings) return;
    const reader = this.#reader;
    this.#settings = this.#reader = undefined;
    // Closing the device would drop unsent bytes; closing its stream first sends them. Both
    // streams have failed already if the device was unplugged.
    await Promise.allSettled([reader?.cancel(), this.#device.writable?.close()]);
    reader?.releaseLock();
    await this.#device.close();
  }
}
