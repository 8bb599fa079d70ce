// The mouse is the program's if that has asked for it, unless Shift is held. Otherwise it selects,
// scrolls and opens links.
import { domToInput, parseKey, wordAt } from 'vtwire';

const ROWS_A_NOTCH = 3;
/** How often a drag beyond the top or the bottom scrolls, in milliseconds. */
const DRAG_INTERVAL = 50;

export function listenToMouse({ terminal, viewport, selection, forward, repaint }) {
  const canvas = document.querySelector('#marks');
  const isForProgram = (event) => terminal.modes.mouseTracking !== 'off' && !event.shiftKey;
  /** While the user selects by dragging: the timer, and where the pointer is. */
  let drag;
  let rowsToScroll = 0;

  /** The program chose the address, so only a web page's will do. */
  function linkAt({ row, col }) {
    const url = terminal.cell(row, col).style.link?.url;
    return /^https?:\/\//i.test(url ?? '') ? url : undefined;
  }

  function extendSelection() {
    if (!drag.pointer) return;
    const place = viewport.placeAt(drag.pointer);
    selection.extend(place);
    viewport.reveal(place.row);
    repaint();
  }

  function endDrag() {
    clearInterval(drag?.timer);
    drag = undefined;
  }

  function onPress(event, place) {
    canvas.setPointerCapture(event.pointerId);
    if (event.button !== 0) return;
    const link = (event.ctrlKey || event.metaKey) && linkAt(place);
    const selects = !link && !isForProgram(event);
    if (link) open(link, '_blank', 'noopener');
    selection.start(selects ? place : undefined, event.altKey);
    if (selects) drag ??= { timer: setInterval(extendSelection, DRAG_INTERVAL) };
  }

  function onPointer(event) {
    const input = domToInput(event);
    if (!input) return;
    const place = viewport.placeAt(input);
    canvas.title = linkAt(place) ? `Ctrl+click opens ${linkAt(place)}` : '';
    if (event.type === 'pointerdown') onPress(event, place);
    if (!drag) {
      if (!event.shiftKey || !input.buttons) forward(terminal.input(input));
    } else if (!input.buttons) endDrag();
    else if (event.type === 'pointermove') {
      drag.pointer = input;
      extendSelection();
    }
    repaint();
  }

  // Only a mouse event counts clicks.
  function onMouseDown(event) {
    event.preventDefault();
    document.querySelector('textarea').focus();
    if (event.detail < 2 || !drag) return;
    const place = viewport.placeAt(domToInput(event));
    selection.select(event.detail === 2 ? wordAt(terminal, place) : lineAt(terminal, place));
    endDrag();
  }

  function onWheel(event) {
    if (event.ctrlKey && !isForProgram(event)) return; // The browser zooms.
    event.preventDefault();
    const input = domToInput(event);
    if (isForProgram(event)) return forward(terminal.input(input));
    rowsToScroll += input.wheel * ROWS_A_NOTCH;
    const rows = Math.trunc(rowsToScroll);
    rowsToScroll -= rows;
    if (terminal.modes.alternateScreen) {
      // There is no scrollback here, and a pager such as `less` knows only keys.
      const arrow = parseKey(rows < 0 ? 'Up' : 'Down');
      for (let i = 0; i < Math.abs(rows); i++) forward(terminal.input(arrow));
    } else viewport.top += rows;
    repaint();
  }

  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel']) {
    canvas.addEventListener(type, onPointer);
  }
  canvas.addEventListener('mousedown', onMouseDown);
  canvas.addEventListener('wheel', onWheel, { passive: false });
  // The browser would add its menu to the program's right click, and its paste to a middle click.
  for (const type of ['contextmenu', 'mouseup']) {
    canvas.addEventListener(type, (event) => isForProgram(event) && event.preventDefault());
  }
}

/** The rows that one line has wrapped into. */
function lineAt(terminal, { row }) {
  let [first, last] = [row, row];
  while (terminal.row(first - 1).wrapped) first--;
  while (last < terminal.rows && terminal.row(last).wrapped) last++;
  return { from: { row: first, col: 1 }, to: { row: last, col: terminal.row(last).width } };
}
