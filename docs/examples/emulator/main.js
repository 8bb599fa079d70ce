// Joins the terminal to the shell, the keyboard, the mouse and the window.
import {
  ChangeReports,
  domToInput,
  findText,
  KittyKeyboard,
  PromptMarks,
  SixelImages,
  Terminal,
  wordAt,
  xterm,
} from 'vtwire';
import { FONT, measureCell, Painter } from './painter.js';
import { Selection, Viewport } from './places.js';

const DARK = {
  foreground: '#dcdfe4',
  background: '#15181d',
  palette: '#15181d #f0717a #7fcf7a #e5c07b #6cb0f5 #cf8ae8 #5cc8d0 #c8ccd4'.split(' '),
};
const LIGHT = {
  foreground: '#1d2127',
  background: '#ffffff',
  palette: '#1d2127 #c0262f #1c7d2c #8f6400 #1a5fd0 #9430b0 #0d7680 #c8ccd4'.split(' '),
};
const ROWS_A_NOTCH = 3;
/** How long a program may hold the picture back with synchronized output, in milliseconds. */
const MAX_HOLD = 200;

const [area, text, marks, keyboard, search, status] = [
  'main',
  '#text',
  '#marks',
  'textarea',
  'input',
  'output',
].map((selector) => document.querySelector(selector));
const prefersDark = matchMedia('(prefers-color-scheme: dark)');

export const terminal = new Terminal({
  dialect: xterm,
  scrollback: 10_000,
  extensions: [new KittyKeyboard(), new PromptMarks(), new ChangeReports(), new SixelImages()],
});
export const viewport = new Viewport(terminal);
export const selection = new Selection(terminal);
const painter = new Painter(terminal, text, marks);

// The shell.

const socket = new WebSocket(`ws://${location.host}/${location.hash.slice(1)}`);
const send = (data) => socket.readyState === WebSocket.OPEN && socket.send(data);

/** Acts on what any call of the terminal returns. Tells whether something went to the shell. */
function forward(events) {
  for (const event of events) {
    if (event.type === 'send') send(event.bytes);
    else if (event.type === 'resize') send(JSON.stringify(event));
    else if (event.type === 'title') document.title = event.title;
    else if (event.type === 'problem') console.warn(event.message);
  }
  repaint();
  return events.some((event) => event.type === 'send');
}

socket.binaryType = 'arraybuffer';
socket.addEventListener('open', fit);
socket.addEventListener('message', ({ data }) => {
  forward(terminal.write(new Uint8Array(data)));
  send(JSON.stringify({ read: data.byteLength }));
});
socket.addEventListener('close', ({ reason }) => {
  status.value = reason || 'No shell. Open the address that the server printed.';
  forward(terminal.end());
});

// The window.

let frame;
let paintedAt = 0;

function repaint() {
  frame ??= requestAnimationFrame((now) => {
    frame = undefined;
    if (terminal.modes.synchronizedOutput && now - paintedAt < MAX_HOLD) return repaint();
    paintedAt = now;
    painter.paint(viewport.top, selection.range, document.activeElement === keyboard);
    document.body.style.background = terminal.colors.background;
    const { row, col } = terminal.cursor;
    keyboard.style.left = `${(col - 1) * terminal.cellWidth}px`;
    keyboard.style.top = `${(row - 1) * terminal.cellHeight}px`;
  });
}

function fit() {
  forward(terminal.configure({ ...measureCell(), theme: prefersDark.matches ? DARK : LIGHT }));
  const count = (pixels, cell) => Math.max(1, Math.min(Math.floor(pixels / cell), 1000));
  const cols = count(area.clientWidth, terminal.cellWidth);
  const rows = count(area.clientHeight, terminal.cellHeight);
  send(JSON.stringify({ cols, rows }));
  forward(terminal.resize(cols, rows));
}

new ResizeObserver(fit).observe(area);
prefersDark.addEventListener('change', fit);

