// The program at the far end of the line. It knows the terminal only by its bytes.
import {
  encodeLocatorTransitions,
  encodeLocatorMode,
  encodeLocatorRectangle,
  encodeLocatorRequest,
  LocatorReportDecoder,
} from 'vtwire';

export class Host {
  #decoder = new LocatorReportDecoder();
  #terminal;
  #listener;
  #isFollowing = false;

  /** The listener has `sent(bytes, meaning)` and `received(bytes, event)`. */
  constructor(terminal, listener) {
    this.#terminal = terminal;
    this.#listener = listener;
  }

  configure({ mode, units, transitions, follow }) {
    this.#isFollowing = follow && mode === 'on';
    this.#send(encodeLocatorMode(mode, { units }), `${mode}, in ${units}`);
    this.#send(encodeLocatorTransitions(transitions), `buttons: ${transitions}`);
    if (follow && mode !== 'off') this.#watch();
  }

  request(subject) {
    this.#send(encodeLocatorRequest(subject), `ask ${subject}`);
  }

  /** Takes the terminal's events, of which only `send` crosses the line. */
  receive(events) {
    for (const { bytes } of events.filter(({ type }) => type === 'send')) {
      for (const event of this.#decoder.write(bytes)) {
        this.#listener.received(bytes, event);
        if (event.event === 'outside' && this.#isFollowing) this.#watch();
      }
    }
  }

  /** A rectangle without bounds fires once, at the next change of position. */
  #watch() {
    this.#send(encodeLocatorRectangle(), 'watch for a move');
  }

  #send(bytes, meaning) {
    this.#listener.sent(bytes, meaning);
    this.receive(this.#terminal.write(bytes));
  }
}
