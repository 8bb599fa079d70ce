// Art packs and folders of logs also hold files that would only come out as noise. They are refused by name.
import { VtwireError } from '../../core/index.js';
import { decodeText } from '../../text/index.js';

/** What a SAUCE record says that its file is. */
interface StatedType {
  dataType: number;
  fileType: number;
}

/** Bytes that are searched for a signature or for SGR. */
const HEAD_LENGTH = 1024;

/** Fewer could be the glyphs of a small picture. */
const MIN_COLORED_CELLS = 4;

const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^XBIN\x1a/, 'an XBin picture'],
  [/^\s*(\x1b\[\d?!\s*)?!\|(\*\s*[|!]|1K|[A-Za-z=][\dA-Z]{2}[\dA-Z]*\|)/, 'a RIP picture'],
  [/^\x041\.[34]/, 'an iCE Draw picture'],
  [/^\x18TUNDRA24/, 'a TundraDraw picture'],
  [/^\x89PNG/, 'a PNG image'],
  [/^GIF8[79]a/, 'a GIF image'],
  [/^\xff\xd8\xff/, 'a JPEG image'],
  [/^BM.{4}\0{4}/s, 'a BMP image'],
  [/^RIFF.{4}WEBP/s, 'a WebP image'],
  [/^FORM.{4}ILBM/s, 'an IFF image'],
  [/^(II\*\0|MM\0\*)/, 'a TIFF image'],
  [/^%PDF-/, 'a PDF document'],
  [/^PK\x03\x04/, 'a ZIP archive'],
  [/^Rar!\x1a/, 'a RAR archive'],
  [/^\x1f\x8b\x08/, 'a gzip archive'],
  [/^\xfd7zXZ\0/, 'an xz archive'],
  [/^BZh\d1AY&SY/, 'a bzip2 archive'],
  [/^\x28\xb5\x2f\xfd/, 'a Zstandard archive'],
  [/^\x7fELF/, 'a program'],
  [/^(\xff\xfe\0\0|\0\0\xfe\xff|([^\0]\0{3}){4}|(\0{3}[^\0]){4})/, 'UTF-32'],
];

/** Formats that are text themselves, and so may come in any encoding. */
const TEXT_SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [
    /^(#.*\r?\n|\r?\n)*(config:\r?\n[^]*?\n)?records:\r?\n\s*- (delay|content):/,
    'a Terminalizer recording',
  ],
  [/^\s*@(CLS@|X[\dA-F]{2})|@X[\dA-F]{2}.*@X[\dA-F]{2}|\n@X[\dA-F]{2}/, 'a PCBoard picture'],
  // With no DCS around it: a screen or writing command, and soon after a position or a vector.
  [
    /^[\s;]*(("[^"]*"|'[^']*')[\s;]*)?([SW] ?\([A-Z][^]{0,999}?[PVC] ?(\([A-Z]\w*\))?\[[+-]?\d*,[+-]?\d+\]|P ?\[\d+,\d+\][\s;]*[VCTWF] ?[[('"])/i,
    'a ReGIS picture',
  ],
];
/** Terminalizer's settings come before its frames. */
const TEXT_HEAD_LENGTH = 8 * HEAD_LENGTH;

const CHARACTER_DATA = 1;

const KINDS_BY_DATA_TYPE: Readonly<Partial<Record<number, string>>> = {
  2: 'a bitmap image',
  3: 'a vector image',
  4: 'a sound file',
  5: 'a BinaryText picture',
  6: 'an XBin picture',
  7: 'an archive',
  8: 'a program',
};

const KINDS_BY_CHARACTER_TYPE: Readonly<Partial<Record<number, string>>> = {
  3: 'a RIP picture',
  4: 'a PCBoard picture',
  5: 'an Avatar picture',
  6: 'an HTML page',
  8: 'a TundraDraw picture',
};

function statedKind({ dataType, fileType }: StatedType): string | undefined {
  return dataType === CHARACTER_DATA
    ? KINDS_BY_CHARACTER_TYPE[fileType]
    : KINDS_BY_DATA_TYPE[dataType];
}

/** Whether the record's width, flags and font are those of a picture made of characters. */
export function describesText(sauce: StatedType): boolean {
  return sauce.dataType === CHARACTER_DATA && !statedKind(sauce);
}

/** BinaryText has no signature: it is pairs of a character and a colour, and most colours are controls. */
function isBinaryText(head: string): boolean {
  const pairs = head.match(/../gs) ?? [];
  const count = (pattern: RegExp): number => pairs.filter((pair) => pattern.test(pair)).length;
  const colored = count(/^[\0 -\xff][\x01-\x08\x0b\x0c\x0e-\x1f]/);
  // In UTF-16, Greek and Cyrillic look the same but for their mark or their spaces.
  const isText =
    /\x1b\[|\r\n|^\xff\xfe|^\xfe\xff/.test(head) ||
    count(/^[ \n]\0/) > count(/^ [^\0]|^[\xb0-\xdf]/);
  return !isText && colored >= MIN_COLORED_CELLS && colored * 3 >= pairs.length - count(/^.\0/s);
}

const headOf = (data: Uint8Array): string => decodeText(data.subarray(0, HEAD_LENGTH), 'latin1');

function kindBySignature(head: string): string | undefined {
  return SIGNATURES.find(([signature]) => signature.test(head))?.[1];
}

/** What a file's signature says that it is, such as `a PNG image`. */
export function signedKind(data: Uint8Array): string | undefined {
  return kindBySignature(headOf(data));
}

function refuse(kind: string | undefined): void {
  if (kind) throw new VtwireError('unsupported-format', `this is ${kind}, not ANSI art or text`);
}

/** Throws for a text in another format. One that has control sequences of its own is not. */
export function checkTextKind(text: string): void {
  const head = text.slice(0, TEXT_HEAD_LENGTH);
  if (!head.includes('\x1b'))
    refuse(TEXT_SIGNATURES.find(([signature]) => signature.test(head))?.[1]);
}

/** Throws for a file of another kind. The data outranks a record that mislabels it. */
export function checkKind(data: Uint8Array, sauce: StatedType | undefined): void {
  const head = headOf(data);
  const signed = kindBySignature(head);
  const stated = sauce && !/\x1b\[[\d;]*m/.test(head) ? statedKind(sauce) : undefined;
  refuse(signed ?? stated ?? (!sauce && isBinaryText(head) ? 'a BinaryText picture' : undefined));
}
