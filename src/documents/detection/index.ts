export {
  detectKind,
  type DetectKindOptions,
  type FileGuess,
  type FileKind,
} from './detect-kind.js';
