// The dgt editor, with its line numbers and messages.
import { checkDgt, dgtProfile, dgtProfileNames, dgtToText, parseDgt } from 'vtwire';
import {
  announce,
  attempt,
  byId,
  count,
  createMargin,
  html,
  MAX_ROWS,
  oncePerFrame,
  replaceText,
} from '../shared/dom.js';
import { decodeTextFile, saveFile } from '../shared/files.js';
import { History } from '../shared/history.js';

const FIRST_PROFILE = 'calcomp-23';

/** v.digit's files have no ending, so their first group tells too. */
export function isDgtFile(bytes, name) {
  return /\.dgt$/i.test(name) || /^(\s|#.*[\r\n])*setup\s*\{/i.test(decodeTextFile(bytes));
}

function describe({ setup, format }) {
  const { name, baud, dataBits, parity, stopBits, unitsPerInch } = setup;
  const facts = [
    name,
    `${baud} baud, ${dataBits}${parity[0].toUpperCase()}${stopBits}`,
    `${unitsPerInch} counts an inch`,
    format && (format.type === 'ascii' ? 'ASCII packets' : `${format.bytes.length}-byte packets`),
  ];
  return facts.filter(Boolean).join(' · ');
}

function stateOfProfile(name) {
  return { text: dgtToText(dgtProfile(name)), fileName: `${name}.dgt`, profileName: name };
}

function moveCaret(editor, { line, column }) {
  const linesBefore = editor.value.split('\n', line - 1);
  const offset = linesBefore.reduce((sum, text) => sum + text.length + 1, column - 1);
  editor.focus();
  editor.setSelectionRange(offset, offset);
  const lineHeight = parseFloat(getComputedStyle(editor).lineHeight);
  editor.scrollTop = line * lineHeight - editor.clientHeight / 2;
}

function messageItem(editor, { severity, line, column, message }) {
  const place = html(
    'button',
    { title: `Go to line ${line}, column ${column}` },
    `${line}:${column}`,
  );
  place.addEventListener('click', () => moveCaret(editor, { line, column }));
  return html('li', { 'data-kind': severity }, place, html('b', {}, severity), ` ${message}`);
}

/**
 * Calls `changed(dgt, isProfile)` after each edit, with no `dgt` while the file has errors. Returns
 * the editor's `target` for files, and `openProfile(name)`.
 */
export function startEditor(changed) {
  const [card, editor, profile, alert] = ['dgt-card', 'dgt', 'profile', 'dgt-error'].map(byId);
  const showNumbers = createMargin(byId('line-numbers'), editor);
  let fileName;
  /** Empty unless the text is that of a profile. */
  let profileName;

  function check() {
    const messages = checkDgt(editor.value);
    const errors = messages.filter(({ severity }) => severity === 'error');
    const dgt = errors.length ? undefined : parseDgt(editor.value);
    const items = messages.slice(0, MAX_ROWS).map((message) => messageItem(editor, message));
    byId('dgt-messages').replaceChildren(...items);
    byId('dgt-facts').textContent = dgt ? describe(dgt) : count(errors.length, 'error');
    showNumbers(editor.value.split('\n').map((_, i) => i + 1));
    changed(dgt, !!profileName);
  }
  const checkSoon = oncePerFrame(() => attempt(alert, check));

  function restore(state) {
    ({ fileName, profileName } = state);
    profile.value = profileName;
    replaceText(editor, state.text);
    checkSoon();
  }
  const take = () => ({ text: editor.value, fileName, profileName });
  const history = new History('dgt', { editor, scope: card, take, restore });

  function openProfile(name) {
    history.record();
    restore(stateOfProfile(name));
  }

  editor.addEventListener('input', () => {
    profile.value = profileName = '';
    checkSoon();
  });
  profile.append(...dgtProfileNames().map((name) => new Option(name)));
  profile.addEventListener('change', () => openProfile(profile.value));
  byId('save-dgt').addEventListener('click', () => {
    saveFile(fileName, editor.value);
    history.markSaved();
  });
  restore(stateOfProfile(FIRST_PROFILE));

  const target = {
    zone: card,
    button: byId('open-dgt'),
    recognizes: isDgtFile,
    open(bytes, name) {
      const text = decodeTextFile(bytes);
      if (text.includes('\0')) throw new Error('this is not a text file');
      history.record();
      restore({ text, fileName: name, profileName: '' });
    },
    refuse: (message) => announce(alert, message),
  };
  return { target, openProfile };
}
