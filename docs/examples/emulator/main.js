// Joins the terminal to the shell and the window.
import {
  ChangeReports,
  InlineImages,
  KittyImages,
  KittyKeyboard,
  PromptMarks,
  RegisGraphics,
  SixelImages,
  TektronixMode,
  Terminal,
  xterm,
} from 'vtwire';
import { DARK, LIGHT } from './colors.js';
import { listenToFind } from './find.js';
import { listenToKeyboard } from './keyboard.js';
import { listenToMouse } from './mouse.js';
import { FONT, measureCell, Painter } from './painter.js';
import { Selection, Viewport } from './places.js';
import { TektronixPage } from './tektronix.js';

/** How long a program may hold a frame back with synchronized output, in milliseconds. */
const MAX_HOLD = 200;

const find = (selector) => document.querySelector(selector);
const [area, caret, back] = ['main', '#caret', '#back'].map(find);
const say = (text) => (find('output').value = text);
const prefersDark = matchMedia('(prefers-color-scheme: dark)');

const tektronix = new TektronixMode();
export const terminal = new Terminal({
  dialect: xterm,
  scrollback: 10_000,
  extensions: [
    new KittyKeyboard(),
    new PromptMarks(),
    new ChangeReports(),
    new SixelImages(),
    new KittyImages(),
    new InlineImages(),
    new RegisGraphics(),
    tektronix,
  ],
});
export const viewport = new Viewport(terminal);
export const selection = new Selection(terminal);
const painter = new Painter(terminal, find('#text'), find('#marks'), repaint);
const plot = new TektronixPage(tektronix, repaint);

// The shell.

const socket = new WebSocket(`ws://${location.host}/${location.hash.slice(1)}`);
const isOpen = () => socket.readyState === WebSocket.OPEN;
const send = (data) => isOpen() && socket.send(data);

function sendSize(cols, rows) {
  const [width, height] = [cols * terminal.cellWidth, rows * terminal.cellHeight];
  send(JSON.stringify({ size: { cols, rows, width, height } }));
}

/** The user is told, since any program may do this. The browser refuses unless the page has the focus. */
function setClipboard(text) {
  navigator.clipboard.writeText(text).then(
    () => say(`A program copied ${text.length} characters.`),
    () => say('A program tried to copy, and the browser refused.'),
  );
}

/** Acts on what any call of the terminal returns. Tells whether something went to the shell. */
function forward(events) {
  for (const event of events) {
    if (event.type === 'send') send(event.bytes);
    else if (event.type === 'resize') sendSize(event.cols, event.rows);
    else if (event.type === 'title') document.title = event.title;
    else if (event.type === 'clipboard') setClipboard(event.text);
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
  say(reason || 'No shell. Open the address that the server printed.');
  forward(terminal.end());
});
// A page cannot keep Ctrl+W from closing its tab, but it can have the browser ask.
addEventListener('beforeunload', (event) => isOpen() && event.preventDefault());

// The window.

let frame;
let paintedAt = 0;

function repaint() {
  frame ??= requestAnimationFrame((now) => {
    frame = undefined;
    if (terminal.modes.synchronizedOutput && now - paintedAt < MAX_HOLD) return repaint();
    paintedAt = now;
    const { top } = viewport;
    painter.paint(top, selection.range, caret.matches(':focus-within'));
    plot.paint(terminal.colors);
    document.body.style.background = terminal.colors.background;
    back.hidden = top === 1;
    back.textContent = `↓ ${1 - top} more below`;
    // Unfinished text at the right edge grows to the left.
    const { row, col } = terminal.cursor;
    const room = area.clientWidth - caret.offsetWidth;
    caret.style.left = `${Math.min((col - 1) * terminal.cellWidth, room)}px`;
    caret.style.top = `${(row - 1) * terminal.cellHeight}px`;
  });
}

function fit() {
  forward(terminal.configure({ ...measureCell(), theme: prefersDark.matches ? DARK : LIGHT }));
  const count = (pixels, cell) => Math.max(1, Math.min(Math.floor(pixels / cell), 1000));
  const cols = count(area.clientWidth, terminal.cellWidth);
  const rows = count(area.clientHeight, terminal.cellHeight);
  sendSize(cols, rows);
  forward(terminal.resize(cols, rows));
}

function showPrompt() {
  viewport.top = 1;
  plot.dismiss();
  find('textarea').focus();
  repaint();
}

new ResizeObserver(fit).observe(area);
prefersDark.addEventListener('change', fit);
caret.style.font = FONT;
back.addEventListener('click', showPrompt);

const emulator = { terminal, viewport, selection, forward, repaint, showPrompt, say };
listenToKeyboard(emulator);
listenToMouse(emulator);
listenToFind(emulator);
