/**
 * A headless terminal: the host's bytes to screen state, and the user's input to bytes.
 *
 * @module terminal
 */
export type { Color, Link, Style, Theme } from '../style/index.js';
export {
  type AppearanceOptions,
  type Cell,
  CellReader,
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
  type XtermModes,
} from '../terminal/index.js';
