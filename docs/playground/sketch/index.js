// The sketch pad: shapes from the pointer, as RFC 292 commands.
import { GraphicsPen } from 'vtwire';
import { announce, byId, count, oncePerFrame, scrollToStart, svg } from '../shared/dom.js';
import { History } from '../shared/history.js';
import { trackPad } from '../shared/pad.js';
import { hexOfCommands, hexOfStream, isGraphicsStream } from './listing.js';
import { firstSketch, SIZE, TOOLS } from './shapes.js';
import { startStream } from './stream.js';

/** The whole stream is listed again on each move, which grows slow past this. */
const MAX_POINTS = 4000;
const KEY_STEP = 10;

function commandsOf(shapes) {
  const window = { left: 0, right: SIZE, top: 0, bottom: SIZE };
  return new GraphicsPen({ window }).picture((pen) => {
    for (const shape of shapes) TOOLS[shape.tool].draw(pen, shape);
  });
}

export function startSketch() {
  const [pad, tool, label, alert] = ['sketch-pad', 'tool', 'label', 'sketch-error'].map(byId);
  const paper = pad.appendChild(svg('svg', { viewBox: `0 0 ${SIZE} ${SIZE}` }));
  const editor = byId('stream');
  let shapes = firstSketch();
  /** The shape that is being drawn. */
  let current;

  /** The bytes that the user typed or opened, as hex. Until then they follow the shapes. */
  let ownHex;

  const stream = startStream(() => history.markSaved());
  const showSoon = oncePerFrame(() => {
    paper.replaceChildren(...shapes.map((shape) => TOOLS[shape.tool].preview(shape)));
    stream.show(ownHex ?? hexOfCommands(commandsOf(shapes)));
  });

  function restore(state) {
    ({ shapes, ownHex } = state);
    current = undefined;
    alert.textContent = '';
    showSoon();
  }
  const take = () => ({ shapes, ownHex });
  const history = new History('sketch', { editor, scope: pad.closest('section'), take, restore });

  function change(state, options) {
    history.record(options);
    restore(state);
  }

  /** Why nothing more can be drawn, or an empty string. */
  function obstacle() {
    if (shapes.reduce((sum, { points }) => sum + points.length, 0) >= MAX_POINTS) {
      return `The pad holds ${count(MAX_POINTS, 'point')}. Undo or clear to draw more.`;
    }
    const isBadText = tool.value === 'text' && !/^[ -~]+$/.test(label.value);
    return isBadText ? 'Type some ASCII text to place: RFC 292 has no other characters.' : '';
  }

  function follow({ x, y, buttons }) {
    if (!buttons) current = undefined;
    const last = current?.points.at(-1);
    if (!buttons || (last?.x === x && last.y === y)) return;
    alert.textContent = obstacle();
    if (alert.textContent) return;
    if (!current) {
      const shape = { tool: tool.value, points: [], text: label.value };
      change({ shapes: [...shapes, shape] }, { isWork: true });
      current = shape;
    }
    if (current.tool !== 'pen') current.points.splice(1);
    current.points.push({ x, y });
    showSoon();
  }

  trackPad(pad, { width: SIZE, height: SIZE, stepX: KEY_STEP, stepY: KEY_STEP }, follow);
  tool.addEventListener('change', () => (label.hidden = tool.value !== 'text'));
  editor.addEventListener('input', () => (ownHex = editor.value));
  byId('clear-sketch').addEventListener('click', () => change({ shapes: [] }));
  showSoon();

  return [
    {
      zone: byId('stream-card'),
      button: byId('open-stream'),
      recognizes: isGraphicsStream,
      open(bytes) {
        change({ shapes: [], ownHex: hexOfStream(bytes) });
        scrollToStart(editor);
      },
      refuse: (message) => announce(byId('stream-error'), message),
    },
  ];
}
