// Shows a terminal, which may be shrunk to its frame, or a log, whose lines may wrap.
import { pictureToSvg, toHtml } from 'vtwire';
import { html } from '../shared/dom.js';

/** A page that is a little too tall is shrunk as far as this, so that all of it shows. */
const MIN_SCALE_FOR_HEIGHT = 0.75;

/** A longer page lays out only the rows in view. Sprites cannot lie within such rows. */
const LONG_PAGE_ROWS = 200;

const PLOT_SIZE = 560;

const STYLES = `.plot svg { display: block }
  .vt-hotspot:focus-visible { outline: 2px solid #fff; outline-offset: 2px }
  .long .vt-row { content-visibility: auto }
  .unwrapped .vtwire-log { white-space: pre !important; width: max-content }`;

function plotToHtml(plot, { foreground: color, background }) {
  const options = { size: PLOT_SIZE, color, background, title: 'The Tektronix page' };
  return `<div class="plot">${pictureToSvg(plot, options)}</div>`;
}

/**
 * Returns a function that shows a `terminal` below any `plot`, or the HTML of a `log`, in `frame`.
 * The checkbox `fit` shrinks a terminal, and `wrap` wraps a log. A click on a hotspot or a link calls
 * `activate(hotspot, url)`, where the URL is present only if it is safe to open.
 */
export function createScreen({ frame, fit, wrap }, activate) {
  const holder = frame.appendChild(html('div', {}));
  const page = html('div', {});
  // A shadow root keeps the playground's styles out of the picture.
  holder.attachShadow({ mode: 'open' }).append(html('style', {}, STYLES), page);
  let hotspots = [];

  function scaleToFit() {
    // The frame's outer size does not depend on its scroll bars, which depend on the scale.
    const forHeight = (frame.offsetHeight - frame.clientTop) / page.offsetHeight;
    if (forHeight < MIN_SCALE_FOR_HEIGHT) return Math.min(frame.clientWidth / page.offsetWidth, 1);
    return Math.min(frame.offsetWidth / page.offsetWidth, forHeight, 1);
  }

  function layOut() {
    page.classList.toggle('unwrapped', !wrap.checked);
    if (!page.offsetWidth || frame.classList.contains('flowing')) return;
    const scale = fit.checked ? scaleToFit() : 1;
    page.style.scale = scale;
    // Drawn whole and then shrunk, a picture has no seams between its rows.
    page.style.willChange = scale < 1 ? 'transform' : '';
    holder.style.width = `${Math.floor(page.offsetWidth * scale)}px`;
    holder.style.height = `${Math.floor(page.offsetHeight * scale)}px`;
  }
  new ResizeObserver(layOut).observe(frame, { box: 'border-box' });
  for (const box of [fit, wrap]) box.addEventListener('change', layOut);

  page.addEventListener('click', (event) => {
    const target = event.target.closest('[data-hotspot], a');
    if (!target) return;
    // The page chose where its links lead, so the user sees an address before going there.
    event.preventDefault();
    activate(hotspots[target.dataset.hotspot], target.href);
  });

  return ({ terminal, plot, log }) => {
    // The only markup that the playground inserts: the library escapes all that the stream holds.
    page.innerHTML = log ?? toHtml(terminal, { fragment: true, scrollback: true });
    frame.classList.toggle('flowing', !terminal);
    page.style = terminal ? 'width:max-content;transform-origin:0 0' : '';
    holder.style = terminal ? 'overflow:hidden' : '';
    fit.parentElement.hidden = !terminal;
    wrap.parentElement.hidden = !!terminal;
    page.classList.toggle('long', terminal?.rows > LONG_PAGE_ROWS && !terminal.sprites.length);
    hotspots = terminal?.hotspots ?? [];
    frame.style.background = page.firstElementChild.style.background;
    if (plot) page.insertAdjacentHTML('afterbegin', plotToHtml(plot, terminal.colors));
    layOut();
  };
}
