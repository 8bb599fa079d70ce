// The dialect lives beside the others, and is published with the art that needs it.
export { ansiSys } from '../terminal/dialects/ansi-sys/index.js';
export type { AnsiSysModes } from '../terminal/dialects/ansi-sys/state.js';
