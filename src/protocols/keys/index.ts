export {
  asLatinKey,
  isKeyName,
  isKeypad,
  isKeystroke,
  Modifier,
  modifierBits,
  withoutAltGraph,
  withReturns,
} from './meaning.js';
export { usCharacter, usCode } from './us-layout.js';
