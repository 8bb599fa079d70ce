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
  readRecording,
  type ReadRecordingOptions,
  type Recording,
} from '../documents/files/index.js';
