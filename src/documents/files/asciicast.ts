// asciinema's recordings, versions 2 and 3: a header, then one JSON array for each event.
import { type Problem, VtwireError } from '../../core/index.js';
import type { Theme } from '../../style/index.js';
import type { ScreenSize } from '../formats/index.js';

/** The most that a terminal takes, either way. */
const MAX_SIZE = 1000;

export interface Asciicast {
  size: ScreenSize;
  title?: string;
  theme?: Theme;
  /** Output and resizes, in order. */
  steps: (string | ScreenSize)[];
  problems: Problem[];
}

type Fields = Readonly<Partial<Record<string, unknown>>>;

function parseJson(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

const fieldsOf = (value: unknown): Fields => Object(value ?? {}) as Fields;

function headerOf(text: string): Fields {
  return fieldsOf(parseJson(/^\s*(\{.*)/.exec(text)?.[1] ?? ''));
}

/** The version of the asciicast that starts with this text, if it is one. A JSON log is not. */
export function asciicastVersion(text: string): number | undefined {
  const { version, width, term } = headerOf(text);
  if (version === 2 && width !== undefined) return version;
  if (version === 3 && fieldsOf(term).cols !== undefined) return version;
  return /^\s*\{\s*"version":\s*1,\s*"width":[^]{0,4096}"stdout":/.test(text) ? 1 : undefined;
}

function sizeOf(cols: unknown, rows: unknown): ScreenSize | undefined {
  const fits = (value: unknown): value is number =>
    typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= MAX_SIZE;
  return fits(cols) && fits(rows) ? { cols, rows } : undefined;
}

function themeOf({ fg, bg, palette }: Fields): Theme | undefined {
  const isColor = (value: unknown): value is string =>
    typeof value === 'string' && /^#[\da-f]{6}$/i.test(value);
  const colors = typeof palette === 'string' ? palette.split(':').slice(0, 16) : [];
  if (!isColor(fg) || !isColor(bg) || !colors.every(isColor)) return undefined;
  // Eight colours serve as the bright ones too.
  const sixteen = colors.length === 8 ? [...colors, ...colors] : colors;
  return { foreground: fg, background: bg, cursor: fg, palette: sixteen };
}

/** Input, markers and the exit status give no step; a damaged event gives `undefined`. */
function stepsOf(line: string): (string | ScreenSize)[] | undefined {
  const event = parseJson(line);
  const [, code, data] = Array.isArray(event) ? (event as unknown[]) : [];
  if (code !== 'o' && code !== 'r') return typeof code === 'string' ? [] : undefined;
  if (typeof data !== 'string') return undefined;
  if (code === 'o') return [data];
  const [cols, rows] = data.split('x').map(Number);
  const size = sizeOf(cols, rows);
  return size && [size];
}

export function parseAsciicast(text: string, version: number): Asciicast {
  if (version === 1) {
    const message = 'this is an asciicast of version 1; "asciinema convert" makes a newer one';
    throw new VtwireError('unsupported-format', message);
  }
  const header = headerOf(text);
  const term = version === 2 ? { ...header, cols: header.width, rows: header.height } : header.term;
  const { cols, rows, theme } = fieldsOf(term);
  const stated = sizeOf(cols, rows);
  const faults = stated ? [] : [`Used 80 by 24, as the header has no size from 1 to ${MAX_SIZE}`];
  const steps: Asciicast['steps'] = [];
  const damaged: number[] = [];
  const lines = text.split(/\r*\n|\r/);
  for (let at = lines.findIndex((line) => line.trim()) + 1; at < lines.length; at++) {
    const found = /^\s*(#|$)/.test(lines[at]!) ? [] : stepsOf(lines[at]!);
    if (found) steps.push(...found);
    else damaged.push(at + 1);
  }
  if (damaged.length) {
    const more = damaged.length > 1 ? `, and ${damaged.length - 1} more` : '';
    faults.push(`Line ${damaged[0]!}: Skipped an event that is damaged${more}`);
  }
  return {
    size: stated ?? { cols: 80, rows: 24 },
    title: typeof header.title === 'string' ? header.title : undefined,
    theme: themeOf(fieldsOf(theme)),
    steps,
    problems: faults.map((message) => ({ type: 'problem', code: 'invalid-asciicast', message })),
  };
}
