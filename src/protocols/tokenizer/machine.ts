// Paul Williams's DEC parser (vt100.net/emu/dec_ansi_parser), with these departures:
// - A colon separates the parts of a parameter.
// - One state gathers a CSI or DCS header, which is read and judged when its final comes.
// - BEL ends an OSC. An ESC that does not begin ST abandons a string, as in xterm.
// - APC, PM and SOS keep their data, and DEL in the ground state is a control.
// - A character beyond ASCII ends a header and is lost with it, as in xterm.
import type { StringToken, TokenizerProblemCode } from '../../core/index.js';
import {
  announcedLength,
  decodeHalfPair,
  HALF_PAIR_LENGTH,
  isContinuation,
  utf8Decoder,
  utf8Encoder,
} from '../../text/index.js';
import { Byte, isEightBitControl, isHeaderByte, isPrintableAscii } from './bytes.js';
import { decodeHighByte, type Encoding } from './encoding.js';
import type { ParserHandler } from './handler.js';
import { Held, HeldBytes } from './held.js';
import { readText, Run } from './read-text.js';
import { Params, ParsedSequence } from './sequence.js';

const enum Size {
  MaxSequence = 8 << 20,
  /** Enough of an OSC to hold any number that can be named, and what ends it. */
  OscHead = 16,
  ShortOsc = 256,
}

const enum State {
  Ground,
  Diverted,
  /** In a UTF-8 character that a chunk's end has cut, or that is invalid. */
  Character,
  /** In the rest of a UTF-8 character that broke a header. */
  LostCharacter,
  Escape,
  Header,
  String,
  StringEscape,
}

const STRING_TYPES: Partial<Record<number, StringToken['type']>> = {
  [Byte.Osc]: 'osc',
  [Byte.Apc]: 'apc',
  [Byte.Pm]: 'pm',
  [Byte.Sos]: 'sos',
};

/** IND, NEL, HTS, ST and the introducers. xterm.js ignores the rest, which text that was encoded twice is full of. */
const LOOSE_CONTROLS = [0x84, 0x85, 0x88, 0x90, 0x98, 0x9b, 0x9c, 0x9d, 0x9e, 0x9f];

/** Whether ESC and this byte only begin a sequence. */
function isIntroducer(byte: number): boolean {
  return byte === Byte.Csi || byte === Byte.Dcs || byte in STRING_TYPES;
}

/** Takes bytes in place of the parser, until it returns the index at which to go on. */
export type ByteTaker = (bytes: Uint8Array, encoding: Encoding) => number | undefined;

/** The states of a {@link Parser}, which gives it bytes. */
export class Machine {
  encoding: Encoding;
  readonly #handler: ParserHandler;
  readonly #sequence = new ParsedSequence();
  #state = State.Ground;
  #ignoring = false;
  /** The unfinished character or sequence as UTF-8, less the controls that have acted. */
  readonly #held = new HeldBytes();
  #dataStart = 0;
  #codePoints: Int32Array | undefined;
  /** Stream offsets of the present chunk, the next chunk and the present sequence. */
  #chunkOffset = 0;
  #nextOffset = 0;
  #sequenceOffset = 0;
  /** Is shown the data of the present string. */
  #watcher: ((utf8: Uint8Array) => void) | undefined;
  #seeksWatcher = false;
  #diversion: ByteTaker | undefined;

  constructor(handler: ParserHandler, encoding: Encoding) {
    this.#handler = handler;
    this.encoding = encoding;
  }

  /** The unfinished character or sequence, as UTF-8. */
  get held(): Uint8Array {
    return this.#held.from(0);
  }

  get isWatched(): boolean {
    return this.#watcher !== undefined;
  }

