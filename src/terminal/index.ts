export type { VtModes } from './commands/vt/context.js';
export type { Dialect } from './dialect.js';
export { ansiSys } from './dialects/ansi-sys/index.js';
export type { AnsiSysModes } from './dialects/ansi-sys/state.js';
export { vtx } from './dialects/vtx/index.js';
export type { VtxModes } from './dialects/vtx/state.js';
export { xterm } from './dialects/xterm/index.js';
export { xtermJs } from './dialects/xterm-js/index.js';
export type { SerializeOptions } from './serialize/options.js';
export type { XtermModes } from './dialects/xterm/state.js';
export type { AppearanceOptions, TerminalOptions } from './options.js';
export { CellReader, type PackedCell } from './read/cell-reader.js';
export { type Changes, ChangeTracker, type Viewport } from './read/change-tracker.js';
export { type FindOptions, findText } from './read/find.js';
export { ScreenView } from './read/screen-view.js';
export { wordAt, type WordOptions } from './read/word.js';
export type { Row, RowBackground, RowLook, Run } from './screen/types.js';
export { serialize } from './serialize/serialize.js';
export { Terminal } from './terminal.js';
export type {
  Colors,
  Cursor,
  CursorLook,
  DefaultCursor,
  Hotspot,
  HotspotColors,
  Region,
  Sprite,
} from './types.js';
