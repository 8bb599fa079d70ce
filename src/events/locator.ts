/** Bytes for the device on the locator port, in controller mode. */
export interface LocatorPortData {
  type: 'locator-port';
  bytes: Uint8Array;
}

/** The events of the locator module. */
export type LocatorEvent = LocatorPortData;

/** What the locator reports. */
export type LocatorProblemCode = 'invalid-locator-control';
