import { type Bytes, type Graphics, invalid, type Problem } from '../../core/index.js';
import { Command, type GraphicsCodecOptions, OPCODE_NAMES, opcodeTable } from './opcodes.js';
import { FieldWriter } from './write-fields.js';

/** Options of {@link encodeGraphics}. */
export interface GraphicsEncodeOptions extends GraphicsCodecOptions {
  /** An array that gains a problem if a `dash` is left out, and one if a `characterWidth` is. */
  problems?: Problem[];
}

/**
 * Encodes commands as an RFC 292 level 0 stream, each coordinate rounded to the nearest that the
 * stream can carry. It keeps no state and does not pair Erase with End, so a stream may be encoded
 * in any pieces. Level 0 has no `dash` or `characterWidth`, so those are left out.
 *
 * @throws A `VtwireError` that names the command's index and the value, for a coordinate out of
 * range, text that is not ASCII, or a string of more than 32,767 bytes.
 *
 * @example
 * socket.write(encodeGraphics(new GraphicsPen().circle(0, 0, 0.25).end()));
 */
export function encodeGraphics(
  commands: Iterable<Graphics>,
  options?: GraphicsEncodeOptions,
): Bytes {
  const opcodes = opcodeTable(options);
  const writer = new FieldWriter(commands);
  const { problems = [] } = options ?? {};
  if (!Array.isArray(problems)) throw invalid('problems', problems, 'an array', 'invalid-option');
  let hasDash = false;
  let hasTextSize = false;
  for (const command of commands) {
    writer.begin(command);
    const { op } = command;
    switch (op) {
      case 'draw':
      case 'move':
      case 'dot':
        writer.byte(opcodes[pointCommand(op, command.relative)]!);
        writer.point(command.x, command.y, command.relative);
        if (command.dash) hasDash = true;
        break;
      case 'text':
        writer.byte(opcodes[command.restoreBeam ? Command.TextRestore : Command.Text]!);
        writer.text(command.text);
        if (command.characterWidth) hasTextSize = true;
        break;
      case 'null':
      case 'erase':
      case 'end':
        writer.byte(opcodes[OPCODE_NAMES.indexOf(op)]!);
        break;
      case 'escape':
        writer.byte(opcodes[Command.Escape]!);
        writer.device(command.device);
        writer.bytes(command.bytes);
        break;
      default:
        throw writer.invalid('.op', op, 'one of null, erase, end, move, draw, dot, text, escape');
    }
  }
  if (hasDash) {
    const message = 'level 0 has no dashes, so dashed lines are solid';
    problems.push({ type: 'problem', code: 'dropped-dash', message });
  }
  if (hasTextSize) {
    const message = 'level 0 has one size of text';
    problems.push({ type: 'problem', code: 'dropped-text-style', message });
  }
  return writer.finish();
}

function pointCommand(op: 'move' | 'draw' | 'dot', relative: boolean): Command {
  let absolute = Command.DotAbsolute;
  if (op === 'draw') absolute = Command.DrawAbsolute;
  else if (op === 'move') absolute = Command.MoveAbsolute;
  // Each relative command follows its absolute one.
  return relative ? absolute + 1 : absolute;
}