// The keyboard.

/** Returns whether the key is the emulator's own. */
function takeShortcut(event) {
  const chord = event.metaKey || (event.ctrlKey && event.shiftKey) ? event.code : undefined;
  const pages = event.shiftKey && { PageUp: -1, PageDown: 1 }[event.key];
  if (chord === 'KeyV') return true; // The browser goes on to send `paste`.
  if (chord === 'KeyC') copy();
  else if (chord === 'KeyF') search.focus();
  else if (pages) viewport.top += pages * terminal.rows;
  else return false;
  event.preventDefault();
  return true;
}

function copy() {
  const { range } = selection;
  if (range) navigator.clipboard.writeText(terminal.text(range));
}

function onKeyboard(event) {
  if (event.type === 'keydown' && takeShortcut(event)) return repaint();
  const input = domToInput(event);
  keyboard.classList.toggle('composing', event.isComposing === true);
  if (event.type !== 'keydown' && !event.isComposing) keyboard.value = '';
  if (!input || !forward(terminal.input(input))) return;
  event.preventDefault();
  const types = input.type !== 'focus' && input.action !== 'release';
  if (types && !/^(Shift|Control|Alt|Meta)$/.test(event.key)) viewport.top = 1;
}

for (const type of ['keydown', 'keyup', 'input', 'compositionend', 'paste', 'focus', 'blur']) {
  keyboard.addEventListener(type, onKeyboard);
}
keyboard.style.font = FONT;
keyboard.focus();

// The mouse. It is the program's if that has asked for it, unless Shift is held.

let isSelecting = false;
let rowsToScroll = 0;
const isForProgram = (event) => terminal.modes.mouseTracking !== 'off' && !event.shiftKey;

function onPointer(event) {
  const input = domToInput(event);
  const place = viewport.placeAt(input);
  if (event.type === 'pointerdown') {
    marks.setPointerCapture(event.pointerId);
    isSelecting = event.button === 0 && !isForProgram(event);
    if (event.button === 0) selection.start(isSelecting ? place : undefined, event.altKey);
  }
  if (!isSelecting) return forward(terminal.input(input));
  if (event.type === 'pointermove') {
    selection.extend(place);
    viewport.reveal(place.row);
  }
  isSelecting = input.buttons !== 0;
  repaint();
}

function onWheel(event) {
  event.preventDefault();
  const input = domToInput(event);
  if (isForProgram(event) || terminal.modes.alternateScreen) return forward(terminal.input(input));
  rowsToScroll += input.wheel * ROWS_A_NOTCH;
  viewport.top += Math.trunc(rowsToScroll);
  rowsToScroll %= 1;
  repaint();
}

for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel']) {
  marks.addEventListener(type, onPointer);
}
marks.addEventListener('wheel', onWheel, { passive: false });
marks.addEventListener('contextmenu', (event) => isForProgram(event) && event.preventDefault());
marks.addEventListener('mousedown', (event) => {
  event.preventDefault();
  keyboard.focus();
  if (event.detail !== 2 || !isSelecting) return;
  selection.select(wordAt(terminal, viewport.placeAt(domToInput(event))));
  isSelecting = false;
});

// Search. Enter goes on to an older match, and Shift+Enter to a newer one.

function find(backward, last) {
  const from = last && { row: last.row, col: last.col + (backward ? -1 : 1) };
  const [next] = findText(terminal, search.value, { from, backward });
  const [match] = next ? [next] : findText(terminal, search.value, { backward });
  selection.select(match);
  if (match) viewport.reveal(match.from.row);
  status.value = match || !search.value ? '' : 'No match';
  repaint();
}

search.addEventListener('input', () => find(true));
search.addEventListener('keydown', ({ key, shiftKey }) => {
  if (key === 'Enter') find(!shiftKey, selection.range?.from);
  else if (key === 'Escape') keyboard.focus();
});
