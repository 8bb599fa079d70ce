// A source is `{ text, dialect }`. One from a file also has its `name`, the `reason` for its dialect,
// its `sauce` record, the `artOptions` that it states and, until it is edited, its `bytes`.
import {
  decodeText,
  detectKind,
  logToHtml,
  readArt,
  readRecording,
  readSauce,
  SixelImages,
  stripSauce,
  Terminal,
  vtx,
  xterm,
} from 'vtwire';

/** @throws for a file of another kind, such as an image. */
export function sourceOfFile(bytes, name) {
  const { kind, reason, encoding } = detectKind(bytes, { name });
  const art = kind === 'art' ? readArt(bytes) : undefined;
  const text = decodeText(stripSauce(bytes), art?.encoding ?? encoding);
  const sauce = readSauce(bytes);
  const artOptions = { cols: art?.terminal.cols, iceColors: sauce?.iceColors };
  const dialect = kind === 'asciicast' ? 'recording' : kind;
  return { text, dialect, name, reason, sauce, artOptions, bytes };
}

/** Gives the `terminal` that shows a source or the HTML of its `log`, and the events of drawing it. */
export function draw({ text, dialect, bytes, artOptions }) {
  if (dialect === 'log') {
    const events = [];
    const onProblem = (problem) => events.push(problem);
    return { log: logToHtml(bytes ?? text, { fragment: true, onProblem }), events };
  }
  if (dialect === 'recording') {
    const { terminal, problems } = readRecording(bytes ?? text, {
      extensions: [new SixelImages()],
    });
    return { terminal, events: problems };
  }
  if (dialect === 'art') {
    const { terminal, problems } = bytes ? readArt(bytes) : readArt(text, artOptions);
    return { terminal, events: problems };
  }
  const terminal = new Terminal({ dialect: { vtx, xterm }[dialect] });
  return { terminal, events: [...terminal.write(text), ...terminal.end()] };
}
