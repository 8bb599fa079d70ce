// The one spelling of VTX's commands, for the encoder, `serialize` and `Terminal.handle`.
import {
  checkChoice,
  checkInteger,
  type CsiToken,
  type EscToken,
  invalid,
  type StringToken,
  type VtxCommand,
  type VtxHotspot,
  type VtxSpriteDefinition,
} from '../../core/index.js';
import { base64Of } from './svg.js';
import {
  ACTIONS,
  BACKGROUND_KINDS,
  type CommandOf,
  CURSOR_SIZES,
  MAX_COLOR,
  MAX_COUNT,
  MAX_DEFINITION_LENGTH,
  MAX_HOTSPOT_CHARACTERS,
  MAX_NUMBER,
  ORIENTATIONS,
  PAGE_ATTRIBUTES,
  type PageAttribute,
  PLANES,
  SCALES,
  SVG_URI,
  WIDTH_SCALES,
} from './wire.js';

/** The kinds of token that VTX's own sequences are. */
type VtxToken = CsiToken | EscToken | StringToken;

type Writers = {
  [Op in VtxCommand['op']]: (command: CommandOf<Op>) => VtxToken;
};

function csi(params: (number | null)[], final: string): CsiToken {
  return { type: 'csi', prefix: '', params, intermediates: '', final };
}

const rowEscape = (final: string): EscToken => ({ type: 'esc', intermediates: '#', final });

function choice<T>(name: string, value: T, choices: readonly T[]): number {
  return choices.indexOf(checkChoice(name, value, choices));
}

const flag = (name: string, value: boolean): number => choice(name, value, [false, true]);
const color = (name: string, value: number): number => checkInteger(name, value, 0, MAX_COLOR);
const number = (name: string, value: number): number => checkInteger(name, value, 0, MAX_NUMBER);

function size({ width, height }: { width: number; height: number }): number[] {
  return [checkInteger('width', width, 1, MAX_COUNT), checkInteger('height', height, 1, MAX_COUNT)];
}

function pageAttribute(op: PageAttribute, ...values: number[]): CsiToken {
  return csi([PAGE_ATTRIBUTES.indexOf(op), ...values], '^');
}

function rowBackground(command: CommandOf<'row-background'>): CsiToken {
  const style = choice('kind', command.kind, BACKGROUND_KINDS);
  const from = command.kind === 'none' ? 0 : color('from', command.from);
  const to = command.kind === 'none' || command.kind === 'solid' ? 0 : color('to', command.to);
  return csi([from, to, style], ']');
}

/** The original client shows only a whole URI; bare Base64, as in the draft, leaves more room. */
function spriteDefinition({ definition, svg, base64 }: VtxSpriteDefinition): StringToken {
  const header = `0;${number('definition', definition)};`;
  const picture = base64Of({ svg, base64 });
  const room = MAX_DEFINITION_LENGTH - header.length;
  if (picture.length > room) {
    throw invalid('the length of a sprite in Base64', picture.length, `at most ${room}`);
  }
  const prefix = SVG_URI.length + picture.length <= room ? SVG_URI : '';
  return { type: 'apc', data: header + prefix + picture };
}

/** The original client reads UTF-16 units; code points leave more room. */
function characterCodes(text: string): number[] {
  if (typeof text !== 'string') throw invalid('text', text, 'a string');
  const characters = text.length <= MAX_HOTSPOT_CHARACTERS ? text.split('') : Array.from(text);
  checkInteger('the length of text', characters.length, 0, MAX_HOTSPOT_CHARACTERS);
  return characters.map((character) => character.codePointAt(0)!);
}

function hotspot(command: VtxHotspot): CsiToken {
  const type = choice('action', command.action, ACTIONS);
  const highlight = flag('highlight', command.highlight);
  return csi([type, ...size(command), highlight, ...characterCodes(command.text)], '\\');
}

const WRITERS: Writers = {
  'row-size': ({ scale, widthScale }) =>
    csi([choice('scale', scale, SCALES), choice('widthScale', widthScale, WIDTH_SCALES)], '['),
  'row-background': rowBackground,
  marquee: ({ on }) => rowEscape(String(flag('on', on))),
  'reset-row': () => rowEscape('9'),
  'cursor-color': (command) => pageAttribute(command.op, color('color', command.color)),
  'border-color': (command) => pageAttribute(command.op, color('color', command.color)),
  'page-color': (command) => pageAttribute(command.op, color('color', command.color)),
  'cursor-size': (command) => pageAttribute(command.op, choice('size', command.size, CURSOR_SIZES)),
  'cursor-orientation': ({ op, orientation }) =>
    pageAttribute(op, choice('orientation', orientation, ORIENTATIONS)),
  'hover-colors': ({ op, fg, bg }) => pageAttribute(op, color('fg', fg), color('bg', bg)),
  'click-colors': ({ op, fg, bg }) => pageAttribute(op, color('fg', fg), color('bg', bg)),
  'define-sprite': spriteDefinition,
  'clear-definition': ({ definition }) => ({
    type: 'apc',
    data: `0;${number('definition', definition)}`,
  }),
  'clear-definitions': () => ({ type: 'apc', data: '0' }),
  'show-sprite': (command) => {
    const numbers = [number('id', command.id), number('definition', command.definition)];
    return csi([0, ...numbers, ...size(command), choice('plane', command.plane, PLANES)], '_');
  },
  'remove-sprite': ({ id }) => csi([0, number('id', id)], '_'),
  // The original client takes the draft's `CSI 0 ; _` for the removal of sprite 1.
  'remove-sprites': () => csi([0], '_'),
  hotspot,
  'clear-hotspots': () => csi([], '\\'),
};

/** The sequence of a command. Throws for a value that the wire cannot carry. */
export function commandToToken(command: VtxCommand): VtxToken {
  const op = checkChoice('op', command.op, Object.keys(WRITERS)) as VtxCommand['op'];
  // TypeScript cannot see that the writer and the command have the same `op`.
  return (WRITERS[op] as (command: VtxCommand) => VtxToken)(command);
}

/** The same sequence as text, which is all ASCII. */
export function spellCommand(command: VtxCommand): string {
  const token = commandToToken(command);
  if (token.type === 'csi') return `\x1b[${token.params.join(';')}${token.final}`;
  if (token.type === 'esc') return `\x1b${token.intermediates}${token.final}`;
  return `\x1b_${token.data}\x1b\\`;
}
