import {
  checkBytes,
  checkFunction,
  checkInteger,
  type Color,
  type Diversion,
  type Extension,
  type ExtensionHooks,
  type TerminalHost,
  type HostScreen,
  invalid,
  type Margins,
  type WireEvent,
} from '../../core/index.js';
import { Parser } from '../../protocols/tokenizer/index.js';
import type { Emulation } from '../emulation.js';
import { ScreenView } from '../read/screen-view.js';
import type { Screen } from '../screen/screen.js';
import { checkHooks, checkNumbers } from './check-hooks.js';
import { ActiveDiversion } from './diversion.js';
import { closeLayers, pictureCalls } from './images.js';

export function readMargins({ top, bottom, left, right }: Screen): Margins {
  return { top: top + 1, bottom: bottom + 1, left: left + 1, right: right + 1 };
}

function execute(emulation: Emulation, data: string): WireEvent[] {
  const { extensions, justPrinted } = emulation;
  const { bypassed } = extensions;
  return emulation.outbox.join(() => {
    // A parser of its own, since the terminal's may be in the middle of a sequence.
    const parser = new Parser(emulation);
    extensions.bypassed = true;
    try {
      parser.write(data);
      parser.end();
    } finally {
      extensions.bypassed = bypassed;
      // The host has sent nothing, so its REP still follows its character.
      emulation.justPrinted ||= justPrinted;
    }
  });
}

function screenCalls(view: ScreenView): Omit<HostScreen, 'scrollbackRows'> {
  return {
    row: (row) => view.row(row),
    text: (selection) => view.text(selection),
    anchor: (row, col, options) => view.anchor(row, col, options),
  };
}

/** `ownHooks` gives the extension's hooks, which it makes only once it has its host. */
function createHost(
  emulation: Emulation,
  ownHooks: () => ExtensionHooks | undefined,
): TerminalHost {
  const { screen, settings, parser, outbox, extensions } = emulation;
  const rgbOf = (color: Color): string =>
    typeof color === 'number' ? emulation.paletteColor(color) : color;
  const [shown, main] = [new ScreenView(emulation, 'shown'), new ScreenView(emulation, 'main')];
  let latest: ActiveDiversion | undefined;

  function divert(diversion: Diversion): void {
    checkFunction('a diversion', diversion, 'invalid-option');
    const active = (latest = new ActiveDiversion(parser, outbox));
    extensions.diverting = ownHooks();
    parser.divert((bytes, encoding) => {
      const resumeAt = active.feed(diversion, bytes, encoding);
      if (resumeAt !== undefined) extensions.diverting = latest = undefined;
      return resumeAt;
    });
  }

  function resume(held: readonly Uint8Array[]): void {
    const ended = latest ?? new ActiveDiversion(parser, outbox);
    extensions.diverting = latest = undefined;
    parser.divert();
    emulation.streams.nest(() => {
      for (const chunk of held) ended.replay(checkBytes('held data', chunk));
    });
  }

  return {
    ...screenCalls(shown),
    ...pictureCalls(emulation),
    mainScreen: {
      ...screenCalls(main),
      get scrollbackRows() {
        return main.scrollbackRows;
      },
    },
    get scrollbackRows() {
      return shown.scrollbackRows;
    },
    get cols() {
      return screen.cols;
    },
    get rows() {
      return screen.rows;
    },
    get cellWidth() {
      return settings.cellWidth;
    },
    get cellHeight() {
      return settings.cellHeight;
    },
    get margins() {
      return readMargins(screen);
    },
    get cursor() {
      return { row: screen.y + 1, col: screen.x + 1, pendingWrap: screen.pendingWrap };
    },
    get colors() {
      const { foreground, background } = emulation.colors;
      return { foreground: rgbOf(foreground), background: rgbOf(background) };
    },
    get inWatchedString() {
      return parser.isWatched;
    },
    get modes() {
      return emulation.modes;
    },
    cell: (row, col) => shown.cell(row, col),
    rowScale(row) {
      const { look } = screen.grid.row(checkInteger('row', row, 1, screen.rows) - 1);
      return look
        ? { width: look.scale * look.widthScale, height: look.scale }
        : { width: 1, height: 1 };
    },
    shared: (kind) => extensions.shared(kind),
    watchModes(modes) {
      checkNumbers('modes', 'a watched mode', modes);
      extensions.watchModes(ownHooks(), modes);
    },
    reply(data) {
      if (typeof data !== 'string') throw invalid('a reply', data, 'a string');
      return emulation.replyOf(data);
    },
    execute: (data) => execute(emulation, data),
    divert,
    resume: (...held) =>
      outbox.join(() => {
        resume(held);
      }),
  };
}

/** Puts an extension in front of the dialect, before or after the others. Returns what removes it. */
export function attachExtension(
  emulation: Emulation,
  extension: Extension,
  place: 'first' | 'last',
): () => void {
  const attached: { hooks?: ExtensionHooks } = {};
  const host = createHost(emulation, () => attached.hooks);
  attached.hooks = checkHooks(extension.attach(host));
  const remove = emulation.extensions.add(attached.hooks, place);
  return () => {
    remove();
    closeLayers(emulation, host);
    // What it has kept of the stream is its own, but the rest must be parsed again.
    if (emulation.extensions.diverting === attached.hooks) host.resume();
  };
}
