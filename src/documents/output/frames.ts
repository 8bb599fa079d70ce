// Files in which each piece of output follows a binary header that gives its length.
import { concatBytes, type Problem } from '../../core/index.js';
import { later, type Step } from './steps.js';

/** Bytes of output, not yet decoded. */
export interface Payload {
  type: 'payload';
  bytes: Uint8Array;
  time: number;
}

/** Takes the output out of a file's bytes. A payload is valid only until the next call. */
export interface Unpacker {
  write(chunk: Uint8Array): (Payload | Step)[];
  end(): (Payload | Step)[];
}

interface Frame {
  length: number;
  /** Seconds, from any origin. */
  time: number;
  isOutput: boolean;
}

export interface Framing {
  name: 'ttyrec' | 'bsd-script' | 'docker';
  headerLength: number;
  /** Absent for bytes that cannot be a header. */
  read(header: DataView): Frame | undefined;
}

const MICROSECONDS = 1_000_000;
const MAX_FRAME_LENGTH = 1 << 24;
/** A recorder writes what one read of its pty gave. */
const MAX_FIRST_LENGTH = 1 << 20;

function timedFrame(
  length: number,
  seconds: number,
  micro: number,
  isOutput: boolean,
): Frame | undefined {
  if (micro >= MICROSECONDS || length > MAX_FRAME_LENGTH) return undefined;
  return { length, time: seconds + micro / MICROSECONDS, isOutput };
}

const FRAMINGS: readonly Framing[] = [
  {
    // Docker's API: the stream's number, three zeros, and a big-endian length.
    name: 'docker',
    headerLength: 8,
    read(header) {
      const [stream, length] = [header.getUint32(0, true), header.getUint32(4)];
      return stream === 1 || stream === 2 ? timedFrame(length, 0, 0, true) : undefined;
    },
  },
  {
    // `script -r` of macOS and the BSDs: length and seconds in 64 bits, microseconds, and a letter.
    name: 'bsd-script',
    headerLength: 24,
    read(header) {
      const word = (at: number): number => header.getUint32(at, true);
      const letter = String.fromCharCode(header.getUint8(20));
      if (word(4) || word(20) > 0xff || !'sioe'.includes(letter)) return undefined;
      return timedFrame(word(0), word(8), word(16), letter === 'o');
    },
  },
  {
    // Seconds, microseconds and length, each in 32 little-endian bits.
    name: 'ttyrec',
    headerLength: 12,
    read(header) {
      const word = (at: number): number => header.getUint32(at, true);
      return timedFrame(word(8), word(0), word(4), true);
    },
  },
];

function frameAt(framing: Framing, bytes: Uint8Array, at: number): Frame | undefined {
  return framing.read(new DataView(bytes.buffer, bytes.byteOffset + at, framing.headerLength));
}

/** None has a signature, so the first header must lead to a second, or to the end of the file. */
function fits(framing: Framing, head: Uint8Array, isWhole: boolean): boolean | 'unclear' {
  const { headerLength } = framing;
  if (head.length < headerLength) return !isWhole && 'unclear';
  const first = frameAt(framing, head, 0);
  if (!first || first.length > MAX_FIRST_LENGTH || (first.isOutput && !first.length)) return false;
  const next = headerLength + first.length;
  if (head.length < next + headerLength) return isWhole ? head.length >= next : 'unclear';
  return frameAt(framing, head, next) !== undefined;
}

/** Every header has a zero among so many bytes: the top of a length, or of the microseconds. */
const ZERO_WITHIN = 8;
/** Too short to judge, but all that a live stream may say for a while: a line, or a sequence. */
const SHORT_OPENING = /^([\t\r\x1b -\xff]+\n|\x1b\[[ -~]+)$/;

/** The framing of a file that starts so, if it has one. */
export function findFraming(head: Uint8Array, isWhole: boolean): Framing | 'unclear' | undefined {
  const start = String.fromCharCode(...head.subarray(0, ZERO_WITHIN));
  if (!start.includes('\0') && (start.length === ZERO_WITHIN || SHORT_OPENING.test(start))) {
    return undefined;
  }
  const verdicts = FRAMINGS.map((framing) => fits(framing, head, isWhole));
  const first = verdicts.findIndex(Boolean);
  return verdicts[first] === 'unclear' ? 'unclear' : FRAMINGS[first];
}

export const recordingProblem = (message: string): Problem => ({
  type: 'problem',
  code: 'invalid-recording',
  message,
});

export class FrameReader implements Unpacker {
  readonly #framing: Framing;
  #header: Uint8Array = new Uint8Array();
  #frame: Frame | undefined;
  /** Bytes of the frame that are yet to come. */
  #left = 0;
  #count = 0;
  #time = 0;

  constructor(framing: Framing) {
    this.#framing = framing;
  }

  write(chunk: Uint8Array): (Payload | Step)[] {
    const parts: (Payload | Step)[] = [];
    for (let at = 0; at < chunk.length;) {
      const wanted = this.#left || this.#framing.headerLength - this.#header.length;
      const bytes = chunk.subarray(at, at + wanted);
      at += bytes.length;
      if (this.#left) {
        this.#left -= bytes.length;
        if (this.#frame?.isOutput ?? true) parts.push({ type: 'payload', bytes, time: this.#time });
      } else {
        this.#header = concatBytes([this.#header, bytes]);
        if (bytes.length === wanted) parts.push(...this.#startFrame());
      }
    }
    return parts;
  }

  end(): Step[] {
    const isCut = this.#header.length > 0 || (this.#left > 0 && this.#frame !== undefined);
    return isCut ? [recordingProblem('The file ends inside a frame')] : [];
  }

  #startFrame(): (Payload | Step)[] {
    const [bytes, previous] = [this.#header, this.#frame];
    const frame = (this.#frame = frameAt(this.#framing, bytes, 0));
    this.#header = new Uint8Array();
    this.#count++;
    this.#left = frame?.length ?? Infinity;
    // A clock may be set back while it records.
    if (frame && previous) this.#time = later(this.#time, Math.max(0, frame.time - previous.time));
    if (frame) return [];
    const message = `Frame ${this.#count} is damaged; took the rest of the file for plain output`;
    return [recordingProblem(message), { type: 'payload', bytes, time: this.#time }];
  }
}
