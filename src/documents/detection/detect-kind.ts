import { checkBytes, invalid, optionsOf, VtwireError } from '../../core/index.js';
import type { TextEncoding } from '../../text/index.js';
import { readSauce, type Sauce } from '../art/index.js';
import { checkKind, checkTextKind } from '../formats/index.js';
import { isFromCi } from '../log/index.js';
import { type OutputReader, pictureIn, readOutput } from '../output/index.js';
import { placesText, SAMPLE_LENGTH, splitScreens } from '../recordings/index.js';
import {
  clearsManyLines,
  hasUnixHabits,
  isMostlyFullScreen,
  outgrowsPage,
  signOfDrawing,
} from './habits.js';
import { losesLinesToStrays } from './trial.js';

/**
 * What a file holds, and so what reads it: `logToHtml` and its kin for a `log`, {@link readRecording}
 * for a `recording` or an `asciicast`, a terminal of the VTX dialect for `vtx`, and `readArt` for `art`.
 */
export type FileKind = 'log' | 'recording' | 'asciicast' | 'vtx' | 'art';

/** Options of {@link detectKind}. */
export interface DetectKindOptions {
  /** The file's name or path, whose extension is a hint. */
  name?: string;
  /** Of bytes; the default is found from them. */
  encoding?: TextEncoding;
}

/** A guess at what a file holds. */
export interface FileGuess {
  kind: FileKind;
  /** For people, such as `it has a SAUCE record`; it may be reworded in any release. */
  reason: string;
  /** What the bytes seem to be in. */
  encoding: TextEncoding;
}

type Verdict = [kind: FileKind, reason: string];

/** Bytes or characters that are looked at. */
const MAX_HEAD = 16 << 20;
/** Characters in which a text would have a sequence or a line end. */
const START_LENGTH = 1024;

/** The usual ones, and those that art groups used in place of `.ans`. */
const ART_EXTENSION = /\.(ans|ansi|asc|nfo|diz|ice|acd|cia|lit|drk|mir|rel)$/i;

