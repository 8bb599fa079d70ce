import {
  checkBytes,
  checkChoice,
  type Decoder,
  type KeyData,
  latin1Bytes,
  type LocatorIdentity,
  type LocatorReport,
  type LocatorStatus,
  optionsOf,
  type Problem,
} from '../../../core/index.js';
import { BUTTON_NAMES, Byte, EventCode, Limit, toDomButtons } from '../wire.js';

/** What a {@link LocatorReportDecoder} finds in a terminal's input. */
export type LocatorReportDecoderEvent =
  LocatorReport | LocatorStatus | LocatorIdentity | KeyData | Problem;

/** Options of {@link LocatorReportDecoder}. */
export interface LocatorReportDecoderOptions {
  /** In `utf-8`, the default, a 9B byte inside a character is not taken for CSI. */
  encoding?: 'utf-8' | 'latin1';
}

/** More than five parameters of ten digits need. A longer sequence passes as key data. */
const MAX_REPORT_BYTES = 64;

const UNFINISHED = /^(?:\x1b|(?:\x1b\[|\x9b)(?:[\d;]*&?|\?[\d;]*))$/;
const REPORT = /^(?:\x1b\[|\x9b)([\d;]*)&w$/;
const STATUS = /^(?:\x1b\[|\x9b)\?(?:(5[038])|57;(\d+))n$/;

function readReport(params: string, offset: number): LocatorReport | Problem {
  const fields = params.split(';').map((field) => (field ? Number(field) : undefined));
  const [code = 0, mask = 0, row, col, page] = fields;
  const isTooLarge = fields.some((field = 0) => field > Limit.Param);
  if (code > EventCode.Outside || mask > 15 || fields.length > 5 || isTooLarge) {
    const message = `Dropped a locator report: "${params}" is out of range`;
    return { type: 'problem', code: 'invalid-locator-report', message, offset };
  }
  const report: LocatorReport = { type: 'locator-report', event: 'unavailable', buttons: 0 };
  // Some terminals fill the other fields of event 0 with zeros, which are not a position.
  if (code === EventCode.Unavailable) return report;
  report.buttons = toDomButtons(mask);
  if (code === EventCode.Request) report.event = 'request';
  else if (code === EventCode.Outside) report.event = 'outside';
  else {
    report.event = code % 2 === 0 ? 'down' : 'up';
    report.button = BUTTON_NAMES[Math.floor((code - EventCode.FirstButton) / 2)];
  }
  if (row !== undefined) report.row = row;
  if (col !== undefined) report.col = col;
  if (page !== undefined) report.page = page;
  return report;
}

function readSequence(text: string, offset: number): LocatorReportDecoderEvent | undefined {
  const params = REPORT.exec(text)?.[1];
  if (params !== undefined) return readReport(params, offset);
  const [, status, device] = STATUS.exec(text) ?? [];
  if (device) {
    const known = (['mouse', 'tablet'] as const)[Number(device) - 1];
    return { type: 'locator-identity', device: known ?? 'unknown' };
  }
  if (!status) return undefined;
  return {
    type: 'locator-status',
    status: status === '50' ? 'ready' : status === '53' ? 'none' : 'busy',
  };
}

/**
 * For a program that has enabled the locator: takes reports out of what the terminal sends, and
 * passes every other byte on as `key-data`, in order.
 *
 * @example
 * const decoder = new LocatorReportDecoder();
 * process.stdin.on('data', (chunk) => decoder.write(chunk).forEach(handle));
 */
export class LocatorReportDecoder implements Decoder<LocatorReportDecoderEvent> {
  readonly #isUtf8: boolean;
  /** The last bytes, while they could be the start of a report. */
  #pending = '';
  /** Continuation bytes that the present UTF-8 character still lacks. */
  #continuations = 0;
  #offset = 0;

  constructor(options?: LocatorReportDecoderOptions) {
    const encoding = optionsOf(options).encoding ?? 'utf-8';
    this.#isUtf8 =
      checkChoice('encoding', encoding, ['utf-8', 'latin1'], 'invalid-option') === 'utf-8';
  }

  /** Returns the events that this chunk completes. A chunk may end anywhere. */
  write(chunk: Uint8Array): LocatorReportDecoderEvent[] {
    checkBytes('chunk', chunk);
    const events: LocatorReportDecoderEvent[] = [];
    const keys = new Uint8Array(this.#pending.length + chunk.length);
    let length = 0;
    const passPending = (): void => {
      for (const character of this.#pending) keys[length++] = character.charCodeAt(0);
      this.#pending = '';
    };
    const endKeys = (): void => {
      if (length) events.push({ type: 'key-data', bytes: keys.slice(0, length) });
      length = 0;
    };
    for (let i = 0; i < chunk.length; i++) {
      const byte = chunk[i]!;
      const isIntroducer = byte === Byte.Escape || (byte === Byte.Csi && !this.#continuations);
      this.#followCharacter(byte);
      if (isIntroducer) passPending();
      else if (!this.#pending) {
        keys[length++] = byte;
        continue;
      }
      const text = (this.#pending += String.fromCharCode(byte));
      if (text.length < MAX_REPORT_BYTES && UNFINISHED.test(text)) continue;
      const event = readSequence(text, this.#offset + i + 1 - text.length);
      if (event) {
        endKeys();
        events.push(event);
        this.#pending = '';
      } else passPending();
    }
    endKeys();
    this.#offset += chunk.length;
    return events;
  }

  /**
   * Passes on bytes that are waiting to become a report. The Escape key is such a byte, so call
   * this when the terminal has been quiet for a moment.
   */
  flush(): KeyData[] {
    const bytes = latin1Bytes(this.#pending);
    this.#pending = '';
    return bytes.length ? [{ type: 'key-data', bytes }] : [];
  }

  /** Ends the stream. What is unfinished may be a key, so it is passed on. */
  end(): KeyData[] {
    this.#continuations = this.#offset = 0;
    return this.flush();
  }

  #followCharacter(byte: number): void {
    if (!this.#isUtf8 || byte < 0x80) this.#continuations = 0;
    else if (byte >= 0xc0) this.#continuations = byte < 0xe0 ? 1 : byte < 0xf0 ? 2 : 3;
    else if (this.#continuations) this.#continuations--;
  }
}
