// From an art file's bytes to the text of its picture.
import { decodeText, detectEncoding, type ArtEncoding } from './encoding.js';
import { byteOf } from './glyphs.js';
import { splitSauce, type SaucedFile } from './sauce/read.js';
import {
  COMMENT_ID,
  COMMENT_LENGTH,
  MAX_COMMENTS,
  RECORD_ID,
  RECORD_LENGTH,
  SUB,
  type Sauce,
} from './sauce/record.js';

/** The longest record, with its comments, its SUB and a line ending after it. */
const MAX_TRAILER = 1 + COMMENT_ID.length + MAX_COMMENTS * COMMENT_LENGTH + RECORD_LENGTH + 2;

export interface DecodedFile extends Omit<SaucedFile, 'data'> {
  /** Up to the first SUB. */
  text: string;
  encoding: ArtEncoding;
}

function encodingOf(data: Uint8Array, sauce: Sauce | undefined): ArtEncoding {
  const whole = detectEncoding(data);
  // In UTF-16 the byte 1A may be half of a character; elsewhere what follows it must not count.
  if (whole.startsWith('utf-16')) return whole;
  const encoding = data.includes(SUB) ? detectEncoding(data.subarray(0, data.indexOf(SUB))) : whole;
  return encoding === 'cp437' && /^amiga/i.test(sauce?.font ?? '') ? 'latin1' : encoding;
}

/** A converter such as iconv recodes the record along with the picture. This undoes that. */
function splitRecodedSauce(text: string): Omit<DecodedFile, 'encoding'> | undefined {
  const tail = text.slice(-MAX_TRAILER);
  if (!tail.includes(RECORD_ID)) return undefined;
  const bytes = Uint8Array.from(tail.split(''), (unit) =>
    unit < '\x80' ? unit.charCodeAt(0) : byteOf(unit),
  );
  const { data, sauce, problems } = splitSauce(bytes);
  return sauce && { text: text.slice(0, text.length - tail.length + data.length), sauce, problems };
}

export function decodeFile(bytes: Uint8Array, chosen: ArtEncoding | undefined): DecodedFile {
  const { data, sauce, problems } = splitSauce(bytes);
  const encoding = chosen ?? encodingOf(data, sauce);
  const decoded = decodeText(data, encoding);
  const recoded = !sauce && encoding.startsWith('utf') ? splitRecodedSauce(decoded) : undefined;
  const file = recoded ?? { text: decoded, sauce, problems };
  return { ...file, text: file.text.split('\x1a', 1)[0]!, encoding };
}
