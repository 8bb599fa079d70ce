// A VTX host of two pages. It knows nothing of the emulator at the other end.
import { encodeVtx } from 'vtwire/vtx';

const LIGHTHOUSE = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 120 100">
  <rect width="120" height="100" rx="6" fill="#16284a"/>
  <path d="M60 24 8 8v32zm0 0 52-16v32z" fill="#ffe9a0" opacity=".55"/>
  <path d="M53 30h14l6 54H47z" fill="#f4f4f4"/>
  <path d="M52 42h16l1 12H51zm-3 24h22l1 10H48z" fill="#d8433b"/>
  <path d="M53 30V18l7-7 7 7v12z" fill="#ffd24a"/>
  <path d="M0 84q15-8 30 0t30 0 30 0 30 0v10q0 6-6 6H6q-6 0-6-6z" fill="#2a7fb8"/>
</svg>`;

const vtx = (op, fields) => ({ type: 'vtx', op, ...fields });
const csi = (final, ...params) => ({ type: 'csi', prefix: '', params, intermediates: '', final });
const text = (row, col, words) => [csi('H', row, col), { type: 'text', text: words }];

function button(row, col, label, action, target) {
  const face = `  ${label}  `;
  return [
    csi('H', row, col),
    vtx('hotspot', { action, text: target, width: face.length, height: 1, highlight: true }),
    csi('m', 97, 44),
    { type: 'text', text: face },
    csi('m'),
  ];
}

/** By the key that asks for the page, which is also what its hotspot sends. */
const PAGES = new Map([
  [
    'm',
    [
      csi('H', 2, 3),
      vtx('show-sprite', { id: 1, definition: 1, width: 24, height: 10, plane: 'below' }),
      ...text(3, 31, 'Harbour Light BBS'),
      ...text(5, 31, 'Click a button, or press T.'),
      ...button(8, 31, 'Tide table', 'send', 't'),
      ...button(10, 31, 'About VTX', 'link', 'https://github.com/codewar65/VTX_ClientServer'),
    ],
  ],
  [
    't',
    [
      ...text(2, 3, 'High water  06:12  4.1 m'),
      ...text(3, 3, 'Low water   12:31  0.7 m'),
      ...button(5, 3, 'Main menu', 'send', 'm'),
    ],
  ],
]);

/** Greets a caller through `send`, and returns the function that takes what the caller types. */
export function answerCall(send) {
  // ED 2 also removes the hotspots and the sprites on show.
  const show = (key) => send(encodeVtx([csi('J', 2), ...PAGES.get(key)]));
  send(encodeVtx([vtx('define-sprite', { definition: 1, svg: LIGHTHOUSE })]));
  show('m');
  return (keys) => {
    for (const key of keys.toLowerCase()) if (PAGES.has(key)) show(key);
  };
}
