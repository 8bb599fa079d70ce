// The digitizer part: a dgt file, and the samples that it finds in a capture or on a serial port.
import { attempt, byId, oncePerFrame, scrollToStart } from '../shared/dom.js';
import { decodeCapture, makeCapture } from './capture.js';
import { startEditor } from './editor.js';
import { clearMatches, showMatches } from './identify.js';
import { startPackets } from './packets.js';
import { showEvents, showLiveEvents } from './samples.js';
import { startSerial } from './serial.js';

export function startDigitizer() {
  const [alert, pointMode] = ['capture-error', 'point-mode'].map(byId);
  const getMode = () => (pointMode.checked ? 'point' : undefined);
  let dgt;
  let isProfile = false;
  let isLive = false;

  function getDgt() {
    if (dgt) return dgt;
    throw new Error('Mend the errors in the dgt file first.');
  }

  function decode() {
    if (!isLive) showEvents(dgt, []);
    const bytes = packets.readBytes();
    if (!isLive) showEvents(dgt, decodeCapture(getDgt(), bytes, getMode()));
  }
  const decodeSoon = oncePerFrame(() => attempt(alert, decode));

  const packets = startPackets(
    () => dgt,
    () => {
      clearMatches();
      scrollToStart(byId('samples').parentElement);
      decodeSoon();
    },
  );
  const makePackets = () => attempt(alert, () => packets.showMade(makeCapture(getDgt())));

  const editor = startEditor((...state) => {
    [dgt, isProfile] = state;
    // The user's own file is ranked too, so a change to it ends the ranking.
    if (!isProfile) clearMatches();
    if (isProfile && packets.isMade) makePackets();
    else decodeSoon();
  });

  function identify() {
    showMatches(packets.readBytes(), isProfile ? undefined : dgt, editor.openProfile);
  }

  pointMode.addEventListener('change', decodeSoon);
  byId('identify').addEventListener('click', () => attempt(alert, identify));
  byId('make-packets').addEventListener('click', makePackets);
  startSerial(getDgt, getMode, (device, events) => {
    isLive = true;
    return showLiveEvents(device, events).finally(() => (isLive = false));
  });
  return [editor.target, packets.target];
}
