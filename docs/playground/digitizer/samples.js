// The table of samples.
import { countsToMillimeters } from 'vtwire';
import { appendRow, byId, count, describeProblem, fillTable, html, row } from '../shared/dom.js';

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

export function showEvents(dgt, events) {
  const remark = fillTable(byId('samples'), events, (event) => eventRow(dgt, event));
  const samples = events.filter(({ type }) => type === 'sample');
  byId('sample-count').textContent = count(samples.length, 'sample') + remark;
}

export async function showLiveEvents(dgt, events) {
  showEvents(dgt, []);
  let samples = 0;
  for await (const event of events) {
    appendRow(byId('samples'), eventRow(dgt, event));
    if (event.type === 'sample') byId('sample-count').textContent = count(++samples, 'sample');
  }
}
