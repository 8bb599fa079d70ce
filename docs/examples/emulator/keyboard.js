// Keys and typed text, and the shortcuts that the emulator keeps for itself.
import { domToInput } from 'vtwire';

const EVENTS = ['keydown', 'keyup', 'input', 'compositionend', 'paste', 'focus', 'blur'];

/** The name of a shortcut goes by the key's label, or by its place where the layout has no Latin letters. */
function nameOf({ key, code, ctrlKey, altKey, shiftKey, metaKey }) {
  const label = /^[ -~]+$/.test(key) ? key : code.replace('Key', '');
  if (altKey) return undefined;
  if (metaKey || (ctrlKey && shiftKey)) return `Command+${label.toUpperCase()}`;
  return (ctrlKey ? 'Ctrl+' : '') + (shiftKey ? 'Shift+' : '') + label;
}

/** With these the browser pastes and zooms. */
const BROWSER_KEYS = 'Command+V Shift+Insert Ctrl+- Ctrl+= Ctrl++ Command++ Ctrl+0'.split(' ');

export function listenToKeyboard({ terminal, viewport, selection, forward, repaint, showPrompt }) {
  const [field, composing, search] = ['textarea', '#composing', 'input'].map((selector) =>
    document.querySelector(selector),
  );
  const copy = () => selection.range && navigator.clipboard.writeText(selection.text);
  const shortcuts = new Map([
    ['Command+C', copy],
    ['Ctrl+Insert', copy],
    ['Command+F', () => search.select()],
    ['Shift+PageUp', () => (viewport.top -= terminal.rows)],
    ['Shift+PageDown', () => (viewport.top += terminal.rows)],
  ]);

  // On its way down to the field or to Find, so that the shortcuts work in both.
  function onShortcut(event) {
    const name = nameOf(event);
    if (BROWSER_KEYS.includes(name)) event.stopPropagation();
    if (!shortcuts.has(name)) return;
    event.stopPropagation();
    event.preventDefault();
    shortcuts.get(name)();
    repaint();
  }

  /** A phone's Backspace needs something to delete, and WebKit needs the Korean syllable that it builds. */
  function resetField({ type, isComposing }) {
    const isBuilding = type !== 'compositionend' && /\p{Script=Hangul}$/u.test(field.value);
    if (type !== 'keydown' && !isComposing && !isBuilding) field.value = ' ';
  }

  function onEvent(event) {
    const input = domToInput(event);
    resetField(event);
    if (!input || !forward(terminal.input(input))) return;
    event.preventDefault();
    const types = input.type !== 'focus' && input.action !== 'release';
    if (types && !/^(Shift|Control|Alt|Meta)$/.test(event.key)) showPrompt();
  }

  function showComposition({ type, data }) {
    composing.textContent = type === 'compositionend' ? '' : data;
    repaint();
  }

  addEventListener('keydown', onShortcut, { capture: true });
  for (const type of EVENTS) field.addEventListener(type, onEvent);
  for (const type of ['compositionupdate', 'compositionend']) {
    field.addEventListener(type, showComposition);
  }
  field.focus();
}
