// RFC 336, the stream from the display back to the application. A command is an opcode, a device
// code and a string. That RFC gives no sizes, so these are RFC 292's value, value and string.
import type { Bytes, Decoder, GraphicsInput, Problem } from '../../core/index.js';
import { Framer } from './framer.js';
import {
  POINT_LENGTH,
  problem,
  readCoordinate,
  readString,
  readText,
  stringEnd,
} from './read-fields.js';
import { isOffScreen } from './screen.js';
import { FieldWriter } from './write-fields.js';

const enum Opcode {
  Text = 1,
  Position,
}

/** The device codes of RFC 336. Other codes up to 255 are carried as they are. */
export const GRAPHICS_INPUT_DEVICES = {
  /** The sender does not say. */
  unspecified: 0,
  /** A keyboard. */
  keyboard: 1,
  /** A tablet. */
  tablet: 2,
  /** A mouse. */
  mouse: 3,
  /** A joystick. */
  joystick: 4,
  /** A light pen. */
  lightPen: 5,
  /** A cursor. */
  cursor: 6,
  /** A chord keyset. */
  keyset: 7,
  /** A mouse and a keyset, used together. */
  mouseAndKeyset: 8,
} as const;

/**
 * Encodes text and positions as an RFC 336 level 0 input stream.
 *
 * @throws A `VtwireError` that names the command's index and the value, for a position off the
 * screen, or text that is not ASCII or is longer than 32,767 characters.
 */
export function encodeGraphicsInput(commands: Iterable<GraphicsInput>): Bytes {
  const writer = new FieldWriter(commands);
  for (const command of commands) {
    writer.begin(command);
    const { op } = command;
    switch (op) {
      case 'text':
        writer.byte(Opcode.Text);
        writer.device(command.device);
        writer.text(command.text);
        break;
      case 'position':
        writer.byte(Opcode.Position);
        writer.device(command.device);
        writer.byte(POINT_LENGTH);
        writer.point(command.x, command.y, false);
        break;
      default:
        throw writer.invalid('.op', op, 'one of text, position');
    }
  }
  return writer.finish();
}

/**
 * Decodes an RFC 336 level 0 input stream. An unknown opcode is skipped, and the next byte is read
 * as an opcode.
 */
export class GraphicsInputDecoder implements Decoder<GraphicsInput | Problem> {
  readonly #framer = new Framer<GraphicsInput>(measure, read);

  /** Returns the commands that this chunk completes, and any problems. */
  write(chunk: Uint8Array): (GraphicsInput | Problem)[] {
    return this.#framer.write(chunk);
  }

  /** Reports a command left unfinished, and is then ready for a new stream. */
  end(): (GraphicsInput | Problem)[] {
    return this.#framer.end();
  }
}

function measure(bytes: Uint8Array, at: number): number {
  const known = bytes[at] === Opcode.Text || bytes[at] === Opcode.Position;
  return known ? stringEnd(bytes, at + 2) : at + 1;
}

function read(
  bytes: Uint8Array,
  at: number,
  offset: number,
  events: (GraphicsInput | Problem)[],
): void {
  const opcode = bytes[at]!;
  if (opcode === Opcode.Text) {
    const text = readText(bytes, at + 2, offset, events);
    events.push({ type: 'graphics-input', op: 'text', device: bytes[at + 1]!, text });
    return;
  }
  if (opcode !== Opcode.Position) {
    events.push(problem('unknown-opcode', `unknown input opcode ${opcode}`, offset));
    return;
  }
  const position = readString(bytes, at + 2);
  if (position.length !== POINT_LENGTH) {
    const message = `a position of ${position.length} bytes; level 0 has ${POINT_LENGTH}`;
    events.push(problem('unsupported-position', message, offset));
    return;
  }
  const x = readCoordinate(position, 0);
  const y = readCoordinate(position, 2);
  if (isOffScreen(x, y)) {
    events.push(problem('off-screen', `the position ${x}, ${y} is off the screen`, offset));
  }
  events.push({ type: 'graphics-input', op: 'position', device: bytes[at + 1]!, x, y });
}
