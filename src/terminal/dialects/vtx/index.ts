import type { Input } from '../../../events/index.js';
import type { Settings } from '../../emulation.js';
import type { CursorLook, Dialect, Hotspot, Sprite } from '../../types.js';
import { PageEmulation } from '../page.js';
import { VTX_COMMANDS } from './commands.js';
import { Hotspots, readHotspots, trackPointer } from './hotspots.js';
import { encodeVtxKey } from './keys.js';
import { DEFAULT_CLICK, DEFAULT_HOVER } from './page.js';
import { withBoxes } from './regions.js';
import { Sprites } from './sprites.js';
import { DEFAULT_MODES, type Vtx, type VtxModes } from './state.js';
import { applyVtxPen } from './style.js';

class VtxEmulation extends PageEmulation<VtxModes> implements Vtx {
  /** As in the original client. */
  readonly maxCount = 999;
  readonly modes = { ...DEFAULT_MODES };
  readonly spriteStore = new Sprites();
  readonly hotspotStore = new Hotspots();

  constructor(settings: Settings) {
    super(settings, VTX_COMMANDS);
    this.colors.border = 0;
    this.colors.hotspotHover = DEFAULT_HOVER;
    this.colors.hotspotClick = DEFAULT_CLICK;
    applyVtxPen(this);
  }

  input(event: Input): void {
    if (event.type === 'key') this.send(encodeVtxKey(event));
    else if (event.type === 'paste') this.send(event.text.replace(/\r?\n/g, '\r'));
    else if (event.type === 'pointer') trackPointer(this, event);
  }

  cursorLook(): CursorLook {
    const { cursorSize, cursorOrientation } = this.modes;
    const line = cursorOrientation === 'vertical' ? 'bar' : 'underline';
    return {
      visible: cursorSize !== 'none',
      shape: cursorSize === 'block' ? 'block' : line,
      thick: cursorSize === 'thick',
      blink: true,
    };
  }

  override sprites(): Sprite[] {
    const shown = Array.from(this.spriteStore.shown.values(), ({ sprite }) => sprite);
    return withBoxes(this, shown);
  }

  override hotspots(): Hotspot[] {
    return readHotspots(this);
  }
}

/** The VTX draft of July 2017: a growing page with scaled rows, sprites and hotspots. */
export const vtx: Dialect<VtxModes> = {
  name: 'vtx',
  defaultModes: DEFAULT_MODES,
  start: (settings) => new VtxEmulation(settings),
};
