import type { Extension, ExtensionHost, Input, Margins, WireEvent } from '../events/index.js';
import { Parser } from '../tokenizer/index.js';
import { Dispatch } from './dispatch.js';
import type { Emulation } from './emulation.js';
import type { Screen } from './screen/screen.js';

export function readMargins({ top, bottom, left, right }: Screen): Margins {
  return { top: top + 1, bottom: bottom + 1, left: left + 1, right: right + 1 };
}

function createHost(emulation: Emulation): ExtensionHost {
  const { screen, settings, parser } = emulation;
  return {
    get cols() {
      return screen.cols;
    },
    get rows() {
      return screen.rows;
    },
    cellWidth: settings.cellWidth,
    cellHeight: settings.cellHeight,
    get margins() {
      return readMargins(screen);
    },
    modes: emulation.modes,
    execute: (data) =>
      emulation.collect(() => {
        // A parser of its own, since the terminal's is in the middle of a chunk.
        const own = new Parser(emulation);
        const { layers } = emulation;
        emulation.layers = [];
        own.write(data);
        own.end();
        emulation.layers = layers;
      }),
    divert(diversion) {
      parser.divert((bytes) => {
        const { events, resumeAt } = diversion(bytes);
        emulation.emitAll(events);
        return resumeAt;
      });
    },
    resume: (...held) =>
      emulation.collect(() => {
        parser.divert();
        for (const chunk of held) parser.write(chunk);
      }),
  };
}

/** Puts extensions in front of an emulation. Returns the function that input now goes to. */
export function attachExtensions(
  emulation: Emulation,
  extensions: readonly Extension[],
): (event: Input) => WireEvent[] {
  let input = (event: Input): WireEvent[] =>
    emulation.collect(emulation.input.bind(emulation, event));
  for (const hooks of extensions
    .map((extension) => extension.attach(createHost(emulation)))
    .reverse()) {
    const next = input;
    emulation.layers.unshift(new Dispatch(hooks.sequences ?? {}));
    input = (event) => hooks.input?.(event, next) ?? next(event);
  }
  return input;
}
