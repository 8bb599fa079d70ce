import type { Hotspot } from '../../types.js';

export const MAX_HOTSPOTS = 4096;

export type StoredHotspot = Omit<Hotspot, 'box' | 'state'>;

/** The hotspots of a page, oldest first, and what the pointer is doing to them. */
export class HotspotStore {
  list: StoredHotspot[] = [];
  hovered: StoredHotspot | undefined;
  pressed: StoredHotspot | undefined;
  buttonDown = false;
  /** The limit has been reported since the list was last cleared. */
  full = false;

  clear(): void {
    this.list = [];
    this.hovered = this.pressed = undefined;
    this.full = false;
  }

  stateOf(hotspot: StoredHotspot): Hotspot['state'] {
    if (hotspot !== this.hovered) return 'idle';
    return hotspot === this.pressed ? 'pressed' : 'hover';
  }
}
