export {
  asLatinKey,
  isKeyName,
  isKeypad,
  isKeystroke,
  Modifier,
  modifierBits,
  withoutAltGraph,
  withoutShiftedAlt,
  withReturns,
} from './meaning.js';
export { usCharacter, usCode } from './us-layout.js';
