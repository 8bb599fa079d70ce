// The numbers that reading and writing share. Each list is in the order of its parameter's values.
import type { VtxCommand } from '../../core/index.js';

/** The commands with one of these `op`s. */
export type CommandOf<Op extends VtxCommand['op']> = VtxCommand & { op: Op };

export const SCALES = [0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2] as const;
export const WIDTH_SCALES = [0.5, 1, 1.5, 2] as const;
export const BACKGROUND_KINDS = ['none', 'solid', 'horizontal', 'vertical'] as const;
export const CURSOR_SIZES = ['none', 'thin', 'thick', 'block'] as const;
export const ORIENTATIONS = ['horizontal', 'vertical'] as const;
export const PLANES = ['below', 'above'] as const;
export const ACTIONS = ['send', 'link'] as const;
export const PAGE_ATTRIBUTES = [
  'cursor-color',
  'cursor-size',
  'cursor-orientation',
  'border-color',
  'page-color',
  'hover-colors',
  'click-colors',
] as const;

export type PageAttribute = (typeof PAGE_ATTRIBUTES)[number];

export const DEFAULT_HOVER = { fg: 15, bg: 4 } as const;
export const DEFAULT_CLICK = { fg: 4, bg: 15 } as const;

export const MAX_COLOR = 255;

/** The largest count or coordinate, as in the original client. */
export const MAX_COUNT = 999;

/** Of a sprite or a definition: the largest value of a parameter. */
export const MAX_NUMBER = 0x7fffffff;

/** A hotspot's type, width, height and highlight come before its characters. */
export const HOTSPOT_HEAD = 4;

/** What the tokenizer's 4,096 parameters leave. */
export const MAX_HOTSPOT_CHARACTERS = 4092;

/** The tokenizer's limit on the data of a control string. */
export const MAX_DEFINITION_LENGTH = 8_388_608;

export const SVG_URI = 'data:image/svg+xml;base64,';
