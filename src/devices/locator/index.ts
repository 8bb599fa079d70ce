export {
  encodeLocatorController,
  encodeLocatorKeys,
  encodeLocatorMode,
  encodeLocatorRectangle,
  encodeLocatorReport,
  encodeLocatorRequest,
  encodeLocatorTransitions,
  type LocatorKeyDefinition,
  type LocatorKeysOptions,
  type LocatorModeOptions,
} from './host/encode.js';
export {
  LocatorReportDecoder,
  type LocatorReportDecoderEvent,
  type LocatorReportDecoderOptions,
} from './host/report-decoder.js';
export { Locator } from './locator.js';
export { type LocatorSession, type LocatorSessionEvents, LocatorSessions } from './sessions.js';
export type {
  LocatorCursor,
  LocatorMode,
  LocatorOptions,
  LocatorState,
  LocatorUnits,
} from './types.js';
export { LocatorAddon, type LocatorAddonOptions } from './xterm-js/addon.js';
export type { XtermJsDisposable, XtermJsTerminal } from './xterm-js/terminal.js';
