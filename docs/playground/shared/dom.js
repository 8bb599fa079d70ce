// Building the page. Strings become text nodes here, so nothing from a file can become markup.

/** The most rows that a table or a list shows. */
export const MAX_ROWS = 1000;

export const byId = (id) => document.getElementById(id);

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

export function html(tag, attributes, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes, ...children) {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

/** A table row, which the stylesheet colours by its kind. */
export function row(kind, ...cells) {
  return html('tr', { 'data-kind': kind }, ...cells.map((cell) => html('td', {}, cell)));
}

export function count(number, noun) {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}

/** Shows the first of these items in a table, and returns a remark if some did not fit. */
export function fillTable(table, items, toRow) {
  table.tBodies[0].replaceChildren(...items.slice(0, MAX_ROWS).map(toRow));
  return items.length > MAX_ROWS ? `; first ${count(MAX_ROWS, 'row')} shown` : '';
}

/** Where each view was left by `appendRow`. A view that has only grown smaller still follows. */
const followedTops = new WeakMap();

/** Adds a row to a table that keeps only its latest, and follows it unless the user has scrolled up. */
export function appendRow(table, newRow) {
  const [body] = table.tBodies;
  const view = table.parentElement;
  const isAtEnd = view.scrollHeight - view.scrollTop - view.clientHeight < 2;
  const isFollowing = isAtEnd || view.scrollTop >= followedTops.get(view);
  body.append(newRow);
  if (body.rows.length > MAX_ROWS) body.rows[0].remove();
  if (!isFollowing) return void followedTops.delete(view);
  view.scrollTop = view.scrollHeight;
  followedTops.set(view, view.scrollTop);
}

export function describeProblem({ message, offset }) {
  return offset === undefined ? message : `${message} (at byte ${offset})`;
}

/** Lists the first problem of each kind among these events, and how many more there were. */
export function showProblems(list, events) {
  const problems = events.filter(({ type }) => type === 'problem');
  const items = Array.from(
    Map.groupBy(problems, ({ code }) => code),
    ([code, { 0: first, length }]) => {
      const more = length > 1 ? `, and ${length - 1} more` : '';
      return html('li', {}, html('b', {}, code), ` ${describeProblem(first)}${more}`);
    },
  );
  list.replaceChildren(...items);
}

/** Shows a message that the user waits for, and scrolls to it if the window is small. */
export function announce(element, ...content) {
  element.replaceChildren(...content);
  element.scrollIntoView({ block: 'nearest' });
}

export function scrollToStart(...views) {
  for (const view of views) view.scrollTo(0, 0);
}

/** Puts another text in a box, and shows its start. */
export function replaceText(editor, text) {
  editor.value = text;
  editor.setSelectionRange(0, 0);
  scrollToStart(editor);
}

/** Returns a function that shows a note beside each line of a text box, and scrolls with it. */
export function createMargin(margin, editor) {
  const follow = () => (margin.scrollTop = editor.scrollTop);
  editor.addEventListener('scroll', follow);
  margin.addEventListener('wheel', (event) => {
    const before = editor.scrollTop;
    editor.scrollBy(0, event.deltaY);
    if (editor.scrollTop !== before) event.preventDefault();
  });
  return (notes) => {
    margin.textContent = notes.join('\n');
    follow();
  };
}

/** Runs an action, and shows in `alert` why it failed or else nothing. */
export async function attempt(alert, action) {
  alert.textContent = '';
  try {
    await action();
  } catch (error) {
    alert.textContent = error.message;
  }
}

/** Wraps a function so that any number of calls before the next frame run it once. */
export function oncePerFrame(action) {
  let frame;
  return () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => action());
  };
}
