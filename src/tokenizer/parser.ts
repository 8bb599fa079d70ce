// Paul Williams's DEC parser (vt100.net/emu/dec_ansi_parser), with these departures:
// - A colon separates the parts of a parameter.
// - CSI and DCS headers share their states, and "ignore" is a flag beside the state.
// - BEL ends an OSC. An ESC that does not begin ST abandons a string, as in xterm.
// - APC, PM and SOS keep their data, and DEL in the ground state is a control.
// - A character beyond ASCII ends a header and is lost with it, as in xterm.
import { checkBytes } from '../events/check.js';
import type { StringToken, TokenizerProblemCode } from '../events/index.js';
import {
  checkEncoding,
  continuesUtf8,
  decodeHighByte,
  utf8Decoder,
  utf8Encoder,
  utf8Length,
  type Encoding,
} from './encoding.js';
import type { ParserHandler } from './handler.js';
import { addIntermediate, Id, OMITTED, ParsedSequence } from './sequence.js';

const MAX_PARAMS = 4096;
const MAX_PARAM_VALUE = 0x7fffffff;
const MAX_STRING_BYTES = 8 << 20;

/** Code points handed over at once. */
const TEXT_RUN = 256;
/** A buffer that one long string has grown past this is given back. */
const KEPT_BUFFER_BYTES = 1024;
/** Strings up to this length are encoded into a shared buffer. */
const SHARED_STRING_UNITS = 1 << 16;

const enum State {
  Ground,
  /** In a UTF-8 character that a chunk's end has cut, or that may be invalid. */
  Character,
  /** In the rest of a UTF-8 character that broke a header. */
  LostCharacter,
  Diverted,
  Escape,
  Entry,
  Param,
  Intermediate,
  String,
  StringEscape,
}

const enum Byte {
  Bell = 0x07,
  Cancel = 0x18,
  Substitute = 0x1a,
  Escape = 0x1b,
  Space = 0x20,
  Zero = 0x30,
  Colon = 0x3a,
  Semicolon = 0x3b,
  At = 0x40,
  Dcs = 0x50,
  Sos = 0x58,
  Csi = 0x5b,
  St = 0x5c,
  Osc = 0x5d,
  Pm = 0x5e,
  Apc = 0x5f,
  Delete = 0x7f,
  FirstPrintableHigh = 0xa0,
}

/** An 8-bit control is the byte after ESC plus this. */
const C1_OFFSET = 0x40;
const REPLACEMENT_CHARACTER = 0xfffd;

const STRING_TYPES: Partial<Record<number, StringToken['type']>> = {
  [Byte.Osc]: 'osc',
  [Byte.Apc]: 'apc',
  [Byte.Pm]: 'pm',
  [Byte.Sos]: 'sos',
};

/** Absent while in use, since a handler may write to another parser. */
let spareStringBuffer: Uint8Array | undefined;

/** Options of {@link Parser} and {@link Tokenizer}. */
export interface TokenizerOptions {
  /** How to read bytes; the default is `utf-8`. Strings are already text, and ignore it. */
  encoding?: Encoding;
}

/**
 * The state machine under {@link Tokenizer}, for emulators: it calls a handler, and allocates
 * nothing for text, controls, or escape and control sequences.
 */
export class Parser {
  /** @internal */
  encoding: Encoding;
  readonly #handler: ParserHandler;
  readonly #sequence = new ParsedSequence();
  #state = State.Ground;
  /** The byte after ESC, which tells CSI, DCS and the strings apart. */
  #introducer = 0;
  #ignoring = false;
  /** The unfinished character or sequence as UTF-8, less the controls that have acted. */
  #held = new Uint8Array(64);
  #heldLength = 0;
  #dataStart = 0;
  #codePoints: Int32Array | undefined;
  /** Stream offsets of the present chunk and of the present sequence. */
  #chunkOffset = 0;
  #sequenceOffset = 0;
  #escapeOffset = 0;
  #highSurrogate = '';
  #diversion: ((bytes: Uint8Array) => number | undefined) | undefined;

