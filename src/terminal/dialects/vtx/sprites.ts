import type { VtxSprite } from '../../../core/index.js';
import type { Sequence } from '../../../protocols/tokenizer/index.js';
import { readDefinition, readSprite, spriteToDataUri } from '../../../protocols/vtx/index.js';
import { cursorCell } from './regions.js';
import { MAX_SPRITE_BYTES, MAX_SPRITES } from './sprite-store.js';
import type { Vtx } from './state.js';

function reportFull(vtx: Vtx): void {
  const limits = `${MAX_SPRITES} of them, and ${MAX_SPRITE_BYTES} bytes in all`;
  vtx.report('too-many-sprites', `Dropped a sprite: a page holds at most ${limits}`);
}

/**
 * `APC 0 ; n ; data ST`: defines sprite n as an SVG in Base64, bare or as a data URI. `APC 0 ; n ST`
 * clears that definition, and `APC 0 ST` all. Shown copies stay.
 */
export function defineSprite(vtx: Vtx, _sequence: Sequence, data: string): void {
  const store = vtx.spriteStore;
  const command = readDefinition(data);
  if (!command) vtx.decline();
  else if (command.type === 'problem') vtx.emit(command);
  else if (command.op === 'clear-definitions') store.undefineAll();
  else if (command.op === 'clear-definition') store.undefine(command.definition);
  else if (!store.define(command.definition, spriteToDataUri(command))) reportFull(vtx);
}

function show(vtx: Vtx, { id, definition, width, height, plane }: VtxSprite): void {
  const picture = vtx.spriteStore.definitions.get(definition);
  if (!picture) {
    vtx.report('invalid-sprite', `Cannot show sprite ${id}: definition ${definition} is missing`);
    return;
  }
  const sprite = { ...cursorCell(vtx), width, height, id, definition, image: picture.image, plane };
  if (!vtx.spriteStore.show(sprite, picture)) reportFull(vtx);
}

/**
 * `CSI 0 ; s ; n ; w ; h ; z _`: shows definition n as sprite s at the cursor, w by h cells, below
 * (z = 0) or above the text. `CSI 0 ; s _` removes sprite s, and `CSI 0 ; _` all.
 */
export function showSprite(vtx: Vtx, sequence: Sequence): void {
  const command = readSprite(sequence);
  if (!command) vtx.decline();
  else if (command.op === 'remove-sprites') vtx.spriteStore.removeAll();
  else if (command.op === 'remove-sprite') vtx.spriteStore.remove(command.id);
  else show(vtx, command);
}
