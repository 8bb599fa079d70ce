import type { Picture, Problem } from '../../core/index.js';
import { DEFAULT_COLORS, dropsCommand, RegisReader } from '../../protocols/regis/index.js';
import { SavedTextFilter } from '../../protocols/tektronix/index.js';
import { announcedLength, isContinuation, utf8Decoder } from '../../text/index.js';
import { RegisPages } from './regis-pages.js';

/** If this much comes before any DCS, the stream is taken for ReGIS that was saved without one. */
const MAX_PRELUDE = 0x10000;

/** The longest of the sequences below. */
const SEQUENCE_LENGTH = 12;
const DCS = /(?:\x1bP|\x90)(\d*)[\d;]*p$/;
const CLEAR = /(?:\x1b\[|\x9b)2J$/;
const RIS = '\x1bc';

/** ESC, CAN, SUB and ST. */
const STRING_ENDS = '\x1b\x18\x1a\x9c';

const FIRST_HIGH = 0x80;
const FIRST_LEAD = 0xc2;
const LAST_LEAD = 0xf4;

/** Reads the ReGIS strings of a recorded stream as pictures, and skips the text between them. */
export class RegisDecoder {
  readonly #pages: RegisPages;
  #reader: RegisReader;
  readonly #filter = new SavedTextFilter(this.#readByte.bind(this));
  /** The start of a UTF-8 character. */
  readonly #partial: number[] = [];
  #place: 'prelude' | 'bare' | 'string' | 'text' = 'prelude';
  /** What came before the first string, and the end of the text outside strings. */
  #prelude = '';
  #recent = '';

  constructor(maxMarks: number) {
    this.#pages = new RegisPages(maxMarks);
    this.#reader = new RegisReader(this.#pages.budget, this.#pages);
  }

  get picture(): Picture | undefined {
    return this.#pages.picture;
  }

  write(chunk: Uint8Array): (Picture | Problem)[] {
    this.#filter.write(chunk);
    return this.#pages.take();
  }

  end(): (Picture | Problem)[] {
    this.#filter.flush();
    this.#readAsLatin1();
    if (this.#place === 'prelude') this.#readPrelude();
    this.#reader.write(';');
    this.#pages.end(this.#place !== 'string');
    return this.#pages.take();
  }

  /** Bytes that are not UTF-8 are Latin-1, which has the eight-bit controls that a VT340 takes. */
  #readByte(byte: number): void {
    const partial = this.#partial;
    if (!isContinuation(byte)) this.#readAsLatin1();
    if (byte < FIRST_HIGH || (!partial.length && (byte < FIRST_LEAD || byte > LAST_LEAD))) {
      this.#read(String.fromCharCode(byte));
    } else if (partial.push(byte) === announcedLength(partial[0]!)) {
      this.#read(utf8Decoder.decode(Uint8Array.from(partial.splice(0))));
    }
  }

  #readAsLatin1(): void {
    if (this.#partial.length)
      for (const byte of this.#partial.splice(0)) this.#read(String.fromCharCode(byte));
  }

  #read(character: string): void {
    if (this.#place === 'text' || this.#place === 'prelude') this.#readText(character);
    else if (!STRING_ENDS.includes(character)) this.#reader.write(character);
    else {
      this.#pages.keepColors();
      this.#place = 'text';
      this.#recent = character;
    }
  }

  #readText(character: string): void {
    const recent = (this.#recent + character).slice(-SEQUENCE_LENGTH);
    this.#recent = recent;
    const header = DCS.exec(recent);
    if (header) {
      this.#place = 'string';
      this.#prelude = '';
      if (dropsCommand(Number(header[1]))) this.#reader.dropCommand();
    } else if (this.#place === 'prelude') {
      this.#prelude += character;
      if (this.#prelude.length > MAX_PRELUDE) this.#readPrelude();
    } else if (CLEAR.test(recent)) this.#pages.endPage();
    else if (recent.endsWith(RIS)) {
      this.#pages.endPage();
      this.#pages.recolor(DEFAULT_COLORS);
      this.#reader = new RegisReader(this.#pages.budget, this.#pages);
    }
  }

  #readPrelude(): void {
    this.#place = 'bare';
    for (const character of this.#prelude) this.#read(character);
    this.#prelude = '';
  }
}
