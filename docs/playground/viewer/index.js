// The viewer: sequences or a file in, a page and its tokens out.
import {
  announce,
  attempt,
  byId,
  count,
  html,
  oncePerFrame,
  replaceText,
  scrollToStart,
  showProblems,
} from '../shared/dom.js';
import { History, isAllSelected } from '../shared/history.js';
import { quote } from '../shared/spell.js';
import { escapeControls, unescapeControls } from './escapes.js';
import { EXAMPLES } from './examples.js';
import { createScreen } from './screen.js';
import { draw, edited, emptied, sourceOfFile, withGuess } from './source.js';
import { showTokens } from './tokens.js';

const FIRST_EXAMPLE = 'VTX demo';

/** In a narrower window, 80 columns that are made to fit are too small to read. */
const WIDE_WINDOW = '(width >= 36rem)';

function showFacts(
  { name, isEdited, sauce, reason },
  { cols, rows, hotspots = [], sprites = [] } = {},
) {
  const facts = [
    name && (isEdited ? `${name} (edited)` : name),
    sauce && [sauce.title, sauce.author, sauce.group].filter(Boolean).join(' / '),
    reason && `${byId('dialect').selectedOptions[0].text}, since ${reason}`,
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
    announce(result, 'A link to ', link);
  } else if (hotspot.action === 'send') {
    announce(result, `Sent to the host: ${quote(hotspot.text)}`);
  } else {
    announce(result, `A link that is not safe to open: ${quote(hotspot.text)}`);
  }
}

export function startViewer() {
  const [editor, dialect, example, alert] = ['sequences', 'dialect', 'example', 'viewer-error'].map(
    byId,
  );
  const [frame, fit, wrap] = ['screen', 'fit', 'wrap'].map(byId);
  const showPage = createScreen({ frame, fit, wrap }, showClick);
  const views = [frame, byId('tokens').parentElement];
  let source = emptied({ dialect: 'vtx' });

  function show() {
    example.value = (!source.isEdited && source.example) || '';
    let drawn = { log: '', problems: [] };
    try {
      source = withGuess(source);
      drawn = draw(source);
    } finally {
      // Even after a failure, nothing of the last source may stay.
      dialect.value = source.dialect;
      showFacts(source, drawn.terminal);
      showProblems(byId('viewer-problems'), drawn.problems);
      showPage(drawn);
      showTokens(source);
    }
  }
  const showSoon = oncePerFrame(() => attempt(alert, show));

  function restore(state) {
    source = state.source;
    replaceText(editor, state.typed);
    scrollToStart(...views);
    attempt(alert, show);
  }
  const take = () => ({ source, typed: editor.value });
  const history = new History('viewer', { editor, scope: byId('sequences-card'), take, restore });

  function open(opened) {
    if (source.text) history.record();
    restore({ source: opened, typed: escapeControls(opened.text) });
  }

  /** Counts what the user does, so that an example which loads slowly replaces nothing newer. */
  let actions = 0;

  async function openExample(name) {
    const action = ++actions;
    const loaded = await EXAMPLES[name]();
    if (action === actions) open({ ...loaded, example: name });
  }

  function beginEdit() {
    actions++;
    if (!isAllSelected(editor)) return;
    source = emptied(source);
    scrollToStart(...views);
  }

  function endEdit() {
    source = edited(source, unescapeControls(editor.value));
    showSoon();
  }

  /** Text with a real ESC is a program's output, whose backslashes and CRs must stay as they are. */
  function pasteOutput(event) {
    const text = event.clipboardData.getData('text/plain');
    if (!text.includes('\x1b')) return;
    event.preventDefault();
    history.recordTyping();
    beginEdit();
    editor.setRangeText(escapeControls(text), editor.selectionStart, editor.selectionEnd, 'end');
    endEdit();
  }

  editor.addEventListener('beforeinput', beginEdit);
  editor.addEventListener('input', endEdit);
  editor.addEventListener('paste', pasteOutput);
  dialect.addEventListener('change', () => {
    source = { ...source, dialect: dialect.value, reason: undefined, isChosen: true };
    showSoon();
  });
  example.append(...Object.keys(EXAMPLES).map((name) => new Option(name)));
  example.addEventListener('change', () => attempt(alert, () => openExample(example.value)));
  fit.checked = matchMedia(WIDE_WINDOW).matches;
  attempt(alert, () => openExample(FIRST_EXAMPLE));

  return [
    {
      button: byId('open-page'),
      recognizes: () => true,
      open(bytes, name) {
        actions++;
        open(sourceOfFile(bytes, name));
      },
      refuse: (message) => announce(alert, message),
    },
  ];
}
