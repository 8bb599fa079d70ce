/**
 * A headless terminal: the host's bytes to screen state, and the user's input to bytes.
 *
 * @module terminal
 */
export type { Cell, Color, Link, Style } from '../core/index.js';
export type { Theme } from '../style/index.js';
export {
  type AppearanceOptions,
  CellReader,
  type PackedCell,
  type Changes,
  ChangeTracker,
  type Colors,
  type Cursor,
  type CursorLook,
  type DefaultCursor,
  type Dialect,
  type FindOptions,
  findText,
  type Hotspot,
  type HotspotColors,
  type Region,
  type Row,
  type RowBackground,
  type RowLook,
  type Run,
  type ScreenView,
  serialize,
  type Sprite,
  Terminal,
  type TerminalOptions,
  type Viewport,
  type VtModes,
  vtx,
  type VtxModes,
  wordAt,
  type WordOptions,
  xterm,
  xtermJs,
  type SerializeOptions,
  type XtermModes,
} from '../terminal/index.js';
export { ambiguousAsWide, type WidthFunction } from '../text/index.js';
