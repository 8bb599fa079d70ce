/** A button of the locator. On a stylus, left is the barrel and middle the tip. */
export type LocatorButton = 'left' | 'middle' | 'right' | 'fourth';

/** A locator report (DECLRP), as the host sees it. */
export interface LocatorReport {
  type: 'locator-report';
  /** What caused it. `outside` is a filter rectangle; `unavailable` has no position or buttons. */
  event: 'unavailable' | 'request' | 'down' | 'up' | 'outside';
  /** The button that went down or up. */
  button?: LocatorButton;
  /** The buttons held, as in a pointer event: 1 left, 2 right, 4 middle, 8 fourth. */
  buttons: number;
  /** In cells or pixels, from 1. Absent where the position is undefined. */
  row?: number;
  /** In cells or pixels, from 1. Absent where the position is undefined. */
  col?: number;
  /** Absent unless the terminal sent it. */
  page?: number;
}

/** The answer to `CSI ? 55 n`. */
export interface LocatorStatus {
  type: 'locator-status';
  /** `busy`: another session has the device in controller mode. */
  status: 'ready' | 'none' | 'busy';
}

/** The answer to `CSI ? 56 n`. */
export interface LocatorIdentity {
  type: 'locator-identity';
  device: 'unknown' | 'mouse' | 'tablet';
}

/** Bytes from a terminal that are not the locator's: keys, pastes and other replies, unchanged. */
export interface KeyData {
  type: 'key-data';
  bytes: Uint8Array;
}

/** Bytes that cross the locator port in controller mode. */
export interface LocatorPortData {
  type: 'locator-port';
  /** A locator gives `to-device` events and takes `from-device` events. */
  direction: 'to-device' | 'from-device';
  bytes: Uint8Array;
}

/** The events of the locator module. */
export type LocatorEvent =
  LocatorReport | LocatorStatus | LocatorIdentity | KeyData | LocatorPortData;

/** What the locator and the report decoder report. */
export type LocatorProblemCode =
  | 'invalid-locator-control'
  | 'invalid-locator-keys'
  | 'invalid-locator-report'
  // No longer reported: reading stops at a request, so only one can wait.
  | 'too-many-graphics-requests'
  | 'input-silo-full'
  | 'locator-port-busy'
  | 'too-much-held-data';
