import type { Input } from '../../../core/index.js';
import { withReturns } from '../../../protocols/keys/index.js';
import { MAX_COUNT } from '../../../protocols/vtx/index.js';
import type { Dialect } from '../../dialect.js';
import type { Regions } from '../../emulation.js';
import type { Settings } from '../../settings.js';
import type { CursorLook } from '../../types.js';
import { PageEmulation } from '../page.js';
import { VTX_COMMANDS } from './commands.js';
import { HotspotStore } from './hotspot-store.js';
import { activate, listHotspots, trackPointer } from './hotspots.js';
import { encodeVtxKey } from './keys.js';
import { withBoxes } from './regions.js';
import { SpriteStore } from './sprite-store.js';
import { initialColors, initialModes, type Vtx, type VtxModes } from './state.js';
import { applyVtxPen } from './style.js';

class VtxEmulation extends PageEmulation<VtxModes> implements Vtx {
  readonly name = 'vtx';
  readonly maxCount = MAX_COUNT;
  readonly modes = initialModes();
  readonly spriteStore = new SpriteStore();
  readonly hotspotStore = new HotspotStore();
  override readonly regions: Regions = {
    sprites: () =>
      withBoxes(
        this,
        Array.from(this.spriteStore.shown.values(), ({ sprite }) => sprite),
      ),
    hotspots: () => listHotspots(this),
    activate: (index) => {
      activate(this, this.hotspotStore.list[index]!);
    },
  };

  constructor(settings: Settings) {
    super(settings);
    this.useCommands(VTX_COMMANDS);
    Object.assign(this.colors, initialColors());
    applyVtxPen(this);
  }

  input(event: Input): void {
    if (event.type === 'key') this.send(encodeVtxKey(event));
    else if (event.type === 'paste' || event.type === 'text') this.send(withReturns(event.text));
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
}

/** The VTX draft of July 2017: a growing page with scaled rows, sprites and hotspots. */
export const vtx: Dialect<VtxModes> = {
  name: 'vtx',
  defaultModes: /* @__PURE__ */ initialModes(),
  start: (settings) => new VtxEmulation(settings),
};
