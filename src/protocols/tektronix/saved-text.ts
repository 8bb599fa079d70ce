// A plot is ASCII, so tools treat it as text: an editor may add a byte-order mark, and `>` in
// Windows PowerShell writes UTF-16.

interface Encoding {
  mark: readonly number[];
  /** Whether the byte at an offset past the mark is the low, or only, byte of a character. */
  isLowByte(offset: number): boolean;
}

const UNMARKED: Encoding = { mark: [], isLowByte: () => true };

const MARKED: readonly Encoding[] = [
  { mark: [0xef, 0xbb, 0xbf], isLowByte: () => true },
  { mark: [0xff, 0xfe], isLowByte: (offset) => offset % 2 === 0 },
  { mark: [0xfe, 0xff], isLowByte: (offset) => offset % 2 === 1 },
];

/** Passes on the bytes of a plot with their offsets, less what saving it as text has added. */
export class SavedTextFilter {
  readonly #accept: (byte: number, offset: number) => void;
  #encoding: Encoding | undefined;
  /** The first bytes, while they may still be a mark. */
  readonly #head: number[] = [];
  #offset = 0;

  constructor(accept: (byte: number, offset: number) => void) {
    this.#accept = accept;
  }

  write(chunk: Uint8Array): void {
    for (const byte of chunk) {
      const offset = this.#offset++;
      if (!this.#encoding) this.#readMark(byte);
      else if (byte !== 0 || this.#encoding.isLowByte(offset)) this.#accept(byte, offset);
    }
  }

  /** Passes on bytes that turned out to be no mark. */
  flush(): void {
    if (this.#encoding) return;
    this.#encoding = UNMARKED;
    for (const [offset, byte] of this.#head.entries()) this.#accept(byte, offset);
  }

  #readMark(byte: number): void {
    const head = this.#head;
    head.push(byte);
    const match = MARKED.find(({ mark }) => head.every((value, i) => value === mark[i]));
    if (!match) this.flush();
    else if (match.mark.length === head.length) this.#encoding = match;
  }
}
