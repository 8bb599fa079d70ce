// The one reading of VTX's own sequences, for the decoder and the dialect alike. A reader returns
// nothing for a form that the draft lacks. A value out of range counts as in the original client.
import type { Problem } from '../../core/index.js';
import { isBase64 } from './svg.js';
import {
  ACTIONS,
  BACKGROUND_KINDS,
  type CommandOf,
  CURSOR_SIZES,
  DEFAULT_CLICK,
  DEFAULT_HOVER,
  HOTSPOT_HEAD,
  MAX_COLOR,
  MAX_COUNT,
  MAX_NUMBER,
  ORIENTATIONS,
  PAGE_ATTRIBUTES,
  type PageAttribute,
  PLANES,
  SCALES,
  SVG_URI,
  WIDTH_SCALES,
} from './wire.js';

/** The parameters of a control sequence. The parser's `Sequence` is one. */
export interface Params {
  readonly length: number;
  param(index: number, fallback?: number): number;
  /** Hears of a value that is above its greatest. */
  outOfRange?(name: string, value: number, max: number): void;
}

const OMITTED = -1;
const MAX_CODE_POINT = 0x10ffff;
const REPLACEMENT_CHARACTER = 0xfffd;

function readValue(params: Params, index: number, name: string, max: number, fallback = 0): number {
  const value = params.param(index, fallback);
  if (value > max) params.outOfRange?.(name, value, max);
  return value;
}

/** Past the last choice, the result is `otherwise`, or else the choices start over. */
function readChoice<T>(
  params: Params,
  index: number,
  name: string,
  choices: readonly T[],
  { omitted = choices[0]!, otherwise }: { omitted?: NoInfer<T>; otherwise?: NoInfer<T> } = {},
): T {
  const value = readValue(params, index, name, choices.length - 1, choices.indexOf(omitted));
  return choices[value] ?? otherwise ?? choices[value % choices.length]!;
}

function readColor(params: Params, index: number, fallback = 0): number {
  return readValue(params, index, 'colour', MAX_COLOR, fallback) % (MAX_COLOR + 1);
}

/** The width at `index` and the height after it. 0 means 1, as for any count. */
function readSize(params: Params, index: number): { width: number; height: number } {
  return {
    width: Math.min(readValue(params, index, 'width', MAX_COUNT) || 1, MAX_COUNT),
    height: Math.min(readValue(params, index + 1, 'height', MAX_COUNT) || 1, MAX_COUNT),
  };
}

/** `CSI s ; w [` */
export function readRowSize(params: Params): CommandOf<'row-size'> {
  const fullSize = { omitted: 1, otherwise: 1 };
  return {
    type: 'vtx',
    op: 'row-size',
    scale: readChoice<number>(params, 0, 'row scale', SCALES, fullSize),
    widthScale: readChoice<number>(params, 1, 'row width', WIDTH_SCALES, fullSize),
  };
}

/** `CSI c1 ; c2 ; s ]` */
export function readRowBackground(params: Params): CommandOf<'row-background'> {
  const head = { type: 'vtx', op: 'row-background' } as const;
  const kind = readChoice(params, 2, 'background style', BACKGROUND_KINDS, { otherwise: 'none' });
  if (kind === 'none') return { ...head, kind };
  const from = readColor(params, 0);
  if (kind === 'solid') return { ...head, kind, from };
  return { ...head, kind, from, to: readColor(params, 1) };
}

/** `CSI n ; value ^` */
export function readPageAttribute(params: Params): CommandOf<PageAttribute> | undefined {
  const op = params.length > 0 ? PAGE_ATTRIBUTES[params.param(0)] : undefined;
  switch (op) {
    case undefined:
      return undefined;
    case 'cursor-color':
      return { type: 'vtx', op, color: readColor(params, 1, 7) };
    case 'border-color':
    case 'page-color':
      return { type: 'vtx', op, color: readColor(params, 1) };
    case 'cursor-size': {
      const size = readChoice(params, 1, 'cursor size', CURSOR_SIZES, { omitted: 'thick' });
      return { type: 'vtx', op, size };
    }
    case 'cursor-orientation':
      return { type: 'vtx', op, orientation: readChoice(params, 1, 'orientation', ORIENTATIONS) };
    case 'hover-colors':
    case 'click-colors': {
      const { fg, bg } = op === 'hover-colors' ? DEFAULT_HOVER : DEFAULT_CLICK;
      return { type: 'vtx', op, fg: readColor(params, 1, fg), bg: readColor(params, 2, bg) };
    }
  }
}

/** `CSI 0 ; s ; n ; w ; h ; z _`, `CSI 0 ; s _` and `CSI 0 ; _` */
export function readSprite(
  params: Params,
): CommandOf<'show-sprite' | 'remove-sprite' | 'remove-sprites'> | undefined {
  if (params.length === 0 || params.param(0) !== 0) return undefined;
  if (params.length < 3) {
    const id = params.param(1, OMITTED);
    if (id === OMITTED) return { type: 'vtx', op: 'remove-sprites' };
    return { type: 'vtx', op: 'remove-sprite', id };
  }
  return {
    type: 'vtx',
    op: 'show-sprite',
    id: params.param(1),
    definition: params.param(2),
    ...readSize(params, 3),
    plane: readChoice(params, 5, 'plane', PLANES, { otherwise: 'above' }),
  };
}

/** `CSI t ; w ; h ; l ; code ... \`, `CSI t \` and `CSI \` */
export function readHotspot(params: Params): CommandOf<'hotspot' | 'clear-hotspots'> | undefined {
  if (params.length < 2) return { type: 'vtx', op: 'clear-hotspots' };
  const action = ACTIONS[params.param(0)];
  if (!action || params.length < HOTSPOT_HEAD) return undefined;
  const codes: number[] = [];
  for (let i = HOTSPOT_HEAD; i < params.length; i++) {
    const code = readValue(params, i, 'character code', MAX_CODE_POINT, OMITTED);
    if (code !== OMITTED) codes.push(code > MAX_CODE_POINT ? REPLACEMENT_CHARACTER : code);
  }
  return {
    type: 'vtx',
    op: 'hotspot',
    action,
    text: String.fromCodePoint(...codes),
    ...readSize(params, 1),
    highlight: readValue(params, 3, 'highlight', 1) === 1,
  };
}

function invalidSprite(definition: number, reason: string): Problem {
  const message = `Dropped sprite ${definition}: ${reason}`;
  return { type: 'problem', code: 'invalid-sprite', message };
}

/** The data of `APC 0 ; n ; data ST`, `APC 0 ; n ST` and `APC 0 ST`. A picture stays in Base64. */
export function readDefinition(
  data: string,
): CommandOf<'define-sprite' | 'clear-definition' | 'clear-definitions'> | Problem | undefined {
  const header = /^0(?:$|;(\d{0,10})(?:$|;))/.exec(data);
  if (!header) return undefined;
  const [{ length: headerLength }, digits = ''] = header;
  const definition = Number(digits);
  if (definition > MAX_NUMBER) {
    return invalidSprite(definition, `no sequence can show a number above ${MAX_NUMBER}`);
  }
  const source = data.slice(headerLength).replace(/\s+/g, '');
  if (source === '') {
    if (digits === '') return { type: 'vtx', op: 'clear-definitions' };
    return { type: 'vtx', op: 'clear-definition', definition };
  }
  const base64 = source.startsWith(SVG_URI) ? source.slice(SVG_URI.length) : source;
  if (isBase64(base64)) return { type: 'vtx', op: 'define-sprite', definition, base64 };
  return invalidSprite(definition, `it is neither Base64 nor a ${SVG_URI} URI`);
}
