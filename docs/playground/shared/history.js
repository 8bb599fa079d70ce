// Undo and Redo for a text box that the page also writes to. Setting a box's value empties the
// browser's own history, so every such change goes through here.
import { byId } from './dom.js';

export const isAllSelected = ({ selectionStart, selectionEnd, value }) =>
  selectionEnd - selectionStart === value.length;

export class History {
  /** Each version is `{ state, isTyped }`. The last of each list is next to the present. */
  #past = [];
  #future = [];
  /** Whether the present version was made by typing. */
  #isTyped = false;
  /** A run of typing is one step. Within it, Ctrl+Z is the browser's. */
  #isTyping = false;
  #isUnsaved = false;
  #take;
  #restore;
  #controls;

  /**
   * Runs the elements whose ids are `name` with `-undo`, `-redo` and `-notice`, and the keys within
   * `scope`. `take()` gives the present state, which `restore(state)` brings back.
   */
  constructor(name, { editor, scope, take, restore }) {
    const [undo, redo, notice] = ['undo', 'redo', 'notice'].map((id) => byId(`${name}-${id}`));
    this.#controls = { undo, redo, notice };
    this.#take = take;
    this.#restore = restore;
    undo.addEventListener('click', () => this.#move(this.#past, this.#future));
    redo.addEventListener('click', () => this.#move(this.#future, this.#past));
    editor.addEventListener('beforeinput', () => {
      if (this.#isTyping && !isAllSelected(editor)) return;
      this.recordTyping();
      this.#isTyping = true;
    });
    editor.addEventListener('input', () => (this.#isUnsaved = true));
    scope.addEventListener('keydown', (event) => {
      const hasOwnUndo = event.target === editor ? this.#isTyping : event.target.matches('input');
      const key = event.key.toLowerCase();
      if (hasOwnUndo || event.altKey || !(event.ctrlKey || event.metaKey)) return;
      if (key !== 'z' && key !== 'y') return;
      event.preventDefault();
      (key === 'y' || event.shiftKey ? redo : undo).click();
    });
    addEventListener('beforeunload', (event) => {
      if (this.#isUnsaved) event.preventDefault();
    });
    this.#settle(false);
  }

  /** Call this before the page replaces the text. `isWork` is for what the user would miss. */
  record({ isWork = false } = {}) {
    const notice = this.#isTyped ? 'What you typed was replaced. Undo brings it back.' : '';
    this.#keepPresent();
    this.#isUnsaved ||= isWork;
    this.#settle(false, notice);
  }

  /** Call this before the page writes in the box for the user, as in a paste. */
  recordTyping() {
    this.#keepPresent();
    this.#isUnsaved = true;
    this.#settle(true);
  }

  /** Lets the user leave the page without a question. */
  markSaved() {
    this.#isUnsaved = false;
  }

  get #present() {
    return { state: this.#take(), isTyped: this.#isTyped };
  }

  #keepPresent() {
    // A new step ends Redo, so typing that was undone moves to where Undo still reaches it.
    this.#past.push(...this.#future.filter(({ isTyped }) => isTyped), this.#present);
    this.#future = [];
  }

  #move(from, to) {
    const { state, isTyped } = from.pop();
    to.push(this.#present);
    this.#isUnsaved ||= isTyped;
    this.#settle(isTyped);
    this.#restore(state);
  }

  #settle(isTyped, notice = '') {
    this.#isTyped = isTyped;
    this.#isTyping = false;
    this.#controls.undo.disabled = !this.#past.length;
    this.#controls.redo.disabled = !this.#future.length;
    this.#controls.notice.textContent = notice;
  }
}
