import {
  type Bytes,
  checkInteger,
  concatBytes,
  optionsOf,
  VtwireError,
} from '../../../core/index.js';
import type { SerialLineSettings } from '../dgt/types.js';
import { Connection } from '../driver/connection.js';
import { checkSignal, reasonOf } from '../driver/error.js';
import type { DigitizerPort } from '../driver/port.js';
import {
  type Candidate,
  candidatesOf,
  type DigitizerMatch,
  type IdentifyOptions,
  rank,
} from './rank.js';

const DEFAULT_TIME = 1500;
const MAX_TIME = 3_600_000;
/** Milliseconds in which bytes from before the change of setting may still arrive. */
const SETTLE_TIME = 50;
/** Bytes that are plenty to judge by. */
const ENOUGH_BYTES = 1024;
/** Packets that make a match sure, and the fewest that noise at a wrong rate is unlikely to make. */
const SURE_PACKETS = 10;
const MIN_PACKETS = 3;

const setting = (
  baud: number,
  dataBits: 7 | 8,
  parity: SerialLineSettings['parity'],
): SerialLineSettings => ({ baud, dataBits, parity, stopBits: 1 });

/** Most common first. A receiver needs only one stop bit, so a second is not worth a try. */
function usualLines(): SerialLineSettings[] {
  return [
    setting(9600, 8, 'none'),
    setting(9600, 8, 'odd'),
    setting(9600, 7, 'even'),
    setting(9600, 7, 'odd'),
    setting(19200, 8, 'none'),
    setting(38400, 8, 'none'),
    setting(4800, 8, 'odd'),
    setting(2400, 8, 'none'),
    setting(1200, 7, 'none'),
    setting(1200, 8, 'none'),
    setting(1200, 8, 'odd'),
  ];
}

/** Options for {@link identifyOnPort}. */
export interface IdentifyOnPortOptions extends IdentifyOptions {
  /** Milliseconds to listen at each setting. The default is 1,500. */
  time?: number;
  /** Ends the search, which then throws the signal's reason. */
  signal?: AbortSignal;
  /** Called as the port is opened at each setting. */
  onListen?: (line: SerialLineSettings) => void;
}

/** What was heard at one setting of a line. */
export interface PortIdentification {
  /** The setting, which may differ from that of a match: switches on the device can change it. */
  line: SerialLineSettings;
  /** The raw bytes. */
  capture: Bytes;
  /** As from {@link identifyDigitizer}. In a tie, those made for this setting come first. */
  matches: DigitizerMatch[];
}

function isSameLine(a: SerialLineSettings, b: SerialLineSettings): boolean {
  return a.baud === b.baud && a.dataBits === b.dataBits && a.parity === b.parity;
}

function linesToTry(candidates: readonly Candidate[]): SerialLineSettings[] {
  const wanted = candidates.map(({ dgt: { setup } }) => {
    const { baud, dataBits, parity, stopBits } = setup;
    return { baud, dataBits, parity, stopBits };
  });
  const lines = [...usualLines(), ...wanted];
  return lines.filter((line, i) => lines.findIndex((other) => isSameLine(line, other)) === i);
}

async function hear(
  port: DigitizerPort,
  settings: SerialLineSettings,
  time: number,
  signal: AbortSignal | undefined,
): Promise<Bytes> {
  const line = await Connection.open(port, settings);
  const chunks: Uint8Array[] = [];
  try {
    await line.discard(SETTLE_TIME, signal);
    const end = performance.now() + time;
    for (let length = 0; length < ENOUGH_BYTES && performance.now() < end;) {
      const bytes = await line.read(end - performance.now(), signal);
      if (bytes) chunks.push(bytes);
      length += bytes?.length ?? 0;
    }
  } catch (cause) {
    signal?.throwIfAborted();
    throw new VtwireError('device-lost', `lost the device (${reasonOf(cause)})`, { cause });
  } finally {
    await line.close().catch(() => undefined);
  }
  return concatBytes(chunks);
}

/** A match at its own setting counts for more, and with no match, more bytes are more to go on. */
function meritOf({ line, capture, matches: [best] }: PortIdentification): number {
  if (!best) return capture.length / (capture.length + 1) - 1;
  const evidence = Math.min(best.packets / SURE_PACKETS, 1);
  return best.score * evidence + (isSameLine(best.dgt.setup, line) ? 0.1 : 0);
}

/**
 * Listens at each usual line setting while someone moves the pen, and resolves to the one that fits
 * best. It stops early once it is sure. It sends nothing, so a device that waits for a command stays
 * silent: the capture is then empty.
 *
 * @example
 * const { line, matches } = await identifyOnPort(new NodeSerialPort('/dev/ttyUSB0'));
 */
export async function identifyOnPort(
  port: DigitizerPort,
  options?: IdentifyOnPortOptions,
): Promise<PortIdentification> {
  const { time = DEFAULT_TIME, signal, onListen, devices } = optionsOf(options);
  checkInteger('time', time, 1, MAX_TIME, 'invalid-option');
  checkSignal(signal);
  const candidates = candidatesOf({ devices });
  const results: PortIdentification[] = [];
  for (const line of linesToTry(candidates)) {
    onListen?.(line);
    const capture = await hear(port, line, time, signal);
    const isForeign = ({ dgt }: DigitizerMatch): number => Number(!isSameLine(dgt.setup, line));
    const matches = rank(capture, candidates)
      .filter(({ packets }) => packets >= MIN_PACKETS)
      .sort((a, b) => a.rank - b.rank || isForeign(a) - isForeign(b));
    const [best] = matches;
    if (best && best.packets >= SURE_PACKETS && !isForeign(best)) return { line, capture, matches };
    results.push({ line, capture, matches });
  }
  return results.reduce((best, result) => (meritOf(result) > meritOf(best) ? result : best));
}