  constructor(handler: ParserHandler, options?: TokenizerOptions) {
    this.#handler = handler;
    this.encoding = checkEncoding(options?.encoding);
  }

  /** Parses a chunk, which may end anywhere. Offsets count a string as its UTF-8 bytes. */
  write(chunk: Uint8Array | string): void {
    if (typeof chunk === 'string') {
      this.#writeString(chunk);
      return;
    }
    checkBytes('chunk', chunk, 'a Uint8Array or a string');
    if (this.#highSurrogate && chunk.length) this.#flushSurrogate();
    this.#parse(chunk, chunk.length, false);
  }

  /** Ends the stream: a cut character becomes U+FFFD, and a cut sequence a problem. */
  end(): void {
    if (this.#highSurrogate) this.#flushSurrogate();
    if (this.#state === State.Character) this.#print(REPLACEMENT_CHARACTER);
    if (this.#state >= State.Escape) this.#drop('truncated-sequence', 'the stream ends inside it');
    this.#enterGround();
    this.#chunkOffset = 0;
  }

  /**
   * The bytes that bring a fresh parser to this state.
   * @internal
   */
  held(): Uint8Array {
    return this.#held.slice(0, this.#heldLength);
  }

  /**
   * Hands the following bytes to `diversion` until it returns the index at which to go on.
   * @internal
   */
  divert(diversion?: (bytes: Uint8Array) => number | undefined): void {
    this.#enterGround();
    this.#diversion = diversion;
    if (diversion) this.#state = State.Diverted;
  }

  #writeString(chunk: string): void {
    let text = this.#highSurrogate + chunk;
    this.#highSurrogate = '';
    if (text && text.charCodeAt(text.length - 1) >> 10 === 0xd800 >> 10) {
      this.#highSurrogate = text.slice(-1);
      text = text.slice(0, -1);
    }
    if (text.length > SHARED_STRING_UNITS) {
      const bytes = utf8Encoder.encode(text);
      this.#parse(bytes, bytes.length, true);
      return;
    }
    const buffer = spareStringBuffer ?? new Uint8Array(SHARED_STRING_UNITS * 3);
    spareStringBuffer = undefined;
    this.#parse(buffer, utf8Encoder.encodeInto(text, buffer).written, true);
    spareStringBuffer = buffer;
  }

  #flushSurrogate(): void {
    this.#highSurrogate = '';
    this.#writeString('\ufffd');
  }

  #parse(bytes: Uint8Array, end: number, fromString: boolean): void {
    const handler = this.#handler;
    let i = 0;
    while (i < end) {
      const byte = bytes[i]!;
      if (this.#state !== State.Ground) {
        i = this.#continue(bytes, i, end, fromString ? 'utf-8' : this.encoding);
      } else if (byte === Byte.Escape) {
        i = this.#readPlainCsi(bytes, i, end);
      } else if (byte < Byte.Space || byte === Byte.Delete) {
        i++;
        handler.control(byte);
      } else if (byte < Byte.Delete) {
        const start = i;
        while (++i < end && (bytes[i]! - Byte.Space) >>> 0 < Byte.Delete - Byte.Space);
        handler.ascii(bytes, start, i);
      } else {
        i = this.#readText(bytes, i, end, fromString ? 'utf-8' : this.encoding);
      }
    }
    this.#chunkOffset += end;
  }

  /**
   * The shortcut for a whole `CSI prefix n;n final` within the chunk. At anything else it starts
   * again from the ESC on the general path.
   */
  #readPlainCsi(bytes: Uint8Array, start: number, end: number): number {
    if (start + 2 < end && bytes[start + 1] === Byte.Csi) {
      const sequence = this.#sequence;
      const values = sequence.values;
      let i = start + 2;
      let id = 0;
      let length = 0;
      let value = OMITTED;
      if (bytes[i]! > Byte.Semicolon && bytes[i]! < Byte.At) {
        id = (bytes[i++]! - Id.PrefixBase) << Id.PrefixShift;
      }
      while (i < end) {
        const byte = bytes[i++]!;
        const digit = byte - Byte.Zero;
        if (digit >>> 0 < 10) {
          if (value > 0xffffff) break;
          value = value < 0 ? digit : value * 10 + digit;
        } else if (byte === Byte.Semicolon && length + 1 < values.length) {
          values[length++] = value;
          value = OMITTED;
        } else if (byte >= Byte.At && byte < Byte.Delete && i - start < MAX_STRING_BYTES) {
          if (length || value >= 0) values[length++] = value;
          sequence.id = id | byte;
          sequence.length = length;
          sequence.hasParts = false;
          this.#handler.csi(sequence);
          return i;
        } else break;
      }
    }
    this.#enterEscape(this.#chunkOffset + start);
    return start + 1;
  }

