export { type LinePattern, RegisWriter } from './encode.js';
export { WorkBudget } from './budget.js';
export { DEFAULT_COLORS } from './colors.js';
export {
  type CharacterCell,
  inCell,
  type Ink,
  outlineOfCell,
  type RegisOutput,
  stepsBetween,
  type Stroke,
} from './output.js';
export { dropsCommand, RegisReader } from './reader.js';
export { type Point, Scale, SCREEN_HEIGHT, SCREEN_WIDTH } from './screen.js';
export { type RegisScreen, RegisSession, Restore } from './session.js';
export { ALL_PLANES, PATTERN_BITS, SOLID } from './state.js';
