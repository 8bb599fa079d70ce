export { CrosshairLink, ENTER_MODE, REPORTED_SIZE, spellPosition, TEKTRONIX_MODE } from './mode.js';
export { TektronixDecoder } from './decoder.js';
export { HEIGHT, TEXT_SIZES, type TextSize, WIDTH } from './device.js';
export { PageWriter } from './encode.js';
export { SavedTextFilter } from './saved-text.js';
export { isFlowControl, TektronixTerminal } from './terminal.js';