  /** Decodes printable characters, ASCII included, up to the next control or irregular byte. */
  #readText(bytes: Uint8Array, start: number, end: number, encoding: Encoding): number {
    const codePoints = (this.#codePoints ??= new Int32Array(TEXT_RUN));
    const isUtf8 = encoding === 'utf-8';
    let count = 0;
    let i = start;
    while (i < end && count < TEXT_RUN) {
      let code = bytes[i]!;
      if (code < 0x80) {
        if (code < Byte.Space || code === Byte.Delete) break;
        i++;
      } else if (!isUtf8) {
        code = decodeHighByte(code, encoding);
        if (code < Byte.FirstPrintableHigh) break;
        i++;
      } else {
        // With its marker bits flipped, a continuation byte is below 0x40 and any other is not.
        const second = i + 1 < end ? bytes[i + 1]! ^ 0x80 : 0xff;
        if (code < 0xe0) {
          code = ((code - 0xc0) << 6) | second;
          if (second > 0x3f || code < Byte.FirstPrintableHigh) break;
          i += 2;
        } else {
          const third = i + 2 < end ? bytes[i + 2]! ^ 0x80 : 0xff;
          if ((second | third) > 0x3f) break;
          if (code < 0xf0) {
            code = ((code & 0x0f) << 12) | (second << 6) | third;
            if (code < 0x800 || code >> 11 === 0xd800 >> 11) break;
            i += 3;
          } else {
            const fourth = i + 3 < end ? bytes[i + 3]! ^ 0x80 : 0xff;
            code = ((code & 0x0f) << 18) | (second << 12) | (third << 6) | fourth;
            if (fourth > 0x3f || code < 0x10000 || code > 0x10ffff) break;
            i += 4;
          }
        }
      }
      codePoints[count++] = code;
    }
    if (count) {
      this.#handler.text(codePoints, count);
      return i;
    }
    const byte = bytes[i]!;
    if (!isUtf8) this.#eightBitControl(byte, this.#chunkOffset + i);
    else if (!utf8Length(byte)) this.#print(REPLACEMENT_CHARACTER);
    else {
      this.#hold(byte);
      this.#state = State.Character;
    }
    return i + 1;
  }