  end(): void {
    if (this.#state === State.Character) this.#endCharacter();
    if (this.#state >= State.Escape) this.#drop('truncated-sequence', 'the stream ends inside it');
    // A diversion goes on, since its extension is still waiting for its own end.
    if (this.#state !== State.Diverted) this.#enterGround();
    this.#nextOffset = 0;
  }

  divert(diversion?: ByteTaker): void {
    this.#enterGround();
    this.#diversion = diversion;
    if (diversion) this.#state = State.Diverted;
  }

  /** Takes back the high surrogate that `encodeHalfPair` spelled, if that is what came last. */
  takeHalfPair(): string {
    const start = Math.max(0, this.#held.length - HALF_PAIR_LENGTH);
    const high = decodeHalfPair(this.#held.from(start));
    if (high) this.#held.length = start;
    if (high && this.#state === State.Character) this.#enterGround();
    return high;
  }

  parse(bytes: Uint8Array, start: number, end: number, encoding?: Encoding): void {
    this.startChunk(start, end);
    this.#read(bytes, start, end, end, encoding);
  }

  /** Whether no character or sequence is under way. */
  get isAtRest(): boolean {
    return this.#state === State.Ground;
  }

  /** Reads what starts at `i`, for a caller that takes turns with it. Returns the next index. */
  step(bytes: Uint8Array, i: number, end: number, encoding?: Encoding): number {
    return this.#read(bytes, i, i + 1, end, encoding);
  }

  /**
   * Lets `take` copy what the last chunk cut, if that is short and just as it came, and forgets it so
   * that it can be parsed again. Returns its length.
   */
  giveBack(take: (held: HeldBytes) => void): number {
    if (!this.#canParseAgain()) return 0;
    const held = this.#held;
    const { length } = held;
    take(held);
    held.length = 0;
    this.#state = State.Ground;
    this.#nextOffset -= length;
    return length;
  }

  /** Holds the rest of a chunk in one step, if `save` finds it to be a cut header and copies it. */
  holdHeader(
    start: number,
    end: number,
    save: (held: HeldBytes, start: number, end: number) => boolean,
  ): boolean {
    if (!save(this.#held, start, end)) return false;
    this.#state = State.Header;
    this.#dataStart = 0;
    this.#sequenceOffset = this.#chunkOffset + start;
    return true;
  }

  #canParseAgain(): boolean {
    const state = this.#state;
    if (state !== State.Escape && state !== State.Header) return state === State.Character;
    const { length } = this.#held;
    return (
      length <= Held.Short && !this.#ignoring && this.#sequenceOffset + length === this.#nextOffset
    );
  }

  /** Comes before a chunk's loop: code after it would undo the loop's optimization on each long chunk. */
  startChunk(start: number, end: number): void {
    this.#chunkOffset = this.#nextOffset - start;
    this.#nextOffset += end - start;
  }

  /** Reads whatever starts before `stop`, as far as `end`. Returns the next index. */
  #read(bytes: Uint8Array, start: number, stop: number, end: number, encoding?: Encoding): number {
    const handler = this.#handler;
    let i = start;
    while (i < stop) {
      if (this.#state !== State.Ground) {
        i = this.#continue(bytes, i, end, encoding ?? this.encoding);
        continue;
      }
      const byte = bytes[i]!;
      if (byte === Byte.Escape) i = this.#readSequence(bytes, i, end);
      else if (byte < Byte.Space || byte === Byte.Delete) {
        i++;
        handler.control(byte);
      } else if (byte < Byte.Delete) {
        const first = i;
        // `isPrintableAscii` in one comparison: with the call, plain text takes 1.4 times as long.
        while (++i < end && (bytes[i]! - Byte.Space) >>> 0 < Byte.Delete - Byte.Space);
        handler.ascii(bytes, first, i);
      } else {
        const codePoints = (this.#codePoints ??= new Int32Array(Run.MaxLength));
        i =
          readText(bytes, i, end, encoding ?? this.encoding, codePoints, handler) ||
          this.#readIrregular(byte, i, encoding ?? this.encoding);
      }
    }
    return i;
  }

  /** The shortcut for an escape or control sequence that lies whole and unbroken in the chunk. */
  #readSequence(bytes: Uint8Array, start: number, chunkEnd: number): number {
    const sequence = this.#sequence;
    // `Math.min` would go through floating point here.
    const end = chunkEnd - start > Size.MaxSequence ? start + Size.MaxSequence : chunkEnd;
    let next = 0;
    if (start + 2 < end && bytes[start + 1] === Byte.Csi) {
      next = sequence.readHeader(bytes, start + 2, end);
      if (next) this.#handler.csi(sequence);
    } else if (start + 2 < end && bytes[start + 1] === Byte.Osc) {
      next = this.#readShortOsc(bytes, start + 2, end);
    } else if (start + 1 < end && !isIntroducer(bytes[start + 1]!)) {
      next = sequence.readEscape(bytes, start + 1, end);
      if (next) this.#handler.esc(sequence);
    }
    if (next) return next;
    this.#enterEscape(this.#chunkOffset + start);
    return start + 1;
  }

  /** Likewise for a short OSC in ASCII that nobody watches. Returns the index after it, or 0. */
  #readShortOsc(bytes: Uint8Array, start: number, end: number): number {
    const stop = Math.min(end, start + Size.ShortOsc);
    let i = start;
    while (i < stop && isPrintableAscii(bytes[i]!)) i++;
    const endsInBell = i < stop && bytes[i] === Byte.Bell;
    if (!endsInBell && !(i + 1 < end && bytes[i] === Byte.Escape && bytes[i + 1] === Byte.St))
      return 0;
    const codes = new Array<number>(i - start);
    for (let at = start; at < i; at++) codes[at - start] = bytes[at]!;
    const data = String.fromCharCode.apply(null, codes);
    if (this.#handler.watches?.('osc', data)) return 0;
    this.#handler.string('osc', data, endsInBell);
    return i + (endsInBell ? 1 : 2);
  }

  /** A byte beyond ASCII that begins no whole printable character. */
  #readIrregular(byte: number, start: number, encoding: Encoding): number {
    if (encoding === 'utf-8') {
      this.#state = State.Character;
      this.#continueCharacter(byte);
    } else if (isIntroducer(byte - Byte.EightBitOffset)) {
      this.#readAsEscape(byte, this.#chunkOffset + start);
    } else this.#handler.control(byte);
    return start + 1;
  }

  /** An 8-bit control stands for ESC and another byte. */
  #readAsEscape(control: number, offset: number): void {
    this.#enterEscape(offset);
    this.#continueHeader(control - Byte.EightBitOffset);
  }

  /** The general path: one step in any state but ground. Returns the next index to read. */
  #continue(bytes: Uint8Array, i: number, end: number, encoding: Encoding): number {
    const byte = bytes[i]!;
    const state = this.#state;
    if (state === State.Diverted) {
      const resumeAt = this.#diversion!(bytes.subarray(i, end), encoding);
      if (resumeAt === undefined) return end;
      this.divert();
      return i + resumeAt;
    }
    const isEightBit = encoding === 'latin1' && isEightBitControl(byte);
    if (state === State.Character || state === State.LostCharacter) {
      const continues = isContinuation(byte);
      if (state === State.LostCharacter) {
        if (!continues) this.#enterGround();
      } else if (this.#endsEncodedControl(byte)) {
        this.#enterGround();
        this.#readAsEscape(byte, this.#chunkOffset + i - 1);
      } else if (continues) this.#continueCharacter(byte);
      else this.#endCharacter();
      return continues ? i + 1 : i;
    }
    if (byte === Byte.Cancel || byte === Byte.Substitute) {
      this.#enterGround();
      return i;
    }
    if (state === State.StringEscape && byte === Byte.St) {
      this.#held.length--;
      this.#endString(false);
    } else if (state === State.String && isEightBit && byte === Byte.St + Byte.EightBitOffset) {
      this.#endString(false);
    } else if (state === State.String && encoding === 'utf-8' && this.#endsEncodedControl(byte)) {
      this.#held.length--;
      this.#endString(false);
      if (byte !== Byte.St + Byte.EightBitOffset && this.isAtRest)
        this.#readAsEscape(byte, this.#chunkOffset + i - 1);
    } else if (state === State.StringEscape && this.#handler.hasLooseSyntax) {
      this.#held.length--;
      this.#endString(false);
      this.#restoreEscape(i, encoding);
      return i;
    } else if (
      state === State.StringEscape &&
      byte === Byte.Escape &&
      this.#held.bytes[1] === Byte.Dcs
    ) {
      // As in xterm, a repeated ESC counts once: a VT340 ends its hard copies with ESC ESC \.
    } else if (state === State.String && !isEightBit) {
      return this.#continueString(bytes, i, end, encoding);
    } else if (state === State.StringEscape || isEightBit || byte === Byte.Escape) {
      this.#drop('truncated-sequence', 'another begins inside it');
      this.#enterGround();
      if (state === State.StringEscape) this.#enterEscape(this.#chunkOffset + i - 1);
      return i;
    } else if (byte > Byte.Delete) {
      this.#drop('malformed-sequence', 'it holds a character beyond ASCII');
      this.#hold(byte);
      if (encoding === 'utf-8') this.#state = State.LostCharacter;
      else this.#enterGround();
    } else if (byte < Byte.Space) {
      if (state === State.Escape || this.#held.bytes[1] === Byte.Csi) this.#handler.control(byte);
    } else if (byte !== Byte.Delete) this.#continueHeader(byte);
    i++;
    // Small writes cut many sequences, so parameters are gathered in a loop of their own.
    if (this.#state === State.Header) {
      while (i < end && isHeaderByte(bytes[i]!)) this.#hold(bytes[i++]!);
      this.#checkLength();
    }
    return i;
  }

  /** Whether this byte and the last are a C1 control in UTF-8, and the handler obeys those. */
  #endsEncodedControl(byte: number): boolean {
    const { bytes, length } = this.#held;
    return (
      this.#handler.hasLooseSyntax === true &&
      LOOSE_CONTROLS.includes(byte) &&
      bytes[length - 1] === Byte.ControlLead
    );
  }

  /** The ESC before `i` has ended a string, whose handler may have diverted all that follows. */
  #restoreEscape(i: number, encoding: Encoding): void {
    if (this.isAtRest) this.#enterEscape(this.#chunkOffset + i - 1);
    else this.#continue(Uint8Array.of(Byte.Escape), 0, 1, encoding);
  }

  #continueCharacter(byte: number): void {
    this.#hold(byte);
    if (this.#held.length >= announcedLength(this.#held.bytes[0]!)) this.#endCharacter();
  }

  #endCharacter(): void {
    const { bytes: held, length } = this.#held;
    const codePoints = this.#codePoints!;
    this.#enterGround();
    // Small writes cut many characters; without `TextDecoder` they go 1.5 times as fast.
    if (readText(held, 0, length, 'utf-8', codePoints, this.#handler)) return;
    // `TextDecoder` decides how many replacement characters a bad one is worth.
    for (const character of length > 1 ? utf8Decoder.decode(held.subarray(0, length)) : '\ufffd') {
      const code = (codePoints[0] = character.charCodeAt(0));
      if (code < Byte.FirstPrintableHigh) this.#handler.control(code);
      else this.#handler.text(codePoints, 1);
    }
  }

  #continueHeader(byte: number): void {
    const sequence = this.#sequence;
    const isEscape = this.#state === State.Escape;
    this.#hold(byte);
    this.#checkLength();
    if (byte < (isEscape ? Byte.Zero : Byte.At)) return;
    const { bytes: held, length } = this.#held;
    if (length === 2 && isIntroducer(byte)) {
      if (byte in STRING_TYPES) {
        this.#enterString();
        this.#seeksWatcher = this.#handler.watches !== undefined;
      } else this.#state = State.Header;
      return;
    }
    if (!(isEscape ? sequence.readEscape(held, 1, length) : sequence.readHeader(held, 2, length))) {
      if (sequence.length > Params.MaxCount) {
        this.#drop('too-many-params', `it has over ${Params.MaxCount} parameters`);
      } else this.#drop('malformed-sequence', 'a character in it is out of place');
    }
    if (held[1] === Byte.Dcs) {
      this.#enterString();
      const watcher = this.#ignoring ? undefined : this.#handler.dcsHeader?.(sequence);
      if (this.#state === State.String) this.#watcher = watcher;
    } else if (this.#enterGround()) {
      if (isEscape) this.#handler.esc(sequence);
      else this.#handler.csi(sequence);
    }
  }

  #continueString(bytes: Uint8Array, start: number, end: number, encoding: Encoding): number {
    const byte = bytes[start]!;
    const limit = encoding === 'utf-8' ? 0x100 : 0x80;
    const heldBefore = this.#held.length;
    let i = start + 1;
    if (byte === Byte.Escape) {
      this.#hold(byte);
      this.#state = State.StringEscape;
      return i;
    }
    if (byte < Byte.Space && this.#held.bytes[1] === Byte.Osc) {
      if (byte === Byte.Bell) this.#endString(true);
    } else if (byte < limit) {
      this.#hold(byte);
      // A byte beyond ASCII may end an encoded control, so a loose syntax takes each by itself.
      const runLimit = this.#handler.hasLooseSyntax ? 0x80 : limit;
      while (i < end && bytes[i]! >= Byte.Space && bytes[i]! < runLimit) this.#hold(bytes[i++]!);
    } else {
      const character = String.fromCharCode(decodeHighByte(byte, encoding));
      for (const unit of utf8Encoder.encode(character)) this.#hold(unit);
    }
    this.#checkLength();
    if (this.#seeksWatcher) this.#findWatcher();
    else this.#watcher?.(this.#held.from(heldBefore));
    return i;
  }

  /** An OSC is known by its number, so its watcher is sought once that has ended. */
  #findWatcher(): void {
    const type = STRING_TYPES[this.#held.bytes[1]!]!;
    const data = this.#held.from(this.#dataStart);
    const head = String.fromCharCode(...data.subarray(0, Size.OscHead));
    if (type === 'osc' && head.length < Size.OscHead && /^\d*$/.test(head)) return;
    this.#seeksWatcher = false;
    if (!this.#handler.watches?.(type, head)) return;
    const watcher = this.#handler.watchString?.(type, head);
    if (this.#state !== State.String) return;
    this.#watcher = watcher;
    watcher?.(data);
  }

  #endString(endedByBell: boolean): void {
    const type = STRING_TYPES[this.#held.bytes[1]!];
    const data = utf8Decoder.decode(this.#held.from(this.#dataStart));
    if (!this.#enterGround()) return;
    if (type) this.#handler.string(type, data, endedByBell);
    else this.#handler.dcs(this.#sequence, data);
  }

  #enterEscape(offset: number): void {
    this.#dataStart = 0;
    this.#sequenceOffset = offset;
    this.#state = State.Escape;
    this.#hold(Byte.Escape);
  }

  #enterString(): void {
    this.#dataStart = this.#held.length;
    this.#state = State.String;
  }

  /** Returns whether the sequence that ends here is to be dispatched. */
  #enterGround(): boolean {
    const valid = !this.#ignoring;
    this.#state = State.Ground;
    this.#ignoring = false;
    this.#watcher = undefined;
    this.#seeksWatcher = false;
    this.#held.clear();
    return valid;
  }

  #checkLength(): void {
    if (this.#held.length - this.#dataStart <= Size.MaxSequence) return;
    this.#drop('sequence-too-long', `it is over ${Size.MaxSequence} bytes long`);
  }

  /** Ignores the rest of the sequence, with one problem however many faults it has. */
  #drop(code: TokenizerProblemCode, reason: string): void {
    if (this.#ignoring) return;
    this.#ignoring = true;
    const message = `Dropped a sequence: ${reason}`;
    this.#handler.problem({ type: 'problem', code, message, offset: this.#sequenceOffset });
  }

  /** Stops a little past the limit, so that there is room to show it. */
  #hold(byte: number): void {
    if (this.#held.length - this.#dataStart <= Size.MaxSequence) this.#held.push(byte);
  }
}
