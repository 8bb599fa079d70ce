import type { PointerInput, VtxHotspot } from '../../../core/index.js';
import type { Sequence } from '../../../protocols/tokenizer/index.js';
import { readHotspot } from '../../../protocols/vtx/index.js';
import type { Hotspot } from '../../types.js';
import { MAX_HOTSPOTS, type StoredHotspot } from './hotspot-store.js';
import { cursorCell, withBoxes } from './regions.js';
import type { Vtx } from './state.js';

const LEFT_BUTTON = 1;

export function listHotspots(vtx: Vtx): Hotspot[] {
  const store = vtx.hotspotStore;
  const hotspots = store.list.map((hotspot) => ({ ...hotspot, state: store.stateOf(hotspot) }));
  return withBoxes(vtx, hotspots);
}

function add(vtx: Vtx, { width, height, action, text, highlight }: VtxHotspot): void {
  const store = vtx.hotspotStore;
  if (store.list.length < MAX_HOTSPOTS) {
    store.list.push({ ...cursorCell(vtx), width, height, action, text, highlight });
  } else if (!store.full) {
    store.full = true;
    vtx.report('too-many-hotspots', `Dropped hotspots: a page holds at most ${MAX_HOTSPOTS}`);
  }
}

/**
 * `CSI t ; w ; h ; l ; code ... \`: makes a hotspot at the cursor that sends a string (t = 0) or
 * opens a link (t = 1), highlighted if l is 1. With one parameter or none, clears all hotspots.
 */
export function defineHotspot(vtx: Vtx, sequence: Sequence): void {
  const command = readHotspot(sequence);
  if (!command) vtx.decline();
  else if (command.op === 'clear-hotspots') vtx.hotspotStore.clear();
  else add(vtx, command);
}

/** Does what a click does. */
export function activate(vtx: Vtx, { action, text }: StoredHotspot): void {
  if (action === 'link') vtx.emit({ type: 'link', url: text });
  else vtx.send(text);
}

/** A click is a press and a release of the left button on the same hotspot. */
export function trackPointer(vtx: Vtx, { x, y, buttons }: PointerInput): void {
  const store = vtx.hotspotStore;
  const buttonDown = (buttons & LEFT_BUTTON) !== 0;
  const index = withBoxes(vtx, store.list).findIndex(
    ({ box }) => x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height,
  );
  store.hovered = store.list[index];
  if (buttonDown === store.buttonDown) return;
  if (store.pressed && store.pressed === store.hovered) activate(vtx, store.pressed);
  store.buttonDown = buttonDown;
  store.pressed = buttonDown ? store.hovered : undefined;
}
