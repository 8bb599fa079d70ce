// Shows the part that the address names, and starts each part when it is first seen.
import { startDigitizer } from './digitizer/index.js';
import { startLocator } from './locator/index.js';
import { byId } from './shared/dom.js';
import { startSketch } from './sketch/index.js';
import { startViewer } from './viewer/index.js';

const PARTS = {
  viewer: startViewer,
  locator: startLocator,
  digitizer: startDigitizer,
  sketch: startSketch,
};
const started = new Set();

function showPart() {
  const name = Object.keys(PARTS).find((part) => location.hash === `#${part}`) ?? 'viewer';
  for (const link of document.querySelectorAll('nav a')) {
    link.ariaCurrent = link.hash === `#${name}` ? 'page' : null;
  }
  for (const section of document.querySelectorAll('[data-part]')) {
    section.hidden = section.dataset.part !== name;
    if (section.hidden || started.has(name)) continue;
    started.add(name);
    PARTS[name](section);
  }
}

// A file that misses its target would otherwise replace the page, and all that was typed in it.
for (const type of ['dragover', 'drop']) {
  addEventListener(type, (event) => {
    if (event.dataTransfer.types.includes('Files')) event.preventDefault();
  });
}

addEventListener('hashchange', showPart);
byId('loading').remove();
showPart();
