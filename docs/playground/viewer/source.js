// A source is `{ text, dialect }`, with the `reason` for a guessed dialect or else `isChosen`.
// One from a file also has its `name`, its `sauce` record and the `artOptions` that it states. It has
// its `bytes` until it `isEdited`. One that the user began has `isTyped`, and an example its `example`.
import {
  decodeText,
  detectKind,
  InlineImages,
  KittyImages,
  logToHtml,
  readArt,
  readRecording,
  readSauce,
  RegisGraphics,
  SixelImages,
  stripSauce,
  TektronixMode,
  Terminal,
  vtx,
  xterm,
} from 'vtwire';

/** Every other kind of file is played as a recording. */
const DIALECTS_BY_KIND = { log: 'log', art: 'art', vtx: 'vtx' };

const dialectOf = (kind) => DIALECTS_BY_KIND[kind] ?? 'recording';

/** @throws for a file of another kind, such as an image. */
export function sourceOfFile(bytes, name) {
  const { kind, reason, encoding } = detectKind(bytes, { name });
  const art = kind === 'art' ? readArt(bytes) : undefined;
  const text = decodeText(stripSauce(bytes), art?.encoding ?? encoding);
  const sauce = readSauce(bytes);
  const artOptions = { cols: art?.terminal.cols, iceColors: sauce?.iceColors };
  return { text, dialect: dialectOf(kind), name, reason, sauce, artOptions, bytes };
}

/** What stays of a source when all its text is replaced: a dialect chosen for no file of the user's. */
export function emptied({ dialect, isChosen, name, example }) {
  return { text: '', dialect, isChosen: isChosen && (!name || !!example), isTyped: true };
}

export function edited(source, text) {
  return { ...source, text, bytes: undefined, reason: undefined, isEdited: true };
}

/** The dialect of typed text follows what is typed, until the user chooses one. */
export function withGuess(source) {
  if (!source.isTyped || source.isChosen) return source;
  const { kind, reason } = detectKind(source.text);
  return { ...source, dialect: dialectOf(kind), reason };
}

function play(terminal, text) {
  return { terminal, problems: [...terminal.write(text), ...terminal.end()] };
}

/** Plays a source on an xterm that draws every kind of picture. */
function drawOnXterm({ text, dialect, bytes }) {
  const tektronix = new TektronixMode();
  const images = [new SixelImages(), new KittyImages(), new InlineImages()];
  const extensions = [...images, new RegisGraphics(), tektronix];
  const drawn =
    dialect === 'recording'
      ? readRecording(bytes ?? text, { extensions })
      : play(new Terminal({ dialect: xterm, extensions }), text);
  const { picture } = tektronix;
  return { ...drawn, plot: picture.elements.length ? picture : undefined };
}

/**
 * Gives the `terminal` that shows a source or the HTML of its `log`, and the events that hold its
 * `problems`. A Tektronix page is no part of a terminal's rows, and comes as the picture `plot`.
 */
export function draw(source) {
  const { text, dialect, bytes, artOptions } = source;
  if (dialect === 'log') {
    const problems = [];
    const onProblem = (problem) => problems.push(problem);
    return { log: logToHtml(bytes ?? text, { fragment: true, onProblem }), problems };
  }
  if (dialect === 'art') return bytes ? readArt(bytes) : readArt(text, artOptions);
  return dialect === 'vtx' ? play(new Terminal({ dialect: vtx }), text) : drawOnXterm(source);
}