/** Row sizes and backgrounds, hotspots, page colours, sprites and real ANSI mode. */
const VTX_SEQUENCE = /\x1b(\[\d{1,3};(\d\[|[\d;]{1,4096}[\\\]^_])|_0;\d|\[\?50h)/;
/** The Linux console's own settings, from `setterm`, which look like VTX's row background. */
const SETTERM = /\x1b\[([129]|1[0-6]);\d+\]/g;
const MARQUEE = /\x1b#[019]/;

/** Throws for an image, an archive or another format of art. */
function refuseOtherKinds(
  bytes: Uint8Array,
  text: string,
  name: string,
  sauce: Sauce | undefined,
): void {
  checkKind(bytes, sauce);
  // With its usual name, less is enough to know BinaryText by.
  const isPairs = bytes.length % 2 === 0 && !/\x1b\[|\r\n/.test(text.slice(0, START_LENGTH));
  if (
    /\.bin$/i.test(name) &&
    isPairs &&
    /^(..){0,511}.[\0-\x08\x0b\x0c\x0e-\x1a\x1c-\x1f]/s.test(text)
  ) {
    throw new VtwireError(
      'unsupported-format',
      'this is a BinaryText picture, not ANSI art or text',
    );
  }
}

/** Coloured logs are saved under the names of art too. */
function isLogInDisguise(sample: string, extension: string, isCp437: boolean): boolean {
  if (isCp437 || /[▀▄]/.test(sample) || signOfDrawing(sample, isCp437)) return false;
  const endsColors = /\x1b\[(39|22)m/.test(sample);
  return (
    endsColors ||
    hasUnixHabits(sample) ||
    (extension === '.ansi' && !/\r\n|\x1b\[[\d;]*[CH]/.test(sample))
  );
}

function byContent(text: string, isCp437: boolean): Verdict {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const screens = splitScreens(text);
  if (screens) {
    return isMostlyFullScreen(screens)
      ? ['recording', 'it draws on the alternate screen']
      : ['log', 'it has lines of text around a full-screen program'];
  }
  const picture = pictureIn(sample);
  if (picture) return ['recording', `it holds ${picture.name}`];
  if (sample.includes('\x1b[?9001h')) return ['log', "it has the lines of Windows's ConPTY"];
  const isPlaced = placesText(sample);
  const isForXterm = hasUnixHabits(sample) || /\x1b\[(\d+d|\d+;\d+r)/.test(sample);
  const sign = signOfDrawing(sample, isCp437);
  if (isPlaced && !sign && clearsManyLines(sample))
    return ['log', 'it has lines of text before it clears the screen'];
  if (isPlaced && isForXterm && !(sign && isCp437))
    return ['recording', 'it puts its text in place on a screen'];
  if (!sign && !isPlaced) return ['log', 'it is written line by line'];
  if (outgrowsPage(text, sample)) return ['log', 'its lines are too long or too many for a page'];
  return ['vtx', sign ?? 'it puts its text in place, with sequences that DOS has'];
}

/** What a recorder or a CI system has left in the file. */
function byWrapping(
  { container, version, isTimed }: OutputReader,
  text: string,
): Verdict | undefined {
  if (version) return ['asciicast', `it has the header of version ${version}`];
  if (isTimed)
    return [
      'recording',
      `it has the frames of ${container === 'ttyrec' ? container : 'script -r'}`,
    ];
  if (container === 'docker') return ['log', "it has the frames of Docker's API"];
  return isFromCi(text.slice(0, SAMPLE_LENGTH))
    ? ['log', 'it has the stamps or markers of a CI system']
    : undefined;
}

/** A screen or a page that was chosen for a few sequences must not cost the lines around them. */
function unlessLossy(verdict: Verdict, text: string, isCp437: boolean): Verdict {
  const [kind] = verdict;
  const isLossy =
    (kind === 'recording' || kind === 'vtx') && losesLinesToStrays(text, kind, isCp437);
  return isLossy ? ['log', 'it has lines of text that a screen would lose'] : verdict;
}

function verdictOn(text: string, name: string, hasSauce: boolean, isCp437: boolean): Verdict {
  const isNamedVtx = /\.vtx$/i.test(name);
  const byVtxSequences: Verdict = ['vtx', 'it has sequences that only VTX has'];
  // VTX pages are often made in art editors, and keep their extension or their record.
  if (VTX_SEQUENCE.test(text.replace(SETTERM, ''))) {
    return hasSauce || isNamedVtx ? byVtxSequences : unlessLossy(byVtxSequences, text, isCp437);
  }
  if (hasSauce) return ['art', 'it has a SAUCE record'];
  const extension = ART_EXTENSION.exec(name)?.[0].toLowerCase();
  if (extension && !isLogInDisguise(text.slice(0, SAMPLE_LENGTH), extension, isCp437)) {
    return ['art', `its name ends in ${extension}`];
  }
  if (isNamedVtx) return ['vtx', 'its name ends in .vtx'];
  return unlessLossy(MARQUEE.test(text) ? byVtxSequences : byContent(text, isCp437), text, isCp437);
}

/**
 * Guesses what a file holds, from all of it or from its start, and says why. A picture with neither
 * a record nor the name of art counts as `vtx`, since that dialect draws both.
 *
 * @throws `unsupported-format` for an image, an archive or another format of art or of recording, which it names.
 * @example
 * detectKind('\x1b[32mok\x1b[m\n');
 * // { kind: 'log', reason: 'it is written line by line', encoding: 'utf-8' }
 */
export function detectKind(file: Uint8Array | string, options?: DetectKindOptions): FileGuess {
  const { name = '', encoding: chosen } = optionsOf(options);
  if (typeof name !== 'string') throw invalid('name', name, 'a string', 'invalid-option');
  const isText = typeof file === 'string';
  const head = isText
    ? file.slice(0, MAX_HEAD)
    : checkBytes('file', file, 'a Uint8Array or a string').subarray(0, MAX_HEAD);
  const { text, reader } = readOutput(head, { encoding: chosen });
  const encoding = isText ? 'utf-8' : (reader.encoding ?? 'utf-8');
  const sauce = readSauce(isText ? new TextEncoder().encode(file.slice(-MAX_HEAD)) : file);
  if (reader.container === 'none') {
    if (!isText && !chosen?.startsWith('utf-16')) refuseOtherKinds(file, text, name, sauce);
    checkTextKind(text);
  }
  const [kind, reason] =
    (sauce ? undefined : byWrapping(reader, text)) ??
    verdictOn(text, name, !!sauce, encoding === 'cp437');
  // A picture is never Windows-1252, however much its shades look like letters.
  const isPicture = kind === 'art' || kind === 'vtx';
  return {
    kind,
    reason,
    encoding: isPicture && !chosen && encoding === 'windows-1252' ? 'cp437' : encoding,
  };
}
