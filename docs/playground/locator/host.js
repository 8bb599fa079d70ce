// The program at the far end of the line. It knows the terminal only by its bytes.
import {
  encodeLocatorTransitions,
  encodeLocatorMode,
  encodeLocatorRectangle,
  encodeLocatorRequest,
  LocatorReportDecoder,
} from 'vtwire';

const holds = ({ top, left, bottom, right }, { row, col }) =>
  row >= top && row <= bottom && col >= left && col <= right;

export class Host {
  #decoder = new LocatorReportDecoder();
  #terminal;
  #listener;
  #filter;
  #mode;
  #isArmed = false;

  /** The listener has `sent(bytes, meaning)` and `received(bytes, event)`. */
  constructor(terminal, listener) {
    this.#terminal = terminal;
    this.#listener = listener;
  }

  /** Whether a filter rectangle waits for the pointer to leave it. */
  get isArmed() {
    return this.#isArmed;
  }

  /** The `filter` is `'follow'`, the bounds of a rectangle, or undefined for none. */
  configure({ mode, units, transitions, filter }) {
    this.#filter = filter;
    this.#mode = mode;
    // DECELR cancels any rectangle.
    this.#isArmed = false;
    this.#send(encodeLocatorMode(mode, { units }), `${mode}, in ${units}`);
    this.#send(encodeLocatorTransitions(transitions), `buttons: ${transitions}`);
    if (filter && mode !== 'off') this.#arm();
  }

  request(subject) {
    this.#send(encodeLocatorRequest(subject), `ask ${subject}`);
  }

  /** Takes the terminal's events, of which only `send` crosses the line. */
  receive(events) {
    for (const { bytes } of events.filter(({ type }) => type === 'send')) {
      for (const event of this.#decoder.write(bytes)) {
        this.#listener.received(bytes, event);
        if (event.type === 'locator-report') this.#armAgain(event);
      }
    }
  }

  /** A rectangle fires only once. A fixed one is worth arming when the pointer is back inside. */
  #armAgain(report) {
    if (this.#mode === 'one-shot') this.#mode = 'off';
    if (report.event === 'outside' || this.#mode === 'off') this.#isArmed = false;
    if (this.#isArmed || this.#mode === 'off' || !this.#filter) return;
    if (this.#filter === 'follow' || holds(this.#filter, report)) this.#arm();
  }

  #arm() {
    this.#isArmed = true;
    // A rectangle without bounds fires at the next change of position.
    if (this.#filter === 'follow') return this.#send(encodeLocatorRectangle(), 'watch for a move');
    const { top, left, bottom, right } = this.#filter;
    const meaning = `watch rows ${top}–${bottom}, columns ${left}–${right}`;
    this.#send(encodeLocatorRectangle(this.#filter), meaning);
  }

  #send(bytes, meaning) {
    this.#listener.sent(bytes, meaning);
    this.receive(this.#terminal.write(bytes));
  }
}
