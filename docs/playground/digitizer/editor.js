// The dgt editor, with its line numbers and messages.
import { checkDgt, dgtProfile, dgtProfileNames, dgtToText, parseDgt } from 'vtwire';
import { attempt, byId, count, html, MAX_ROWS, oncePerFrame } from '../shared/dom.js';
import { acceptFiles, decodeTextFile, saveFile } from '../shared/files.js';

const FIRST_PROFILE = 'calcomp-23';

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

/** Calls `changed(dgt)` after each edit, with undefined while the file has errors. */
export function startEditor(changed) {
  const [editor, numbers, profile, alert] = ['dgt', 'line-numbers', 'profile', 'dgt-error'].map(
    byId,
  );
  let fileName;

  function check() {
    const messages = checkDgt(editor.value);
    const errors = messages.filter(({ severity }) => severity === 'error');
    const dgt = errors.length ? undefined : parseDgt(editor.value);
    const items = messages.slice(0, MAX_ROWS).map((message) => messageItem(editor, message));
    byId('dgt-messages').replaceChildren(...items);
    byId('dgt-facts').textContent = dgt ? describe(dgt) : count(errors.length, 'error');
    numbers.textContent = editor.value
      .split('\n')
      .map((_, i) => i + 1)
      .join('\n');
    changed(dgt);
  }
  const checkSoon = oncePerFrame(() => attempt(alert, check));

  function open(text, name) {
    editor.value = text;
    fileName = name;
    checkSoon();
  }
  const openProfile = (name) => open(dgtToText(dgtProfile(name)), `${name}.dgt`);

  editor.addEventListener('input', () => {
    profile.value = '';
    checkSoon();
  });
  editor.addEventListener('scroll', () => (numbers.scrollTop = editor.scrollTop));
  profile.append(...dgtProfileNames().map((name) => new Option(name)));
  profile.addEventListener('change', () => openProfile(profile.value));
  acceptFiles({ zone: byId('dgt-card'), button: byId('open-dgt'), alert }, (bytes, name) => {
    const text = decodeTextFile(bytes);
    if (text.includes('\0')) throw new Error('this is not a text file');
    profile.value = '';
    open(text, name);
  });
  byId('save-dgt').addEventListener('click', () => saveFile(fileName, editor.value));
  profile.value = FIRST_PROFILE;
  openProfile(FIRST_PROFILE);
}
