/** What a pen or a mouse sends beside its place. Each field is present where the format has it. */
export interface PenState {
  /** Whether the pen is close enough for its place to be true. A far one holds no button. */
  near?: boolean;
  /** In the device's own steps, from 0. */
  pressure?: number;
  /** The lean along x, in the device's own steps. */
  tiltX?: number;
  /** The lean along y. */
  tiltY?: number;
  /** Steps of the wheel since the last packet. A mouse sends -1 for one step up. */
  wheel?: number;
}

/** The fields of one packet, before axis directions and `buttonoffset` apply. */
export interface DigitizerPacket extends PenState {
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
export interface Sample extends PenState {
  type: 'sample';
  /** Counts to the right; a running total for a relative device. */
  x: number;
  /** Counts upward; a running total for a relative device. */
  y: number;
  /** The button held, after `buttonoffset`; 0 for none. With `button_type = mask`, a bit for each. */
  button: number;
  /** Whether this sample counts as a new press, after debounce. */
  press: boolean;
  /** The fields as they were sent. */
  packet: DigitizerPacket;
}

/** What the packet decoder, the driver, registration and tracing report. */
export type DigitizerProblemCode =
  | 'skipped-bytes'
  | 'truncated-packet'
  | 'incomplete-action'
  | 'line-error'
  | 'too-few-vertices'
  | 'unused-button'
  | 'invalid-polygon'
  | 'not-snapped'
  | 'doubtful-border'
  | 'doubtful-registration'
  | 'doubtful-layer';

/** What the digitizer functions throw. */
export type DigitizerErrorCode =
  | 'invalid-dgt'
  | 'invalid-control-points'
  | 'invalid-hex-dump'
  | 'invalid-layer'
  | 'port-unavailable'
  | 'device-silent'
  | 'device-lost';
