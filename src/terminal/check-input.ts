import { checkChoice, type Input, invalid, type TextInput, type WireEvent } from '../core/index.js';

type Fields = Readonly<Record<string, 'string' | 'number' | 'boolean'>>;

const REQUIRED: Readonly<Record<Input['type'], Fields>> = {
  key: { key: 'string' },
  pointer: { x: 'number', y: 'number', buttons: 'number' },
  paste: { text: 'string' },
  focus: { focused: 'boolean' },
  text: { text: 'string' },
};

const ACTIONS = ['press', 'repeat', 'release'];

/** Whether an event of any kind is the user's. Text that does not say so is the host's. */
export function isInput(
  event: WireEvent,
): event is Exclude<Input, TextInput> | Required<TextInput> {
  return event.type === 'text'
    ? 'typed' in event && event.typed === true
    : Object.hasOwn(REQUIRED, event.type);
}

export function checkInput(event: Input): void {
  const fields = { ...event } as Record<string, unknown>;
  checkChoice('the type of an input', fields.type, Object.keys(REQUIRED));
  for (const [name, kind] of Object.entries(REQUIRED[event.type])) {
    const value = fields[name];
    if (kind === 'number' ? !Number.isFinite(value) : typeof value !== kind) {
      throw invalid(`${name} of a ${event.type} event`, value, `a ${kind}`);
    }
  }
  // A misspelt release would otherwise type its key again.
  if (event.type === 'key') checkChoice('action of a key event', event.action ?? 'press', ACTIONS);
}
