// The far end of the sketch: bytes in hex, and the picture that a display makes of them.
import {
  encodeGraphics,
  GraphicsDecoder,
  GraphicsDisplay,
  parseHexDump,
  pictureToSvg,
} from 'vtwire';
import { attempt, byId, count, oncePerFrame, showProblems } from '../shared/dom.js';
import { saveFile } from '../shared/files.js';
import { hex, quote } from '../shared/spell.js';

const PHOSPHOR = { color: '#8affc1', background: 'transparent', lineWidth: 2.5 };
/** The hex of a command with a point. */
const HEX_WIDTH = 14;

function lineOf(command) {
  const { op, x, y, text } = command;
  const point = x === undefined ? [] : [x, y].map((value) => value.toFixed(3).padStart(6));
  const meaning = [op, ...point, ...(text === undefined ? [] : [quote(text)])].join(' ');
  return `${hex(encodeGraphics([command])).padEnd(HEX_WIDTH)}  # ${meaning}`;
}

function decode(bytes) {
  const decoder = new GraphicsDecoder();
  const display = new GraphicsDisplay();
  const events = [...decoder.write(bytes), ...decoder.end()].flatMap((event) =>
    display.handle(event),
  );
  return { picture: display.picture, events };
}

function describe({ elements }) {
  const tally = (noun) => count(elements.filter(({ kind }) => kind === noun).length, noun);
  return ['line', 'dot', 'text'].map(tally).join(' · ');
}

/** Returns a function that puts these commands on the wire, in place of what was there. */
export function startStream() {
  const [editor, alert] = ['stream', 'stream-error'].map(byId);
  const readBytes = () => parseHexDump(editor.value);

  function show() {
    const bytes = readBytes();
    const { picture, events } = decode(bytes);
    byId('picture').src =
      `data:image/svg+xml,${encodeURIComponent(pictureToSvg(picture, PHOSPHOR))}`;
    byId('picture-facts').textContent = describe(picture);
    byId('byte-count').textContent = count(bytes.length, 'byte');
    showProblems(byId('stream-problems'), events);
  }

  function saveOnClick(id, name, content) {
    byId(id).addEventListener('click', () => attempt(alert, () => saveFile(name, content())));
  }

  editor.addEventListener(
    'input',
    oncePerFrame(() => attempt(alert, show)),
  );
  saveOnClick('save-stream', 'sketch.bin', readBytes);
  saveOnClick('save-picture', 'sketch.svg', () => pictureToSvg(decode(readBytes()).picture));

  return (commands) => {
    editor.value = commands.map(lineOf).join('\n');
    attempt(alert, show);
  };
}