  /** The general path: one step in any state but ground. Returns the next index to read. */
  #continue(bytes: Uint8Array, i: number, end: number, encoding: Encoding): number {
    const byte = bytes[i]!;
    const state = this.#state;
    if (state === State.Diverted) {
      const resumeAt = this.#diversion!(bytes.subarray(i, end));
      if (resumeAt === undefined) return end;
      this.divert();
      return i + resumeAt;
    }
    if (state === State.Character) return this.#continueCharacter(byte) ? i + 1 : i;
    if (state === State.LostCharacter) {
      if ((byte & 0xc0) === 0x80) return i + 1;
      this.#enterGround();
      return i;
    }
    if (byte === Byte.Cancel || byte === Byte.Substitute) {
      this.#enterGround();
      return i;
    }
    if (state === State.StringEscape) {
      if (byte === Byte.St) {
        this.#heldLength--;
        this.#endString(false);
        return i + 1;
      }
      this.#interrupt();
      this.#enterEscape(this.#escapeOffset);
      return i;
    }
    if (encoding === 'latin1' && byte > Byte.Delete && byte < Byte.FirstPrintableHigh) {
      if (state === State.String && byte === Byte.St + C1_OFFSET) {
        this.#endString(false);
        return i + 1;
      }
      this.#interrupt();
      return i;
    }
    if (state === State.String) return this.#continueString(bytes, i, end, encoding);
    if (byte === Byte.Escape) {
      this.#interrupt();
      return i;
    }
    if (byte > Byte.Delete) {
      this.#drop('malformed-sequence', 'it holds a character beyond ASCII');
      this.#hold(byte);
      if (encoding === 'utf-8') this.#state = State.LostCharacter;
      else this.#enterGround();
    } else if (byte < Byte.Space) {
      if (this.#introducer !== Byte.Dcs) this.#handler.control(byte);
    } else if (byte !== Byte.Delete) this.#continueHeader(byte);
    return i + 1;
  }

