// The digitizer part: a dgt file, and the samples that it finds in a capture or on a serial port.
import { countsToMillimeters, parseHexDump } from 'vtwire';
import {
  appendRow,
  attempt,
  byId,
  count,
  describeProblem,
  fillTable,
  html,
  oncePerFrame,
  row,
} from '../shared/dom.js';
import { acceptFiles } from '../shared/files.js';
import { captureOfFile, decodeCapture, describeMatches, makeCapture } from './capture.js';
import { startEditor } from './editor.js';
import { startSerial } from './serial.js';

function eventRow(dgt, event) {
  if (event.type === 'problem') {
    return html(
      'tr',
      { 'data-kind': 'problem' },
      html('td', { colspan: 5 }, describeProblem(event)),
    );
  }
  if (event.near === false)
    return html(
      'tr',
      { 'data-kind': 'sample' },
      html('td', { colspan: 5 }, 'The pen is out of range.'),
    );
  const { x, y, button, press, pressure } = event;
  const millimeters = countsToMillimeters(dgt, event);
  const held = press ? `press ${button}` : button || '–';
  return row(
    press ? 'press' : 'sample',
    x,
    y,
    millimeters.x.toFixed(2),
    millimeters.y.toFixed(2),
    pressure ? html('div', {}, `${held} `, html('div', {}, `pressure ${pressure}`)) : held,
  );
}

function showEvents(dgt, events) {
  const remark = fillTable(byId('samples'), events, (event) => eventRow(dgt, event));
  const samples = events.filter(({ type }) => type === 'sample');
  byId('sample-count').textContent = count(samples.length, 'sample') + remark;
}

async function showLiveEvents(dgt, events) {
  showEvents(dgt, []);
  let samples = 0;
  for await (const event of events) {
    appendRow(byId('samples'), eventRow(dgt, event));
    if (event.type === 'sample') byId('sample-count').textContent = count(++samples, 'sample');
  }
}

export function startDigitizer() {
  const [capture, alert, note, pointMode] = [
    'capture',
    'capture-error',
    'capture-note',
    'point-mode',
  ].map(byId);
  const getMode = () => (pointMode.checked ? 'point' : undefined);
  let dgt;
  /** Packets that we made follow the profile; the user's own are never replaced. */
  let isCaptureOurs = true;
  let isLive = false;

  function getDgt() {
    if (dgt) return dgt;
    throw new Error('Mend the errors in the dgt file first.');
  }

  function decode() {
    if (isLive) return;
    showEvents(dgt, []);
    showEvents(dgt, decodeCapture(getDgt(), parseHexDump(capture.value), getMode()));
  }
  const decodeSoon = oncePerFrame(() => attempt(alert, decode));

  function makePackets() {
    capture.value = makeCapture(getDgt());
    note.textContent = '';
    isCaptureOurs = true;
    decode();
  }

  function takeUsersCapture() {
    note.textContent = '';
    isCaptureOurs = false;
    decodeSoon();
  }

  capture.addEventListener('input', takeUsersCapture);
  pointMode.addEventListener('change', decodeSoon);
  byId('identify').addEventListener('click', () =>
    attempt(alert, () => (note.textContent = describeMatches(parseHexDump(capture.value)))),
  );
  byId('make-packets').addEventListener('click', () => attempt(alert, makePackets));
  acceptFiles({ zone: byId('capture-card'), button: byId('open-capture'), alert }, (bytes) => {
    capture.value = captureOfFile(dgt, bytes);
    takeUsersCapture();
  });
  startEditor((edited) => {
    dgt = edited;
    attempt(alert, isCaptureOurs && byId('profile').value ? makePackets : decode);
  });
  startSerial(getDgt, getMode, (device, events) => {
    isLive = true;
    return showLiveEvents(device, events).finally(() => (isLive = false));
  });
}
