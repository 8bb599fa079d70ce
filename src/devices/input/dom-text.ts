import type { Input } from '../../core/index.js';
import type { DomTextEvent } from './dom-types.js';

/** By `inputType`. A phone's keyboard hides which key went down, and tells only what it did. */
const EDITING_KEYS = /* @__PURE__ */ new Map([
  ['deleteContentBackward', 'Backspace'],
  ['deleteContentForward', 'Delete'],
  ['insertLineBreak', 'Enter'],
  ['insertParagraph', 'Enter'],
]);

const DEL = '\x7f';

function typed(text: string | null | undefined): Input | undefined {
  return text ? { type: 'text', text, typed: true } : undefined;
}

/** A composition's text comes in `input` events too, but counts only when it ends. */
export function readText(event: DomTextEvent): Input | undefined {
  const { type, data, inputType = '', isComposing } = event;
  if (type === 'compositionend') return typed(data);
  if (isComposing) return undefined;
  if (inputType === 'insertText') return typed(data);
  // WebKit builds a Korean syllable by replacing the last character, and never says that it is done.
  // Any other replacement is a spelling checker's, of text whose length the event does not give.
  if (inputType === 'insertReplacementText')
    return data && /^\p{Script=Hangul}$/u.test(data) ? typed(DEL + data) : undefined;
  const key = EDITING_KEYS.get(inputType);
  return key === undefined ? undefined : { type: 'key', key, code: key };
}
