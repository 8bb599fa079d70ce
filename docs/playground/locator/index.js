// The locator pad: a terminal under the pointer, a host, and all that passes between them.
import { Locator, spellToken, Terminal, Tokenizer, xterm } from 'vtwire';
import { appendRow, attempt, byId, row, svg } from '../shared/dom.js';
import { trackPad } from '../shared/pad.js';
import { Host } from './host.js';
import { createRectangle } from './rectangle.js';
import { HEIGHT, SIZE, WIDTH } from './size.js';

const TRAIL_LENGTH = 80;
/** The side of the mark for a report in pixels. */
const DOT_SIZE = 6;
/** In the order of their bits. */
const BUTTONS = ['left', 'right', 'middle', 'fourth'];

function log(from, bytes, meaning) {
  const spelling = new Tokenizer().write(bytes).map(spellToken).join(' ');
  appendRow(byId('wire'), row(from, from, spelling, meaning));
}

function nameOf({ event, button }) {
  return button ? `${button} ${event}` : event;
}

function describe(event) {
  if (event.type !== 'locator-report') return event.status ?? event.device;
  return event.row === undefined ? nameOf(event) : `${nameOf(event)} at ${event.row}, ${event.col}`;
}

function showReadout(report) {
  const held = BUTTONS.filter((_, bit) => report.buttons & (1 << bit));
  byId('report-event').textContent = nameOf(report);
  byId('report-row').textContent = report.row ?? '–';
  byId('report-col').textContent = report.col ?? '–';
  byId('report-buttons').textContent = held.join(' ') || 'none';
}

function markOf({ row, col, buttons }, units) {
  const { cellWidth: width, cellHeight: height } = SIZE;
  const box =
    units === 'cells'
      ? { x: (col - 1) * width, y: (row - 1) * height, width: width - 1, height: height - 1 }
      : { x: col - DOT_SIZE / 2, y: row - DOT_SIZE / 2, width: DOT_SIZE, height: DOT_SIZE };
  return svg('rect', { ...box, rx: 3, class: buttons ? 'held' : '' });
}

export function startLocator() {
  const [pad, mode, units, transitions, filter] = ['pad', 'mode', 'units', 'events', 'filter'].map(
    (name) => byId(`locator-${name}`),
  );
  const paper = pad.appendChild(svg('svg', { viewBox: `0 0 ${WIDTH} ${HEIGHT}` }));
  const rectangle = createRectangle(paper);
  const trail = paper.appendChild(svg('g', {}));
  pad.style.cssText = `--cols:${SIZE.cols};--rows:${SIZE.rows}`;
  byId('locator-size').textContent =
    `${SIZE.cols} × ${SIZE.rows} cells, ${WIDTH} × ${HEIGHT} pixels`;

  const locator = new Locator();
  const terminal = new Terminal({ dialect: xterm, ...SIZE, extensions: [locator] });
  const host = new Host(terminal, {
    sent: (bytes, meaning) => log('host', bytes, meaning),
    received(bytes, event) {
      log('terminal', bytes, describe(event));
      if (event.type !== 'locator-report') return;
      showReadout(event);
      // One-shot mode ends with its report.
      mode.value = locator.state.mode;
      if (event.row !== undefined) trail.append(markOf(event, units.value));
      if (trail.childElementCount > TRAIL_LENGTH) trail.firstChild.remove();
    },
  });

  /** The rectangle that the host last sent. */
  let bounds;
  const showRectangle = () => rectangle.show(bounds, { isArmed: host.isArmed, mode: mode.value });

  function configure() {
    rectangle.useUnits(units.value);
    byId('bounds').hidden = filter.value !== 'rectangle';
    bounds = undefined;
    // Bounds that make no rectangle leave the host without one.
    attempt(byId('bounds-error'), () => {
      if (filter.value === 'rectangle') bounds = rectangle.read();
    });
    host.configure({
      mode: mode.value,
      units: units.value,
      transitions: transitions.value,
      filter: filter.value === 'follow' ? 'follow' : bounds,
    });
    showRectangle();
  }

  const geometry = { width: WIDTH, height: HEIGHT, stepX: SIZE.cellWidth, stepY: SIZE.cellHeight };
  trackPad(pad, geometry, (state) => {
    host.receive(terminal.input({ type: 'pointer', ...state }));
    showRectangle();
  });
  byId('host').addEventListener('change', configure);
  for (const button of byId('requests').querySelectorAll('button')) {
    button.addEventListener('click', () => {
      host.request(button.value);
      showRectangle();
    });
  }
  byId('clear-wire').addEventListener('click', () => {
    byId('wire').tBodies[0].replaceChildren();
    trail.replaceChildren();
  });
  configure();
  host.request('position');
  return [];
}
