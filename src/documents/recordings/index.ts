export { hasLostLines } from './lost-lines.js';
export type { ReadRecordingOptions } from './options.js';
export { readRecording, type Recording, RecordingPlayer } from './player.js';
export {
  count,
  countAddresses,
  linesBeforeClear,
  placesText,
  SAMPLE_LENGTH,
  type Screens,
  splitScreens,
  withoutSequences,
} from './screens.js';
