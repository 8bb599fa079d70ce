/** One reading of a digitizer. */
export interface Sample {
  type: 'sample';
  /** Counts to the right; a running total for a relative device. */
  x: number;
  /** Counts upward; a running total for a relative device. */
  y: number;
  /** The button held, after `buttonoffset`; 0 for none. */
  button: number;
  /** Whether this sample counts as a new press, after debounce. */
  press: boolean;
  /** The fields as they were sent. */
  packet: { x: number; y: number; code?: number; pressed?: boolean };
}

/** What the packet decoder reports. */
export type DigitizerProblemCode = 'truncated-packet';

/** What the digitizer functions throw. */
export type DigitizerErrorCode = 'invalid-dgt';
