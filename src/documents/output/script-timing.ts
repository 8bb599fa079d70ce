// util-linux's `script` keeps its times in a second file. In the classic form each line is a delay
// and a count of bytes. In the advanced form a letter comes first: O, I, S (signal) or H (header).
import { concatBytes, VtwireError } from '../../core/index.js';
import { decodeCodePage } from '../../text/index.js';
import { type Payload, recordingProblem, type Unpacker } from './frames.js';
import { statedSize } from './stated-size.js';
import { later, sizeOf, type Step } from './steps.js';

const ENTRY = /^(?:([OISH]) )?(\d+(?:[.,]\d+)?) (.*)$/;
const LINE_FEED = 0x0a;
/** What `script` writes after the session, if anything. It has not come through the tty, so has no CR. */
const CLOSING_LINE = /^(\n[^\r\n]*\n)?$/;
/** The most bytes in the line that opens or closes a typescript. */
const MAX_FRAMING_LINE = 4096;

/** So many bytes of the typescript. */
interface Span {
  type: 'span';
  length: number;
  time: number;
  isOutput: boolean;
}

function* readTiming(timing: string): Generator<Span | Step, undefined> {
  const fields = new Map<string, string>();
  let time = 0;
  for (const { 0: line } of timing.matchAll(/\S.*/g)) {
    const [, letter = 'O', delay, rest = ''] = ENTRY.exec(line.trimEnd()) ?? [];
    if (!delay || ('OI'.includes(letter) && !/^\d+$/.test(rest))) {
      const message = `timing must be what "script --log-timing" writes, not ${JSON.stringify(line.slice(0, 60))}`;
      throw new VtwireError('invalid-option', message);
    }
    time = later(time, Number(delay.replace(',', '.')));
    if (letter === 'H') fields.set(rest.split(' ', 1)[0]!, rest.replace(/^\S+ /, ''));
    else if (letter === 'S') {
      const [, rows, cols] = /^SIGWINCH ROWS=(\d+) COLS=(\d+)/.exec(rest) ?? [];
      const size = sizeOf(Number(cols), Number(rows));
      if (size) yield { type: 'resize', size, time };
    } else if (letter === 'O' || fields.get('INPUT_LOG') === fields.get('OUTPUT_LOG')) {
      // With `--log-io`, what was typed lies in the same file.
      yield { type: 'span', length: Number(rest), time, isOutput: letter === 'O' };
    }
  }
}

/** Cuts a typescript at the places that its timing file gives. */
export class TimedTypescript implements Unpacker {
  readonly #entries: Generator<Span | Step, undefined>;
  /** The first line so far. It is no part of the session, and the timing file does not count it. */
  #header: string | undefined = '';
  /** What is yet to come of the present span; absent once the timing file has ended. */
  #span: Span | undefined = { type: 'span', length: 0, time: 0, isOutput: true };
  #time = 0;
  /** The bytes that the timing file does not cover, while they may be just the closing line. */
  #closing: Uint8Array | undefined = new Uint8Array();

  constructor(timing: string) {
    this.#entries = readTiming(timing);
  }

  write(chunk: Uint8Array): (Payload | Step)[] {
    const parts: (Payload | Step)[] = [];
    let rest = this.#skipHeader(chunk, parts);
    while (rest.length) {
      const span = this.#nextSpan(parts);
      if (!span) return parts.concat(this.#takeUntimed(rest));
      const bytes = rest.subarray(0, span.length);
      if (span.isOutput) parts.push({ type: 'payload', bytes, time: span.time });
      span.length -= bytes.length;
      rest = rest.subarray(bytes.length);
    }
    return parts;
  }

  end(): (Payload | Step)[] {
    const parts: (Payload | Step)[] = [];
    if (this.#nextSpan(parts)) parts.push(recordingProblem('The file ends before its timing file'));
    const closing = decodeCodePage(this.#closing ?? new Uint8Array());
    return CLOSING_LINE.test(closing) ? parts : parts.concat(this.#releaseUntimed());
  }

  #skipHeader(chunk: Uint8Array, parts: (Payload | Step)[]): Uint8Array {
    if (this.#header === undefined) return chunk;
    const end = chunk.indexOf(LINE_FEED) + 1;
    const line = this.#header + decodeCodePage(chunk.subarray(0, end || chunk.length));
    this.#header = end ? undefined : line.slice(-MAX_FRAMING_LINE);
    if (end) parts.push({ type: 'header', size: statedSize(line) });
    return chunk.subarray(end || chunk.length);
  }

  /** The span that has bytes to come. The resizes before it go to `parts`. */
  #nextSpan(parts: (Payload | Step)[]): Span | undefined {
    while (this.#span?.length === 0) {
      this.#time = this.#span.time;
      const entry = this.#entries.next().value;
      if (entry && entry.type !== 'span') parts.push(entry);
      else this.#span = entry;
    }
    return this.#span;
  }

  #takeUntimed(bytes: Uint8Array): (Payload | Step)[] {
    if (!this.#closing) return [{ type: 'payload', bytes, time: this.#time }];
    this.#closing = concatBytes([this.#closing, bytes]);
    return this.#closing.length > MAX_FRAMING_LINE ? this.#releaseUntimed() : [];
  }

  #releaseUntimed(): (Payload | Step)[] {
    const bytes = this.#closing!;
    this.#closing = undefined;
    return [
      recordingProblem('The timing file ends before the output, whose rest got its last time'),
      { type: 'payload', bytes, time: this.#time },
    ];
  }
}
