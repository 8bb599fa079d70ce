export {
  detectKind,
  type DetectKindOptions,
  type FileGuess,
  type FileKind,
} from './detect-kind.js';
export { readRecording, type ReadRecordingOptions, type Recording } from './read-recording.js';
