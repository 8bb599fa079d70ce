// The far end of the sketch: bytes in hex, and the picture that a display makes of them.
import { GraphicsDecoder, GraphicsDisplay, parseHexDump, pictureToSvg } from 'vtwire';
import { attempt, byId, count, createMargin, oncePerFrame, showProblems } from '../shared/dom.js';
import { saveFile } from '../shared/files.js';
import { meaningsOfLines } from './listing.js';

const PHOSPHOR = { color: '#8affc1', background: 'transparent', lineWidth: 2.5 };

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

/** Calls `saved()` when the bytes are saved. `show(hex)` puts other bytes on the wire. */
export function startStream(saved) {
  const [editor, alert] = ['stream', 'stream-error'].map(byId);
  const showMeanings = createMargin(byId('meanings'), editor);
  const readBytes = () => parseHexDump(editor.value);

  function show() {
    // While the hex has a fault, its meanings are unknown. The last picture stays, dimmed.
    showMeanings([]);
    const bytes = readBytes();
    showMeanings(meaningsOfLines(editor.value, bytes));
    const { picture, events } = decode(bytes);
    byId('picture').src =
      `data:image/svg+xml,${encodeURIComponent(pictureToSvg(picture, PHOSPHOR))}`;
    byId('picture-facts').textContent = describe(picture);
    byId('byte-count').textContent = count(bytes.length, 'byte');
    showProblems(byId('stream-problems'), events);
  }

  function onClick(id, action) {
    byId(id).addEventListener('click', () => attempt(alert, action));
  }

  editor.addEventListener(
    'input',
    oncePerFrame(() => attempt(alert, show)),
  );
  onClick('save-stream', () => {
    saveFile('sketch.bin', readBytes());
    saved();
  });
  onClick('save-picture', () => saveFile('sketch.svg', pictureToSvg(decode(readBytes()).picture)));

  return {
    show(hex) {
      editor.value = hex;
      attempt(alert, show);
    },
  };
}
