import type { Graphics, Problem } from '../../core/index.js';
import { encodeGraphics, GraphicsDecoder } from '../../protocols/rfc292/index.js';
import { type Command, OUTPUT_OPTION, UsageError } from '../command.js';
import { readChunks, writePieces } from '../files.js';
import { type NumberedLine, readLines } from './lines.js';
import { BINARY_TO_TERMINAL } from './outputs.js';
import { parseCommand } from './parse-command.js';
import { Warnings } from './warnings.js';

function encodeLine({ number, text }: NumberedLine): Uint8Array | undefined {
  try {
    const command = parseCommand(text.trim());
    return command && encodeGraphics([command]);
  } catch (cause) {
    const reason = (cause as Error).message.replace('commands[0].', '');
    throw new Error(`line ${number}: ${reason}`, { cause });
  }
}

async function* encodeLines(
  batches: AsyncIterable<NumberedLine[]>,
  warnings: Warnings,
): AsyncGenerator<Uint8Array> {
  // Reading the result back finds what no one line shows, such as a missing End of Picture.
  const decoder = new GraphicsDecoder();
  let eraseLine = 0;
  function check(events: readonly (Graphics | Problem)[], line: number): void {
    for (const event of events) {
      if (event.type === 'problem') {
        warnings.add(
          `line ${event.code === 'unpaired-erase' ? eraseLine : line}: ${event.message}`,
        );
      } else if (event.op === 'erase') eraseLine = line;
    }
  }

  let isEmpty = true;
  for await (const lines of batches) {
    const parts: Uint8Array[] = [];
    for (const line of lines.filter(({ text }) => text.trim())) {
      const bytes = encodeLine(line);
      if (bytes) {
        check(decoder.write(bytes), line.number);
        parts.push(bytes);
        isEmpty = false;
      } else warnings.add(`line ${line.number}: skipped a problem of the original stream`);
    }
    if (parts.length) yield Buffer.concat(parts);
  }
  check(decoder.end(), eraseLine);
  if (isEmpty) warnings.add('the input holds no command');
  warnings.end();
}

export const ENCODE: Command = {
  name: 'graphics encode',
  operands: ['[FILE]'],
  summary: 'Make an RFC 292 stream from JSON Lines',
  options: { output: OUTPUT_OPTION },
  async run({ operands, values, io }) {
    if (values.output === undefined && io.stdout.isTTY) {
      throw new UsageError(BINARY_TO_TERMINAL);
    }
    const lines = readLines(readChunks(operands[0], io));
    await writePieces(encodeLines(lines, new Warnings(io)), values.output, io, { isListing: true });
    return 0;
  },
};
