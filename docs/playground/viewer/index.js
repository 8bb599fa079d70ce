// The viewer: sequences or a file in, a page and its tokens out.
import { explainToken, spellToken, Tokenizer } from 'vtwire';
import {
  attempt,
  byId,
  count,
  fillTable,
  html,
  oncePerFrame,
  row,
  showProblems,
} from '../shared/dom.js';
import { acceptFiles } from '../shared/files.js';
import { quote } from '../shared/spell.js';
import { escapeControls, unescapeControls } from './escapes.js';
import { EXAMPLES } from './examples.js';
import { createScreen } from './screen.js';
import { draw, sourceOfFile } from './source.js';

function showTokens(text) {
  const tokenizer = new Tokenizer();
  const tokens = [...tokenizer.write(text), ...tokenizer.end()];
  const remark = fillTable(byId('tokens'), tokens, (token) =>
    token.type === 'problem'
      ? row(token.type, 'problem', token.message)
      : row(token.type, spellToken(token), explainToken(token) ?? 'unknown'),
  );
  byId('token-count').textContent = count(tokens.length, 'token') + remark;
}

function showFacts({ name, sauce, reason }, { cols, rows, hotspots = [], sprites = [] } = {}) {
  const facts = [
    name,
    sauce && [sauce.title, sauce.author, sauce.group].filter(Boolean).join(' / '),
    reason,
    cols && `${count(cols, 'column')}, ${count(rows, 'row')}`,
    hotspots.length && count(hotspots.length, 'hotspot'),
    sprites.length && count(sprites.length, 'sprite'),
  ];
  byId('page-facts').textContent = facts.filter(Boolean).join(' · ');
  byId('hotspot').textContent = hotspots.length ? 'Click a hotspot to see what it sends.' : '';
}

function showClick(hotspot, url) {
  const result = byId('hotspot');
  if (url) {
    const link = html('a', { href: url, target: '_blank', rel: 'noopener noreferrer' }, url);
    result.replaceChildren('A link to ', link);
  } else if (hotspot.action === 'send') {
    result.textContent = `Sent to the host: ${quote(hotspot.text)}`;
  } else {
    result.textContent = `A link that is not safe to open: ${quote(hotspot.text)}`;
  }
}

export function startViewer(section) {
  const [editor, dialect, example, alert] = ['sequences', 'dialect', 'example', 'viewer-error'].map(
    byId,
  );
  const showPage = createScreen(byId('screen'), showClick);
  let source = { text: '', dialect: 'vtx' };

  function show() {
    const { terminal, log, events } = draw(source);
    showPage({ terminal, log });
    showFacts(source, terminal);
    showProblems(byId('viewer-problems'), events);
    showTokens(source.text);
  }
  const showSoon = oncePerFrame(() => attempt(alert, show));

  function open(opened) {
    source = opened;
    editor.value = escapeControls(source.text);
    dialect.value = source.dialect;
    show();
  }
  const openExample = (load) => attempt(alert, async () => open(await load()));

  editor.addEventListener('input', () => {
    source = {
      ...source,
      text: unescapeControls(editor.value),
      bytes: undefined,
      reason: undefined,
    };
    example.value = '';
    showSoon();
  });
  dialect.addEventListener('change', () => {
    source = { ...source, dialect: dialect.value, reason: undefined };
    showSoon();
  });
  example.append(...Object.keys(EXAMPLES).map((name) => new Option(name)));
  example.addEventListener('change', () => openExample(EXAMPLES[example.value]));
  acceptFiles({ zone: section, button: byId('open-page'), alert }, (bytes, name) => {
    open(sourceOfFile(bytes, name));
    example.value = '';
  });
  openExample(EXAMPLES['VTX demo']);
}
