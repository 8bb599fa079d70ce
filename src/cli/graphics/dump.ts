import type { Graphics, Problem } from '../../core/index.js';
import { detectGraphicsFormat } from '../../pictures/index.js';
import { GraphicsDecoder } from '../../protocols/rfc292/index.js';
import { printable } from '../../text/index.js';
import { type Command, type Io, OUTPUT_OPTION } from '../command.js';
import { readChunks, writePieces } from '../files.js';
import { wantsJson } from '../formats.js';
import { jsonLine, warn } from '../messages.js';
import { NAMES } from './source.js';

/** Five places are the fewest that tell every two coordinates apart. */
function coordinate(value: number): string {
  return value.toFixed(5).padStart(8);
}

/** A command under its name in the RFC's grammar, and its arguments. */
function spell(command: Graphics): [name: string, operands?: string] {
  switch (command.op) {
    case 'null':
    case 'erase':
      return [command.op.toUpperCase()];
    case 'end':
      return ['ENDPIC'];
    case 'text':
      return [command.restoreBeam ? 'TEXTR' : 'TEXT', printable(JSON.stringify(command.text))];
    case 'escape': {
      const hex = Array.from(command.bytes, (byte) => byte.toString(16).padStart(2, '0'));
      return ['ESCDEV', `${command.device} [${hex.join(' ')}]`];
    }
    default:
      return [
        command.op.toUpperCase() + (command.relative ? 'R' : 'A'),
        `${coordinate(command.x)} ${coordinate(command.y)}`,
      ];
  }
}

function listingLine(event: Graphics | Problem, commandOffset: number): string {
  const [name, operands = ''] = event.type === 'problem' ? ['!', event.message] : spell(event);
  const offset = event.type === 'problem' ? event.offset : commandOffset;
  return `${String(offset).padStart(8)}  ${`${name.padEnd(6)}  ${operands}`.trimEnd()}\n`;
}

async function* listing(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  const decoder = new GraphicsDecoder();
  let start = 0;
  let offset = 0;
  for await (const chunk of chunks) {
    let text = '';
    // A command carries no offset. Fed byte by byte, the decoder shows where each one ends.
    for (let i = 0; i < chunk.length; i++) {
      const events = decoder.write(chunk.subarray(i, i + 1));
      for (const event of events) text += listingLine(event, start);
      offset++;
      if (events.length) start = offset;
    }
    yield text;
  }
  for (const event of decoder.end()) yield listingLine(event, start);
}

async function* jsonLines(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  const decoder = new GraphicsDecoder();
  for await (const chunk of chunks) yield decoder.write(chunk).map(jsonLine).join('');
  yield decoder.end().map(jsonLine).join('');
}

/** Read as RFC 292, another format is one unknown opcode after another, which hides the cause. */
async function* warnOfOtherFormat(
  chunks: AsyncIterable<Uint8Array>,
  io: Io,
): AsyncGenerator<Uint8Array> {
  let isFirst = true;
  for await (const chunk of chunks) {
    const format = isFirst ? detectGraphicsFormat(chunk) : undefined;
    if (format && format !== 'rfc292') {
      const advice = '"graphics show --to rfc292" converts it';
      warn(io, `this looks like ${NAMES[format]}, not RFC 292; ${advice}`);
    }
    isFirst = false;
    yield chunk;
  }
}

export const DUMP: Command = {
  name: 'graphics dump',
  operands: ['[FILE]'],
  summary: 'List the commands and problems of an RFC 292 stream',
  options: {
    json: { help: 'write JSON Lines, which "graphics encode" reads' },
    output: OUTPUT_OPTION,
  },
  async run(invocation) {
    const { operands, values, io } = invocation;
    const format = wantsJson(invocation) ? jsonLines : listing;
    await writePieces(
      format(warnOfOtherFormat(readChunks(operands[0], io), io)),
      values.output,
      io,
      { isListing: true },
    );
    return 0;
  },
};
