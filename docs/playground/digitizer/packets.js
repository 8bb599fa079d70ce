// The box of hex packets, and the file that they came from.
import { parseHexDump } from 'vtwire';
import { announce, byId, replaceText } from '../shared/dom.js';
import { History, isAllSelected } from '../shared/history.js';
import { captureOfFile, inPageWords } from './capture.js';

/**
 * Calls `changed()` whenever the packets change. `peekDgt()` gives the device that is described, if
 * any, which helps to tell what a file holds.
 */
export function startPackets(peekDgt, changed) {
  const [card, editor, input, alert] = ['-card', '', '-input', '-error'].map((end) =>
    byId(`capture${end}`),
  );
  /**
   * Where the text came from: the page, if `isMade`; or a `file` that was read as `input`. A file that
   * could not be read leaves its `refusal`, and no text.
   */
  let origin = { isMade: true };

  function setOrigin(next) {
    origin = next;
    byId('capture-file').hidden = !origin.file;
    byId('capture-name').textContent = origin.file?.name ?? '';
    input.value = origin.input ?? '';
    changed();
  }

  function restore({ text, ...rest }) {
    replaceText(editor, text);
    setOrigin(rest);
  }
  const take = () => ({ ...origin, text: editor.value });
  const history = new History('capture', { editor, scope: card, take, restore });

  function replace(state) {
    history.record();
    restore(state);
    if (state.refusal) announce(alert, state.refusal);
  }

  function read(file, kind) {
    try {
      replace({ file, input: kind, text: captureOfFile(peekDgt(), file.bytes, kind) });
    } catch (error) {
      const refusal = `${file.name}: ${inPageWords(error.message)}`;
      replace({ file, input: kind, text: '', refusal });
    }
  }

  editor.addEventListener('beforeinput', () => {
    if (isAllSelected(editor)) origin = {};
  });
  editor.addEventListener('input', () => setOrigin({ file: origin.file, input: origin.input }));
  input.addEventListener('change', () => read(origin.file, input.value || undefined));

  return {
    /** Whether the page made the packets, so that it may make others without asking. */
    get isMade() {
      return !!origin.isMade;
    },

    /** @throws if the text is not hex, or its file was refused. */
    readBytes() {
      if (origin.refusal) throw new Error(origin.refusal);
      return parseHexDump(editor.value);
    },

    showMade(text) {
      (origin.isMade ? restore : replace)({ text, isMade: true });
    },

    target: {
      zone: card,
      button: byId('open-capture'),
      recognizes: () => true,
      open: (bytes, name) => read({ bytes, name }),
      refuse: (refusal) => replace({ text: '', refusal }),
    },
  };
}