  /** Returns whether the byte belongs to the character. */
  #continueCharacter(byte: number): boolean {
    const lead = this.#held[0]!;
    const fits = continuesUtf8(lead, this.#heldLength, byte);
    if (fits) this.#hold(byte);
    if (fits && this.#heldLength < utf8Length(lead)) return true;
    const code = fits ? this.#heldText(0).codePointAt(0)! : REPLACEMENT_CHARACTER;
    this.#enterGround();
    if (code < Byte.FirstPrintableHigh) this.#handler.control(code);
    else this.#print(code);
    return fits;
  }

  #continueHeader(byte: number): void {
    const sequence = this.#sequence;
    const state = this.#state;
    if (!this.#ignoring) this.#hold(byte);
    if (byte < Byte.Zero) {
      if (sequence.id >= Id.Full) this.#drop('malformed-sequence', 'it has over 4 intermediates');
      else sequence.id = addIntermediate(sequence.id, byte);
      if (state !== State.Escape) this.#state = State.Intermediate;
    } else if (state === State.Escape) {
      this.#endEscape(byte);
    } else if (byte >= Byte.At) {
      sequence.id |= byte;
      if (this.#introducer === Byte.Dcs) this.#enterString();
      else if (this.#enterGround()) this.#handler.csi(sequence);
    } else if (state === State.Intermediate || (byte > Byte.Semicolon && state === State.Param)) {
      this.#drop('malformed-sequence', `"${String.fromCharCode(byte)}" is out of place`);
    } else {
      this.#state = State.Param;
      if (byte > Byte.Semicolon) sequence.id = (byte - Id.PrefixBase) << Id.PrefixShift;
      else if (!this.#ignoring) this.#continueParams(byte);
    }
  }

  #continueParams(byte: number): void {
    const sequence = this.#sequence;
    if (!sequence.length) sequence.open(false);
    if (byte < Byte.Colon) {
      const last = sequence.length - 1;
      const value = sequence.param(last) * 10 + byte - Byte.Zero;
      sequence.values[last] = Math.min(value, MAX_PARAM_VALUE);
    } else if (sequence.length < MAX_PARAMS) sequence.open(byte === Byte.Colon);
    else this.#drop('too-many-params', `it has over ${MAX_PARAMS} parameters`);
    this.#checkLength();
  }

  #endEscape(byte: number): void {
    const sequence = this.#sequence;
    if (!sequence.id) {
      this.#introducer = byte;
      if (byte === Byte.Csi || byte === Byte.Dcs) this.#state = State.Entry;
      else if (STRING_TYPES[byte]) this.#enterString();
      if (this.#state !== State.Escape) return;
    }
    sequence.id |= byte;
    if (this.#enterGround()) this.#handler.esc(sequence);
  }

  #eightBitControl(byte: number, offset: number): void {
    const final = byte - C1_OFFSET;
    if (final === Byte.Csi || final === Byte.Dcs || STRING_TYPES[final]) {
      this.#enterEscape(offset);
      this.#continueHeader(final);
    } else this.#handler.control(byte);
  }

  #continueString(bytes: Uint8Array, start: number, end: number, encoding: Encoding): number {
    const byte = bytes[start]!;
    const isOsc = this.#introducer === Byte.Osc;
    let i = start + 1;
    if (byte === Byte.Escape) {
      this.#hold(byte);
      this.#escapeOffset = this.#chunkOffset + start;
      this.#state = State.StringEscape;
      return i;
    }
    if (isOsc && byte < Byte.Space) {
      if (byte === Byte.Bell) this.#endString(true);
      return i;
    }
    const limit = encoding === 'utf-8' ? 0x100 : 0x80;
    if (byte < limit) while (i < end && bytes[i]! >= Byte.Space && bytes[i]! < limit) i++;
    if (this.#ignoring) return i;
    if (byte < limit) {
      const stop = Math.min(i, start + MAX_STRING_BYTES + 1);
      for (let at = start; at < stop; at++) this.#hold(bytes[at]!);
    } else {
      const character = String.fromCharCode(decodeHighByte(byte, encoding));
      for (const unit of utf8Encoder.encode(character)) this.#hold(unit);
    }
    this.#checkLength();
    return i;
  }

  #endString(endedByBell: boolean): void {
    const data = this.#ignoring ? '' : this.#heldText(this.#dataStart);
    if (!this.#enterGround()) return;
    const type = STRING_TYPES[this.#introducer];
    if (type) this.#handler.string(type, data, endedByBell);
    else this.#handler.dcs(this.#sequence, data);
  }

  #enterEscape(offset: number): void {
    const sequence = this.#sequence;
    sequence.id = sequence.length = this.#introducer = this.#dataStart = 0;
    sequence.hasParts = false;
    this.#sequenceOffset = offset;
    this.#state = State.Escape;
    this.#hold(Byte.Escape);
  }

  #enterString(): void {
    this.#dataStart = this.#heldLength;
    this.#state = State.String;
  }

  /** Returns whether the sequence that ends here is to be dispatched. */
  #enterGround(): boolean {
    const valid = !this.#ignoring;
    this.#state = State.Ground;
    this.#ignoring = false;
    this.#heldLength = 0;
    if (this.#held.length > KEPT_BUFFER_BYTES) this.#held = new Uint8Array(64);
    return valid;
  }

  #interrupt(): void {
    this.#drop('truncated-sequence', 'another begins inside it');
    this.#enterGround();
  }

  #checkLength(): void {
    if (this.#heldLength - this.#dataStart <= MAX_STRING_BYTES) return;
    this.#drop('sequence-too-long', `it is over ${MAX_STRING_BYTES} bytes long`);
  }

  /** Ignores the rest of the sequence, with one problem however many faults it has. */
  #drop(code: TokenizerProblemCode, reason: string): void {
    if (this.#ignoring) return;
    this.#ignoring = true;
    const message = `Dropped a sequence: ${reason}`;
    this.#handler.problem({ type: 'problem', code, message, offset: this.#sequenceOffset });
  }

  #hold(byte: number): void {
    if (this.#heldLength === this.#held.length) {
      const held = new Uint8Array(this.#heldLength * 2);
      held.set(this.#held);
      this.#held = held;
    }
    this.#held[this.#heldLength++] = byte;
  }

  #heldText(start: number): string {
    return utf8Decoder.decode(this.#held.subarray(start, this.#heldLength));
  }

  #print(code: number): void {
    const codePoints = (this.#codePoints ??= new Int32Array(TEXT_RUN));
    codePoints[0] = code;
    this.#handler.text(codePoints, 1);
  }
}
