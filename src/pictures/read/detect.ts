// No format has a signature, so the first sign of one decides.
import { checkBytes } from '../../core/index.js';

/** The streams that pictures are read from. */
export type GraphicsFormat = 'rfc292' | 'tektronix' | 'regis';

/** How far to look. A recorded session may hold much text before its plot. */
const MAX_LENGTH = 0x10000;

/** The most bytes that one sign takes. */
const SIGN_LENGTH = 12;

/** A clear, the switch to Tektronix mode, or GS or FS with a whole address. */
const TEKTRONIX_SIGN = /(\x1b\f|\x1b\[\?38h|[\x1c\x1d]\x07?[ -?][`-\x7f]{1,2}[ -?][@-_])$/;

/** `DCS p`, in seven bits or eight. The eight-bit form is no part of a UTF-8 character. */
const REGIS_SIGN = /(\x1bP|(^|[^\x80-\xf4])\x90)[\d;]{0,5}p$/;

/** An Erase, a move, a line or a dot, which text does not hold. ESC ETX and ESC ENQ are neither. */
const RFC292_SIGN = /(^|[^\x1b])[\x01-\x06]$/;

/** The other opcodes are controls of text too, so they count only as the first command. */
const RFC292_OPENING = /^[\x07-\x09\x0b]$/;

/** FS, GS, RS or US, which only tells where nothing else does. */
const TEKTRONIX_HINT = /[\x1c-\x1f]/;

/** A point after `P`, `V` or `C`, an erase, or a colour: ReGIS that was saved without its DCS. */
const REGIS_HINT = /([PVC]\[[-+\d]+[,\]]|S\(E\)|W\(I[(\d])$/i;

const PARITY_BIT = 0x80;

/** Watches the start of a stream until it shows its format. */
export class FormatDetector {
  #length = 0;
  /** The last bytes other than NUL, which pads any format: as they came, and less their parity. */
  #recent = '';
  #recentAscii = '';
  #hint: GraphicsFormat | undefined;

  /** The best guess, for a stream that has shown no sign. */
  get guess(): GraphicsFormat {
    return this.#hint ?? 'rfc292';
  }

  /** Returns the format once that is known. */
  write(chunk: Uint8Array): GraphicsFormat | undefined {
    for (const byte of chunk) {
      if (this.#length++ === MAX_LENGTH) return this.guess;
      if (byte === 0) continue;
      const character = String.fromCharCode(byte);
      this.#recent = (this.#recent + character).slice(-SIGN_LENGTH);
      if (byte === PARITY_BIT) continue;
      this.#recentAscii = (this.#recentAscii + String.fromCharCode(byte & ~PARITY_BIT)).slice(
        -SIGN_LENGTH,
      );
      if (RFC292_OPENING.test(this.#recent) || RFC292_SIGN.test(this.#recent)) return 'rfc292';
      if (TEKTRONIX_SIGN.test(this.#recentAscii)) return 'tektronix';
      if (REGIS_SIGN.test(this.#recent)) return 'regis';
      if (TEKTRONIX_HINT.test(character)) this.#hint = 'tektronix';
      else if (!this.#hint && REGIS_HINT.test(this.#recent)) this.#hint = 'regis';
    }
    return undefined;
  }
}

/**
 * Tells RFC 292, Tektronix and ReGIS apart by the first 64 KiB of a stream, or as much of it as is given.
 * What shows no sign of the other two is taken for RFC 292.
 */
export function detectGraphicsFormat(bytes: Uint8Array): GraphicsFormat {
  const detector = new FormatDetector();
  return detector.write(checkBytes('bytes', bytes)) ?? detector.guess;
}
