import { DEFAULT_CLICK, DEFAULT_HOVER } from '../../../protocols/vtx/index.js';
import type { Page } from '../../commands/page/context.js';
import type { Settings } from '../../settings.js';
import type { Colors } from '../../types.js';
import type { HotspotStore } from './hotspot-store.js';
import type { SpriteStore } from './sprite-store.js';

/** The modes of the {@link vtx} dialect. */
export interface VtxModes {
  /** `CSI ? 50 h`. Off is BBS mode: bold means bright, LF returns, ED 2 homes, colour 0 is opaque. */
  realAnsi: boolean;
  /** `CSI 1 ; s ^`. */
  cursorSize: 'none' | 'thin' | 'thick' | 'block';
  /** `CSI 2 ; o ^`. */
  cursorOrientation: 'horizontal' | 'vertical';
}

export function initialModes(): VtxModes {
  return { realAnsi: false, cursorSize: 'thick', cursorOrientation: 'horizontal' };
}

/** The colours that VTX adds to those of any page. */
export function initialColors(): Partial<Colors> {
  return {
    border: 0,
    hotspotHover: Object.freeze({ ...DEFAULT_HOVER }),
    hotspotClick: Object.freeze({ ...DEFAULT_CLICK }),
  };
}

/** What VTX's own commands work on. */
export interface Vtx extends Page {
  readonly settings: Settings;
  readonly modes: VtxModes;
  readonly colors: Colors;
  readonly spriteStore: SpriteStore;
  readonly hotspotStore: HotspotStore;
}
