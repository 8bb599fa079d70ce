// The Find field. Enter goes on to an older match, and Shift+Enter to a newer one.
import { findText } from 'vtwire';

export function listenToFind({ terminal, viewport, selection, repaint, say }) {
  const search = document.querySelector('input');

  function find(backward, last) {
    const pattern = new RegExp(search.value.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'), 'i');
    const from = last && { row: last.row, col: last.col + (backward ? -1 : 1) };
    const [next] = findText(terminal, pattern, { from, backward });
    const [match] = next ? [next] : findText(terminal, pattern, { backward });
    selection.select(match);
    if (match) viewport.reveal(match.from.row);
    say(match || !search.value ? '' : 'No match');
    repaint();
  }

  search.addEventListener('input', () => find(true));
  search.addEventListener('keydown', (event) => {
    if (event.key === 'Enter') find(!event.shiftKey, selection.range?.from);
    if (event.key !== 'Escape') return;
    // The browser would empty the field, and so drop the match.
    event.preventDefault();
    document.querySelector('textarea').focus();
  });
  // A plain Ctrl+C takes the match too, unless some of the field's own text is selected.
  search.addEventListener('copy', (event) => {
    if (!selection.range || search.selectionStart !== search.selectionEnd) return;
    event.clipboardData.setData('text/plain', selection.text);
    event.preventDefault();
  });
}
