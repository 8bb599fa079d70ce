// A surface to point at with a mouse, a finger, a stylus or the keyboard.
import { html } from './dom.js';

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const SHIFT_STEPS = 5;
const LEFT_BUTTON = 1;

const clamp = (value, size) => Math.min(Math.max(Math.floor(value), 0), size - 1);

/**
 * Calls `report({ x, y, buttons })` with the pointer's whole state: first in the middle of the pad,
 * then on each change. However large the pad is drawn, it is `width` by `height` pixels, and an
 * arrow key moves by `stepX` or `stepY` of them.
 */
export function trackPad(pad, { width, height, stepX, stepY }, report) {
  const cursor = pad.appendChild(html('div', { class: 'keyboard-cursor' }));
  let state;

  function update(change) {
    const { x, y, buttons } = { ...state, ...change };
    state = { x: clamp(x, width), y: clamp(y, height), buttons };
    cursor.style.left = `${(100 * state.x) / width}%`;
    cursor.style.top = `${(100 * state.y) / height}%`;
    cursor.classList.toggle('held', buttons !== 0);
    report(state);
  }

  function follow({ type, isPrimary, pointerId, clientX, clientY, buttons }) {
    if (!isPrimary) return;
    if (type === 'pointerdown') pad.setPointerCapture(pointerId);
    const box = pad.querySelector('svg').getBoundingClientRect();
    const x = ((clientX - box.left) / box.width) * width;
    const y = ((clientY - box.top) / box.height) * height;
    update({ x, y, buttons });
  }

  function press(event) {
    const { key, shiftKey, repeat } = event;
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (key in ARROWS) {
      const [dx, dy] = ARROWS[key].map((sign) => sign * (shiftKey ? SHIFT_STEPS : 1));
      update({ x: state.x + dx * stepX, y: state.y + dy * stepY });
    } else if (key === ' ') {
      if (!repeat) update({ buttons: state.buttons ^ LEFT_BUTTON });
    } else if (key === 'Enter') {
      update({ buttons: LEFT_BUTTON });
      update({ buttons: 0 });
    } else return;
    event.preventDefault();
  }

  for (const type of ['pointerdown', 'pointermove', 'pointerup'])
    pad.addEventListener(type, follow);
  for (const type of ['pointercancel', 'blur'])
    pad.addEventListener(type, () => update({ buttons: 0 }));
  pad.addEventListener('keydown', press);
  pad.addEventListener('contextmenu', (event) => event.preventDefault());
  update({ x: (width + stepX) / 2, y: (height + stepY) / 2, buttons: 0 });
}
