// Which devices could have sent a capture.
import { identifyDigitizer } from 'vtwire';
import { announce, byId, count, html } from '../shared/dom.js';

const OWN_NAME = 'your dgt file';

/** With fewer packets than this, a wrong format can win by chance. */
const FEW_PACKETS = 10;

function verdictOn(matches) {
  const best = matches.filter(({ rank }) => rank === 1);
  if (!best.length) return 'No profile fits these bytes. Check the baud rate and the parity.';
  const names = best.map(({ name }) => name).join(', ');
  const verdict =
    best.length > 1 ? `These fit equally well: ${names}.` : `The best fit is ${names}.`;
  if (best[0].packets >= FEW_PACKETS) return verdict;
  return `${verdict} This is a guess: capture ${FEW_PACKETS} packets or more of a moving pen.`;
}

function matchItem({ name, rank, score, packets }, openProfile) {
  const button = html('button', { title: 'Decode with this profile' }, name);
  button.addEventListener('click', () => openProfile(name));
  return html(
    'li',
    { 'data-kind': rank === 1 ? 'best' : 'other' },
    name === OWN_NAME ? `${name}: ` : button,
    `score ${score.toFixed(3)}, ${count(packets, 'packet')}`,
  );
}

export function clearMatches() {
  byId('capture-note').replaceChildren();
  byId('matches').replaceChildren();
}

/** Lists all that fit, best first. `ownDgt`, if present, is ranked with the profiles. */
export function showMatches(bytes, ownDgt, openProfile) {
  if (!bytes.length)
    throw new Error('There are no bytes to identify. Open a capture, or type hex.');
  const matches = identifyDigitizer(bytes, {
    devices: ownDgt?.format ? { [OWN_NAME]: ownDgt } : {},
  });
  byId('matches').replaceChildren(...matches.map((match) => matchItem(match, openProfile)));
  announce(byId('capture-note'), verdictOn(matches));
}
