/**
 * The DEC locator: a mouse or tablet for a terminal, and the host's side of its reports.
 *
 * @module locator
 */
export {
  encodeLocatorController,
  encodeLocatorKeys,
  encodeLocatorMode,
  encodeLocatorRectangle,
  encodeLocatorReport,
  encodeLocatorRequest,
  encodeLocatorTransitions,
  Locator,
  LocatorAddon,
  type LocatorAddonOptions,
  type LocatorCursor,
  type LocatorKeyDefinition,
  type LocatorKeysOptions,
  type LocatorMode,
  type LocatorModeOptions,
  type LocatorOptions,
  LocatorReportDecoder,
  type LocatorReportDecoderEvent,
  type LocatorReportDecoderOptions,
  type LocatorSession,
  type LocatorSessionEvents,
  LocatorSessions,
  type LocatorState,
  type LocatorUnits,
  type XtermJsDisposable,
  type XtermJsTerminal,
} from '../devices/locator/index.js';
