// A host program follows a drag with filter rectangles, against a terminal in the same process.
import {
  encodeLocatorTransitions,
  encodeLocatorMode,
  encodeLocatorRectangle,
  Locator,
  LocatorReportDecoder,
} from 'vtwire/locator';
import { Terminal, xterm } from 'vtwire/terminal';

const terminal = new Terminal({ dialect: xterm, extensions: [new Locator()] });
const decoder = new LocatorReportDecoder();

/** The host's side of the line. */
function receive(events) {
  const reports = events
    .filter((event) => event.type === 'send')
    .flatMap(({ bytes }) => decoder.write(bytes))
    .filter((event) => event.type === 'locator-report');
  for (const { event, row, col, buttons } of reports) {
    console.log(`${event} at row ${row}, column ${col}`);
    // A rectangle without bounds fires at the next change of cell, so the host sets the pace.
    transmit(buttons ? encodeLocatorRectangle() : encodeLocatorMode('on'));
  }
}

function transmit(bytes) {
  receive(terminal.write(bytes));
}

transmit(encodeLocatorMode('on'));
transmit(encodeLocatorTransitions('both'));

// The user presses, drags over three cells of 8 by 16 pixels, lets go and moves on.
for (const [x, y, buttons] of [
  [4, 8, 1],
  [6, 9, 1],
  [12, 8, 1],
  [20, 24, 1],
  [20, 24, 0],
  [90, 90, 0],
]) {
  receive(terminal.input({ type: 'pointer', x, y, buttons }));
}
