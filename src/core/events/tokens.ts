/** A parameter of a sequence: `null` where it is omitted, an array where it has colon parts. */
export type Param = number | null | readonly (number | null)[];

/** A run of printable characters. */
export interface TextToken {
  type: 'text';
  text: string;
}

/** A C0 or C1 control character, or DEL. */
export interface ControlToken {
  type: 'control';
  code: number;
}

/** An escape sequence: `ESC ( B` has the intermediates `(` and the final `B`. */
export interface EscToken {
  type: 'esc';
  intermediates: string;
  final: string;
}

/** A control sequence. `CSI m` has the params `[]`, `CSI 0;_` `[0, null]`, `CSI 4:3 m` `[[4, 3]]`. */
export interface CsiToken {
  type: 'csi';
  /** One of `<`, `=`, `>` and `?`, or empty. */
  prefix: string;
  params: readonly Param[];
  intermediates: string;
  final: string;
}

/** A device control string: a header like a control sequence's, then data. */
export interface DcsToken extends Omit<CsiToken, 'type'> {
  type: 'dcs';
  data: string;
}

/** A control string without a header. `data` holds neither the introducer nor the terminator. */
export interface StringToken {
  type: 'osc' | 'apc' | 'pm' | 'sos';
  data: string;
}

/** One unit of a terminal's byte stream. */
export type Token = TextToken | ControlToken | EscToken | CsiToken | DcsToken | StringToken;

/** What the tokenizer reports. In each case the sequence is dropped. */
export type TokenizerProblemCode =
  'malformed-sequence' | 'truncated-sequence' | 'too-many-params' | 'sequence-too-long';
