import { checkChoice, optionsOf, VtwireError } from '../../core/index.js';
import { type AnsiOptions, MAX_OUTPUT_LENGTH } from '../../render/index.js';
import { ansiFormat, type LogFormat, textFormat } from './formats.js';
import { htmlFormat, type LogHtmlOptions } from './html.js';
import type { LogOptions } from './options.js';
import { LogReader } from './reader.js';

/** Options of {@link LogConverter}. Those of the other formats are ignored. */
export interface LogConverterOptions
  extends LogOptions, LogHtmlOptions, Pick<AnsiOptions, 'colors'> {
  /** The output; the default is `text`. */
  to?: 'text' | 'html' | 'ansi';
}

/** Gathers the output of one log in a format. */
class Conversion {
  readonly #format: LogFormat;
  readonly #reader: LogReader;
  #output: string;

  constructor(format: LogFormat, options: LogOptions) {
    this.#format = format;
    this.#output = format.start;
    this.#reader = new LogReader(options, (line, isEnded) => {
      this.#output += format.line(line, isEnded);
      if (this.#output.length <= MAX_OUTPUT_LENGTH) return;
      const message = `one call may give ${MAX_OUTPUT_LENGTH} characters; write this log to a LogConverter in parts`;
      throw new VtwireError('output-too-large', message);
    });
  }

  write(chunk: Uint8Array | string): void {
    this.#reader.write(chunk);
  }

  end(): void {
    this.#reader.end();
    this.#output += this.#format.end();
  }

  take(): string {
    const output = this.#output;
    this.#output = '';
    return output;
  }
}

function convert(log: Uint8Array | string, format: LogFormat, options: LogOptions): string {
  const conversion = new Conversion(format, options);
  conversion.write(log);
  conversion.end();
  return conversion.take();
}

/**
 * Converts a log of any length, in memory that does not grow with it. How the log is cut into
 * chunks makes no difference to the whole output.
 *
 * @example
 * const converter = new LogConverter({ to: 'html' });
 * for await (const chunk of process.stdin) process.stdout.write(converter.write(chunk));
 * process.stdout.write(converter.end());
 */
export class LogConverter {
  readonly #start: () => Conversion;
  #conversion: Conversion;

  constructor(options?: LogConverterOptions) {
    const given = { ...optionsOf(options) };
    const formats = { text: textFormat, html: htmlFormat, ansi: ansiFormat };
    const to = checkChoice(
      'to',
      given.to ?? 'text',
      ['text', 'html', 'ansi'] as const,
      'invalid-option',
    );
    this.#start = () => new Conversion(formats[to](given), given);
    this.#conversion = this.#start();
  }

  /** Returns the output for the lines that this chunk has put out of the cursor's reach. */
  write(chunk: Uint8Array | string): string {
    this.#conversion.write(chunk);
    return this.#conversion.take();
  }

  /** Returns the rest of the output. A further write starts another log. */
  end(): string {
    const conversion = this.#conversion;
    this.#conversion = this.#start();
    conversion.end();
    return conversion.take();
  }
}

/**
 * A log's text as the screen was left showing it, without escape sequences. Lines end in LF.
 * For an asciicast or a ttyrec file, this and the other converters give the session's transcript.
 *
 * @throws `output-too-large` beyond 2^27 characters; {@link LogConverter} takes any length.
 * @example
 * logToText('50%\r\x1b[32mdone\x1b[m\r\n'); // 'done\n'
 */
export function logToText(log: Uint8Array | string, options?: LogOptions): string {
  return convert(log, textFormat(), optionsOf(options));
}

/**
 * A log as a page or a fragment whose lines flow to the reader's width, with no script and no
 * outside resource.
 *
 * @throws `output-too-large` beyond 2^27 characters; {@link LogConverter} takes any length.
 */
export function logToHtml(log: Uint8Array | string, options?: LogOptions & LogHtmlOptions): string {
  return convert(log, htmlFormat(optionsOf(options)), optionsOf(options));
}

/**
 * A log that is safe to print: only text, tabs, SGR and web links, with all attributes off at the
 * end of each line.
 *
 * @throws `output-too-large` beyond 2^27 characters; {@link LogConverter} takes any length.
 */
export function logToAnsi(
  log: Uint8Array | string,
  options?: LogOptions & Pick<AnsiOptions, 'colors'>,
): string {
  return convert(log, ansiFormat(optionsOf(options)), optionsOf(options));
}
