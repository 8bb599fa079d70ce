// What a user does, as the inputs that a terminal takes.
import { checkChoice, type Input, type Place } from '../../core/index.js';
import { parseKey } from '../../entries/input.js';
import type { Terminal } from '../../entries/terminal.js';
import type { ClickOptions } from './types.js';

const BUTTON_MASKS = { left: 1, right: 2, middle: 4 };

/** The control characters that have a key of their own. */
const CONTROL_KEYS: Readonly<Partial<Record<string, string>>> = {
  '\n': 'Enter',
  '\r': 'Enter',
  '\t': 'Tab',
  '\x1b': 'Escape',
  '\x7f': 'Backspace',
};

/** A key goes down and comes up. Only a program that has asked for releases hears of the second. */
export function keystroke(name: string): Input[] {
  const key = parseKey(name);
  return [key, { ...key, action: 'release' }];
}

export function typing(text: string): Input[] {
  return Array.from(text.replaceAll('\r\n', '\n')).flatMap((character): Input[] => {
    const name = /\p{Cc}/u.test(character) ? CONTROL_KEYS[character] : character;
    return name ? keystroke(name) : [{ type: 'text', text: character }];
  });
}

/** A button goes down and comes up in the middle of a cell. */
export function clicking(terminal: Terminal, { row, col }: Place, options: ClickOptions): Input[] {
  const { button = 'left', shiftKey, altKey, ctrlKey, metaKey } = options;
  checkChoice('button', button, Object.keys(BUTTON_MASKS), 'invalid-option');
  const [x, y] = [(col - 0.5) * terminal.cellWidth, (row - 0.5) * terminal.cellHeight];
  const pointer = { type: 'pointer', x, y, shiftKey, altKey, ctrlKey, metaKey } as const;
  return [BUTTON_MASKS[button], 0].map((buttons) => ({ ...pointer, buttons }));
}
