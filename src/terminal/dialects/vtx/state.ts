import type { Page } from '../../commands/page/context.js';
import type { Settings } from '../../emulation.js';
import type { Colors } from '../../types.js';
import type { Hotspots } from './hotspots.js';
import type { Sprites } from './sprites.js';

/** The modes of the {@link vtx} dialect. */
export interface VtxModes {
  /** `CSI ? 50 h`. Off is BBS mode: bold means bright, LF returns, ED 2 homes, colour 0 is opaque. */
  realAnsi: boolean;
  /** `CSI 1 ; s ^`. */
  cursorSize: 'none' | 'thin' | 'thick' | 'block';
  /** `CSI 2 ; o ^`. */
  cursorOrientation: 'horizontal' | 'vertical';
}

export const DEFAULT_MODES: Readonly<VtxModes> = {
  realAnsi: false,
  cursorSize: 'thick',
  cursorOrientation: 'horizontal',
};

/** What VTX's own commands work on. */
export interface Vtx extends Page {
  readonly settings: Settings;
  readonly modes: VtxModes;
  readonly colors: Colors;
  readonly spriteStore: Sprites;
  readonly hotspotStore: Hotspots;
}
