/**
 * What kind of terminal output a file holds, and recordings of it.
 *
 * @module files
 */
export {
  detectKind,
  type DetectKindOptions,
  type FileGuess,
  type FileKind,
} from '../documents/detection/index.js';
export {
  readRecording,
  type ReadRecordingOptions,
  type Recording,
  RecordingPlayer,
} from '../documents/recordings/index.js';
