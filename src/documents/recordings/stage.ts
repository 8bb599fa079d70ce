import type { Extension, Problem, WireEvent } from '../../core/index.js';
import { Terminal, xterm, type XtermModes } from '../../terminal/index.js';
import type { Change } from './last-frame.js';
import { DEFAULT_SCROLLBACK, type ReadRecordingOptions } from './options.js';
import type { Plan } from './plan.js';

/** Characters written at once. Fewer cost more calls, and more hold more events. */
const CHUNK_LENGTH = 1 << 16;

/**
 * gcc and grep send EL after each colour. When that falls just after the last column is written,
 * xterm erases the character there. This spares it, outside full-screen programs.
 */
const KEEP_LAST_COLUMN: Extension = {
  attach: (host) => ({
    sequences: {
      'CSI K': (token, next) => {
        const erasesRight = token.type === 'csi' && !token.params[0];
        return erasesRight && host.cursor.pendingWrap && !host.modes.alternateScreen ? [] : next();
      },
    },
  }),
};

/** The terminal that a recording is played on. */
export class Stage {
  readonly terminal: Terminal<XtermModes>;
  readonly #options: ReadRecordingOptions;
  readonly #lfReturns: boolean;
  readonly #report: (problem: Problem) => void;
  #waiting = '';

  constructor(
    { size, theme, lf }: Plan,
    options: ReadRecordingOptions,
    report: (problem: Problem) => void,
  ) {
    this.#options = options;
    this.#lfReturns = (options.lf ?? lf) === 'newline';
    this.#report = report;
    this.terminal = new Terminal({
      dialect: xterm,
      cols: options.cols ?? size.cols,
      rows: options.rows ?? size.rows,
      scrollback: options.scrollback ?? DEFAULT_SCROLLBACK,
      theme: options.theme ?? theme,
      extensions: [options.extensions ?? [], KEEP_LAST_COLUMN].flat(),
    });
  }

  readonly play = (change: Change): void => {
    if (typeof change === 'string') {
      this.#waiting += change;
      if (this.#waiting.length >= CHUNK_LENGTH) this.#flush();
      return;
    }
    this.#flush();
    const { cols = change.cols, rows = change.rows } = this.#options;
    const { emulation } = this.terminal;
    // As a resize by the host, this wraps the scrollback anew only once, when it is read.
    this.#note(
      emulation.outbox.call(() => {
        emulation.changeSize(cols, rows, true);
      }),
    );
  };

  /** A sequence that is cut by the chosen moment, and not by the file's end, is no fault. */
  end(isWhole: boolean): void {
    this.#flush();
    const events = this.terminal.end();
    if (isWhole) this.#note(events);
  }

  #flush(): void {
    const text = this.#lfReturns ? this.#waiting.replaceAll('\n', '\r\n') : this.#waiting;
    this.#waiting = '';
    for (let at = 0; at < text.length; at += CHUNK_LENGTH) {
      this.#note(this.terminal.write(text.slice(at, at + CHUNK_LENGTH)));
    }
  }

  #note(events: readonly WireEvent[]): void {
    for (const event of events) if (event.type === 'problem') this.#report(event);
  }
}
