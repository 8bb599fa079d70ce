import type { PointerInput } from '../../../events/index.js';
import type { Sequence } from '../../../tokenizer/index.js';
import type { Hotspot } from '../../types.js';
import { anchorAtCursor, withBoxes } from './regions.js';
import type { Vtx } from './state.js';

const MAX_HOTSPOTS = 4096;
const FIRST_CHARACTER = 4;
const LEFT_BUTTON = 1;

export class Hotspots {
  list: Omit<Hotspot, 'box' | 'state'>[] = [];
  /** Indexes into the list, or -1. */
  hovered = -1;
  pressed = -1;
  buttonDown = false;
  /** The limit has been reported since the list was last cleared. */
  full = false;

  clear(): void {
    this.list = [];
    this.hovered = this.pressed = -1;
    this.full = false;
  }
}

export function readHotspots(vtx: Vtx): Hotspot[] {
  const { list, hovered, pressed } = vtx.hotspotStore;
  const active = hovered === pressed ? 'pressed' : 'hover';
  return withBoxes(vtx, list).map((hotspot, i) => ({
    ...hotspot,
    state: i === hovered ? active : 'idle',
  }));
}

/**
 * `CSI t ; w ; h ; l ; code ... \`: makes a hotspot at the cursor that sends a string (t = 0) or
 * opens a link (t = 1), highlighted if l is 1. With one parameter or none, clears all hotspots.
 */
export function defineHotspot(vtx: Vtx, sequence: Sequence): void {
  const store = vtx.hotspotStore;
  const type = sequence.param(0);
  if (sequence.length < 2) store.clear();
  else if (sequence.length < FIRST_CHARACTER || type > 1) vtx.decline();
  else if (store.list.length < MAX_HOTSPOTS) {
    const codes: number[] = [];
    for (let i = FIRST_CHARACTER; i < sequence.length; i++) {
      const code = sequence.param(i, -1);
      if (code >= 0) codes.push(code > 0x10ffff ? 0xfffd : code);
    }
    store.list.push({
      ...anchorAtCursor(vtx, sequence, 1),
      action: type ? 'link' : 'send',
      text: String.fromCodePoint(...codes),
      highlight: sequence.param(3) === 1,
    });
  } else if (!store.full) {
    store.full = true;
    vtx.report('too-many-hotspots', `Dropped hotspots: a page holds at most ${MAX_HOTSPOTS}`);
  }
}

/** A click is a press and a release of the left button on the same hotspot. */
export function trackPointer(vtx: Vtx, { x, y, buttons }: PointerInput): void {
  const store = vtx.hotspotStore;
  const buttonDown = (buttons & LEFT_BUTTON) !== 0;
  store.hovered = withBoxes(vtx, store.list).findIndex(
    ({ box }) => x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height,
  );
  if (buttonDown === store.buttonDown) return;
  const clicked = store.pressed === store.hovered ? store.list[store.pressed] : undefined;
  store.buttonDown = buttonDown;
  store.pressed = buttonDown ? store.hovered : -1;
  if (clicked?.action === 'link') vtx.emit({ type: 'link', url: clicked.text });
  else if (clicked) vtx.send(clicked.text);
}
