// Shows a terminal, shrunk to the width of its frame, or a log, which flows.
import { toHtml } from 'vtwire';
import { html } from '../shared/dom.js';

/** Below this, text cannot be read, so the frame scrolls instead. */
const MIN_SCALE = 0.4;

/** A longer page lays out only the rows in view. Sprites cannot lie within such rows. */
const LONG_PAGE_ROWS = 200;

const STYLES = `.vt-hotspot:focus-visible { outline: 2px solid #fff; outline-offset: 2px }
  .long .vt-row { content-visibility: auto }`;

/**
 * Returns a function that shows a `terminal`, or the HTML of a `log`, in `frame`. A click on a hotspot or a link calls
 * `activate(hotspot, url)`, where the URL is present only if it is safe to open.
 */
export function createScreen(frame, activate) {
  const holder = frame.appendChild(html('div', { style: 'overflow:hidden' }));
  const page = html('div', {});
  // A shadow root keeps the playground's styles out of the picture.
  holder.attachShadow({ mode: 'open' }).append(html('style', {}, STYLES), page);
  let hotspots = [];

  function fit() {
    if (!page.offsetWidth || frame.classList.contains('flowing')) return;
    const scale = Math.min(Math.max(frame.clientWidth / page.offsetWidth, MIN_SCALE), 1);
    page.style.scale = scale;
    // Drawn whole and then shrunk, a picture has no seams between its rows.
    page.style.willChange = scale < 1 ? 'transform' : '';
    holder.style.width = `${Math.floor(page.offsetWidth * scale)}px`;
    holder.style.height = `${Math.floor(page.offsetHeight * scale)}px`;
  }
  new ResizeObserver(fit).observe(frame.parentElement);

  page.addEventListener('click', (event) => {
    const target = event.target.closest('[data-hotspot], a');
    if (!target) return;
    // The page chose where its links lead, so the user sees an address before going there.
    event.preventDefault();
    activate(hotspots[target.dataset.hotspot], target.href);
  });

  return ({ terminal, log }) => {
    // The only markup that the playground inserts: the library escapes all that the stream holds.
    page.innerHTML = log ?? toHtml(terminal, { fragment: true, scrollback: true });
    frame.classList.toggle('flowing', !terminal);
    page.style = terminal ? 'width:max-content;transform-origin:0 0' : '';
    holder.style = 'overflow:hidden';
    page.classList.toggle('long', terminal?.rows > LONG_PAGE_ROWS && !terminal.sprites.length);
    hotspots = terminal?.hotspots ?? [];
    frame.style.background = page.firstElementChild.style.background;
    fit();
  };
}
