// Shows the part that the address names, and takes each dropped file to the part that reads it.
import { isDgtFile } from './digitizer/editor.js';
import { startDigitizer } from './digitizer/index.js';
import { startLocator } from './locator/index.js';
import { byId } from './shared/dom.js';
import { offerPicker, openFile } from './shared/files.js';
import { startSketch } from './sketch/index.js';
import { startViewer } from './viewer/index.js';

const PARTS = {
  viewer: startViewer,
  locator: startLocator,
  digitizer: startDigitizer,
  sketch: startSketch,
};
/** The targets for files, which each part returns when it is first seen and started. */
const targetsByPart = new Map();

/** Returns the targets of the part. */
function showPart() {
  const name = Object.keys(PARTS).find((part) => location.hash === `#${part}`) ?? 'viewer';
  for (const link of document.querySelectorAll('nav a')) {
    link.ariaCurrent = link.hash === `#${name}` ? 'page' : null;
  }
  for (const section of document.querySelectorAll('[data-part]')) {
    section.hidden = section.dataset.part !== name;
  }
  if (!targetsByPart.has(name)) {
    targetsByPart.set(name, PARTS[name]());
    targetsByPart.get(name).forEach(offerPicker);
  }
  return targetsByPart.get(name);
}

/** A file goes to the card that it fell on, or else to this part, or else to the viewer. */
function chooseTarget(place, bytes, name) {
  const wantsIt = ({ recognizes }) => recognizes(bytes, name);
  const isUnder = ({ zone }) => zone?.contains(place);
  if (isDgtFile(bytes, name)) {
    location.hash = 'digitizer';
    return showPart().find(wantsIt);
  }
  const targets = showPart();
  const target = targets.find(isUnder) ?? targets.find(wantsIt);
  if (target) return target;
  location.hash = 'viewer';
  return showPart().find(wantsIt);
}

function followDrag(event) {
  if (!event.dataTransfer.types.includes('Files')) return;
  // The browser would show the file in place of the page.
  event.preventDefault();
  document.body.classList.toggle('dragging', event.type === 'dragover');
  if (event.type !== 'drop' || !event.dataTransfer.files.length) return;
  openFile(event.dataTransfer.files, (bytes, name) => chooseTarget(event.target, bytes, name));
}

for (const type of ['dragover', 'dragleave', 'drop']) addEventListener(type, followDrag);
addEventListener('hashchange', showPart);
byId('loading').remove();
showPart();
