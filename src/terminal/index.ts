/**
 * A headless terminal: the host's bytes to screen state, and the user's input to bytes.
 *
 * @module terminal
 */
export { vtx } from './dialects/vtx/index.js';
export type { VtxModes } from './dialects/vtx/state.js';
export { xterm } from './dialects/xterm/index.js';
export type { XtermModes } from './dialects/xterm/state.js';
export type { VtModes } from './commands/vt/context.js';
export type { Dialect } from './dialect.js';
export type { AppearanceOptions, TerminalOptions } from './options.js';
export { CellReader } from './painting/cell-reader.js';
export { ChangeTracker, type Changes, type Viewport } from './painting/change-tracker.js';
export { findText, type FindOptions } from './places/find.js';
export { wordAt, type WordOptions } from './places/word.js';
export type { ScreenView } from './screen-view.js';
export type { Link } from './screen/pen.js';
export type * from './screen/types.js';
export { serialize } from './serialize.js';
export { Terminal } from './terminal.js';
export type * from './types.js';
