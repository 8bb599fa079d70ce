import type { Decoder, Graphics, Problem } from '../../core/index.js';
import { Framer } from './framer.js';
import {
  Command,
  type GraphicsCodecOptions,
  hasPoint,
  hasText,
  isRelative,
  opcodeTable,
  pointOp,
} from './opcodes.js';
import {
  POINT_LENGTH,
  problem,
  readCoordinate,
  readString,
  readText,
  stringEnd,
} from './read-fields.js';
import { isOffScreen } from './screen.js';

/**
 * Decodes an RFC 292 level 0 stream. Every whole command is emitted, after any problems with it. An
 * unknown opcode is skipped, and the next byte is read as an opcode.
 *
 * @example
 * for await (const event of toAsyncIterator(new GraphicsDecoder(), socket)) console.log(event);
 */
export class GraphicsDecoder implements Decoder<Graphics | Problem> {
  /** The command of each opcode. */
  readonly #commands = new Uint8Array(256).fill(Command.Unknown);
  readonly #framer = new Framer<Graphics>(
    (bytes, at) => this.#measure(bytes, at),
    (bytes, at, offset, events) => events.push(this.#read(bytes, at, offset, events)),
  );
  /** The offset of the Erase that began the open picture, if one is open. */
  #pictureStart: number | undefined;
  /** The beam. It is NaN after Text, which leaves it in a place of the display's choosing. */
  #x = 0;
  #y = 0;

  constructor(options?: GraphicsCodecOptions) {
    opcodeTable(options).forEach((opcode, command) => (this.#commands[opcode] = command));
  }

  /** Returns the commands that this chunk completes, and any problems. */
  write(chunk: Uint8Array): (Graphics | Problem)[] {
    return this.#framer.write(chunk);
  }

  /** Reports a command or a picture left unfinished, and is then ready for a new stream. */
  end(): (Graphics | Problem)[] {
    const problems = this.#framer.end();
    this.#startOver(undefined, problems);
    return problems;
  }

  #measure(bytes: Uint8Array, at: number): number {
    const command = this.#commands[bytes[at]!]!;
    if (hasPoint(command)) return at + 1 + POINT_LENGTH;
    if (hasText(command)) return stringEnd(bytes, at + 1);
    return command === Command.Escape ? stringEnd(bytes, at + 2) : at + 1;
  }

  /** Returns the command, having added any problems with it to `events`. */
  #read(
    bytes: Uint8Array,
    at: number,
    offset: number,
    events: (Graphics | Problem)[],
  ): Graphics | Problem {
    const command = this.#commands[bytes[at]!]!;
    if (!hasPoint(command) && !hasText(command))
      return this.#readControl(bytes, at, offset, events);
    if (this.#pictureStart === undefined) {
      events.push(problem('outside-picture', 'drawing outside a picture', offset));
    }
    if (hasText(command)) {
      const restoreBeam = command === Command.TextRestore;
      if (!restoreBeam) this.#x = this.#y = NaN;
      const text = readText(bytes, at + 1, offset, events);
      return { type: 'graphics', op: 'text', text, restoreBeam };
    }

    const op = pointOp(command);
    const relative = isRelative(command);
    const x = readCoordinate(bytes, at + 1);
    const y = readCoordinate(bytes, at + 3);
    this.#x = relative ? this.#x + x : x;
    this.#y = relative ? this.#y + y : y;
    // A step of -1 is too long for the screen, wherever it starts.
    if (isOffScreen(this.#x, this.#y) || x === -1 || y === -1) {
      const message = `${op} ${relative ? 'by' : 'to'} ${x}, ${y} goes off the screen`;
      events.push(problem('off-screen', message, offset));
    }
    return { type: 'graphics', op, relative, x, y };
  }

  /** The commands that draw nothing. They are rare, and would slow the others if read with them. */
  #readControl(
    bytes: Uint8Array,
    at: number,
    offset: number,
    events: (Graphics | Problem)[],
  ): Graphics | Problem {
    const opcode = bytes[at]!;
    switch (this.#commands[opcode]) {
      case Command.Null:
        return { type: 'graphics', op: 'null' };
      case Command.Erase:
        this.#startOver(offset, events);
        return { type: 'graphics', op: 'erase' };
      case Command.End:
        if (this.#pictureStart === undefined) {
          events.push(problem('unpaired-end', 'End of Picture without an Erase', offset));
        }
        this.#pictureStart = undefined;
        return { type: 'graphics', op: 'end' };
      case Command.Escape:
        return {
          type: 'graphics',
          op: 'escape',
          device: bytes[at + 1]!,
          bytes: new Uint8Array(readString(bytes, at + 2)),
        };
      default:
        return opcode < 128
          ? problem('unknown-opcode', `unknown opcode ${opcode}`, offset)
          : problem(
              'connection-opcode',
              `unknown opcode ${opcode}: 128 to 255 are for the connection`,
              offset,
            );
    }
  }

  #startOver(pictureStart: number | undefined, events: (Graphics | Problem)[]): void {
    if (this.#pictureStart !== undefined) {
      events.push(problem('unpaired-erase', 'Erase without an End of Picture', this.#pictureStart));
    }
    this.#pictureStart = pictureStart;
    this.#x = this.#y = 0;
  }
}
