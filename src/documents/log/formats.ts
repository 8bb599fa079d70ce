// A log's lines as text or as clean ANSI.
import {
  type AnsiOptions,
  checkColorMode,
  hyperlink,
  rendition,
  RESET,
  safeUrl,
} from '../../render/index.js';
import { fullTheme, type Style } from '../../style/index.js';
import type { LogLine } from './line.js';
import { PLAIN, type TextSpan } from './span.js';

/** One kind of output, for one log. */
export interface LogFormat {
  start: string;
  /** A line, a part of one or a pack of plain ones. */
  line(line: LogLine, isEnded: boolean): string;
  end(): string;
}

/** The format that writes each line by itself, after its stamp. */
function lineByLine(write: (spans: readonly TextSpan[]) => string): LogFormat {
  return {
    start: '',
    line: (line, isEnded) => line.stamp + write(line.spans()) + (isEnded ? '\n' : ''),
    end: () => '',
  };
}

/** Works a thing out once for each style, and forgets it with the style. */
export function byStyle<T>(make: (style: Style) => T): (style: Style) => T {
  const known = new WeakMap<Style, T>();
  return (style) => {
    let value = known.get(style);
    if (value === undefined) known.set(style, (value = make(style)));
    return value;
  };
}

export function textFormat(): LogFormat {
  return lineByLine((spans) => spans.reduce((line, { text }) => line + text, ''));
}

export function ansiFormat({ colors }: Pick<AnsiOptions, 'colors'>): LogFormat {
  const mode = checkColorMode(colors);
  const { palette } = fullTheme();
  const lookOf = byStyle((style) => ({
    selection: rendition(style, mode, palette),
    url: style.link && safeUrl(style.link.url),
  }));
  function line(spans: readonly TextSpan[]): string {
    let output = '';
    let [selected, openUrl]: [string, string?] = [RESET];
    // The empty span at the end turns everything off.
    for (const { text, style } of [...spans, { text: '', style: PLAIN }]) {
      const { selection, url } = lookOf(style);
      if (url !== openUrl) output += hyperlink((openUrl = url));
      if (selection !== selected) output += selected = selection;
      output += text;
    }
    return output;
  }
  return lineByLine(line);
}
