// How the ending of the output file chooses a format.
import { extname } from 'node:path';
import { type Invocation, UsageError } from './command.js';

/** Names that promise a kind of file which a command can write only if it lists the ending. */
const PROMISING = /^\.(png|jpe?g|gif|webp|bmp|pdf|svg|html?|xlsx?|shp|gpkg|kml|dxf)$/;

/** The format that the name after `-o` stands for, if any. Refuses a name that would mislead. */
export function formatByEnding<Format>(
  { values }: Invocation,
  formats: Readonly<Partial<Record<string, Format>>>,
): Format | undefined {
  const ending = extname(values.output ?? '').toLowerCase();
  if (ending in formats || !PROMISING.test(ending)) return formats[ending];
  throw new UsageError(`cannot write ${ending} files; use ${Object.keys(formats).join(', ')}`);
}

/** For a command that writes a listing, or else JSON. */
export function wantsJson(invocation: Invocation): boolean {
  const endings = { '.txt': false, '.json': true, '.jsonl': true, '.ndjson': true };
  return invocation.switches.has('json') || formatByEnding(invocation, endings) === true;
}

/** A plot starts by entering xterm's Tektronix mode or by erasing the page, and draws after GS. */
export function holdsPlot(head: Buffer): boolean {
  return (head.includes('\x1b[?38h') || head.includes('\x1b\f')) && head.includes('\x1d');
}
