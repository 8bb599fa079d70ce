// A source is `{ text, dialect }`. One from a file also has its `name`, its `sauce` record, the
// `artOptions` that it states and, until it is edited, its `bytes`.
import { decodeText, readArt, stripSauce, Terminal, vtx, xterm } from 'vtwire';

const ART_EXTENSION = /\.(ans|ansi|asc|nfo|diz|ice)$/i;

/** Row sizes and backgrounds, hotspots, page colours, sprites and real ANSI mode. */
const VTX_SEQUENCE = /\x1b(\[\d{1,3};[\d;]{1,4096}[[\\\]^_]|_0;\d|\[\?50h)/;

/** @throws for a file of another kind, such as an image. */
export function sourceOfFile(bytes, name) {
  const { terminal, sauce, encoding } = readArt(bytes);
  const text = decodeText(stripSauce(bytes), encoding);
  // VTX pages are often made in art editors, and keep their extension or their record.
  const isArt = (sauce || ART_EXTENSION.test(name)) && !VTX_SEQUENCE.test(text);
  const artOptions = { cols: terminal.cols, iceColors: sauce?.iceColors };
  return { text, dialect: isArt ? 'art' : 'vtx', name, sauce, artOptions, bytes };
}

/** Gives the terminal that shows a source, and the events of drawing it. */
export function draw({ text, dialect, bytes, artOptions }) {
  if (dialect === 'art') {
    const { terminal, problems } = bytes
      ? readArt(bytes)
      : readArt(new TextEncoder().encode(text), { ...artOptions, encoding: 'utf-8' });
    return { terminal, events: problems };
  }
  const terminal = new Terminal({ dialect: { vtx, xterm }[dialect] });
  return { terminal, events: [...terminal.write(text), ...terminal.end()] };
}
