// What the extensions that show images share.
export { bytesOf, MemoryBudget, WorkBudget } from './budgets.js';
export { findFootprint, type Footprint, moveDown, moveRightOf } from './footprint.js';
export { type Area, emptyBitmap, isClear, padded, underlay } from './pixels.js';
