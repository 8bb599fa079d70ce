import type { Input, WireEvent } from '../events/index.js';
import { checkChoice, invalid } from '../support/check.js';

const INPUT_FIELDS: Record<Input['type'], Record<string, string>> = {
  key: { key: 'string' },
  pointer: { x: 'number', y: 'number', buttons: 'number' },
  paste: { text: 'string' },
  focus: { focused: 'boolean' },
};

export function isInput(event: WireEvent): event is Input {
  return Object.hasOwn(INPUT_FIELDS, event.type);
}

export function checkInput(event: Input): void {
  const fields = { ...event } as Record<string, unknown>;
  const type = checkChoice('the type of an input', fields.type, Object.keys(INPUT_FIELDS));
  for (const [name, kind] of Object.entries(INPUT_FIELDS[type as Input['type']])) {
    const value = fields[name];
    if (kind === 'number' ? !Number.isFinite(value) : typeof value !== kind) {
      throw invalid(`${name} of a ${event.type} event`, value, `a ${kind}`);
    }
  }
}
