// From a file to the terminal output that it holds: the first stage of reading a log or a recording.
export { pictureIn } from './pictures.js';
export { describePrograms, ProgramWatch, SCREEN_SWITCH, type Stretch } from './programs.js';
export { type Container, type OutputOptions, OutputReader, readOutput } from './reader.js';
export { statedSize } from './stated-size.js';
export { type Header, type ScreenSize, sizeOf, type Step } from './steps.js';
