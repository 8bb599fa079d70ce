/** The fields of one packet, before axis directions and `buttonoffset` apply. */
export interface DigitizerPacket {
  /** The x field, with its sign. */
  x: number;
  /** The y field, with its sign. */
  y: number;
  /** The button field. Absent when an ASCII packet names no button. */
  code?: number;
  /** The press flag, in a format that has one. */
  pressed?: boolean;
}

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
  packet: DigitizerPacket;
}

/** What the packet decoder reports. */
export type DigitizerProblemCode = 'skipped-bytes' | 'truncated-packet';

/** What the digitizer functions throw. */
export type DigitizerErrorCode =
  | 'invalid-dgt'
  | 'invalid-control-points'
  | 'invalid-hex-dump'
  | 'port-unavailable'
  | 'device-silent'
  | 'device-lost';
