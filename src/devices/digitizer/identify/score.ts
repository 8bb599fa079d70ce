// How much some bytes look like a hand moving this device. The right format puts nearly all of them
// in packets, and its pen moves smoothly, stays on the tablet and seldom changes its buttons.
import type { DigitizerPacket } from '../../../core/index.js';
import type { Dgt } from '../dgt/types.js';
import { survey, type Survey } from '../packets/survey.js';

/** What each sign of a wrong format takes off the score. */
const COST = {
  /** For each bit in the mean change of speed, and likewise in the mean change of pressure or tilt. */
  jerk: 0.03,
  penJerk: 0.01,
  /** For each bit in the mean step. It only parts a resting tablet from a racing mouse. */
  speed: 0.005,
  /** The rest are for a share of 1 among the packets. */
  buttonChange: 0.3,
  negative: 0.2,
  far: 0.2,
  unseenButton: 0.05,
  /** For the square of the share of packets that noise follows, as it does when they are longer. */
  breaks: 0.2,
  /** For a format with optional bytes, which fits whatever a stricter one does. */
  laxity: 0.003,
};

/** The share of packets in which a hand may change the buttons. At any cost, a format blind to one would win. */
const CLICKING = 1 / 3;

/** The part of a spoiled packet that is not held against a format, while such packets are rare. */
const PARDON = 0.7;

/** Letters and digits pass for the packets of 7-bit devices, so printable bytes must fit this well. */
const MIN_SHARE_OF_TEXT = 0.95;

function mean(values: readonly number[]): number {
  return values.length === 0 ? 0 : values.reduce((sum, value) => sum + value, 0) / values.length;
}

const differences = (values: readonly number[]): number[] =>
  values.slice(1).map((value, i) => value - values[i]!);

const meanBits = (values: readonly number[]): number =>
  mean(values.map((value) => Math.log2(1 + Math.abs(value))));

function costOfMovement({ setup }: Dgt, packets: readonly DigitizerPacket[]): number {
  const costs = (['x', 'y'] as const).map((axis) => {
    const values = packets.map((packet) => packet[axis]);
    const isRelative = setup.coordinates === 'relative';
    const steps = isRelative ? values : differences(values);
    // Either kind of device needs three packets to show a change of speed.
    const jerks = differences(isRelative ? steps.slice(1) : steps);
    return COST.jerk * meanBits(jerks) + COST.speed * meanBits(steps);
  });
  const penCosts = (['pressure', 'tiltX', 'tiltY', 'wheel'] as const).map(
    (name) => COST.penJerk * meanBits(differences(packets.map((packet) => packet[name] ?? 0))),
  );
  return mean(costs) + mean(penCosts);
}

/** The share of packets in which the buttons change. */
function changesIn(packets: readonly DigitizerPacket[]): number {
  const states = packets.map(({ code, pressed }) => `${String(code)} ${String(pressed)}`);
  return mean(states.map((state, i) => Number(i > 0 && state !== states[i - 1])));
}

function costOfStates(
  { setup }: Dgt,
  packets: readonly DigitizerPacket[],
  changes: number,
): number {
  const shareOf = (test: (packet: DigitizerPacket) => boolean): number =>
    mean(packets.map((packet) => Number(test(packet))));
  return (
    (COST.buttonChange * Math.max(changes - CLICKING, 0)) / (1 - CLICKING) +
    COST.negative * shareOf(({ x, y }) => setup.coordinates === 'absolute' && (x < 0 || y < 0)) +
    COST.far * shareOf(({ near }) => near === false) +
    COST.unseenButton * shareOf(({ code = 0, pressed }) => pressed === false && code !== 0)
  );
}

/** The share of bytes in packets, with allowance for a line that now and then loses one. */
function framingOf({ format }: Dgt, { lengths, total, share, noise, breaks }: Survey): number {
  // With optional bytes a packet that lost one can still pass, but it stands out from its neighbours.
  const cut = lengths.filter(
    (length, i) => length < Math.min(lengths[i - 1] ?? 0, lengths[i + 1] ?? 0),
  );
  const cutBytes = cut.reduce((sum, length) => sum + length, 0);
  const spoiled = breaks + cut.length;
  const rate = Math.min(spoiled / lengths.length, 1);
  const pardoned = PARDON * (1 - rate) ** 2 * Math.min(noise + cutBytes, spoiled * mean(lengths));
  const isLax = format?.type === 'binary' && format.bytes.some(({ optional }) => optional);
  return (
    share + (pardoned - cutBytes) / total - COST.breaks * rate ** 2 - (isLax ? COST.laxity : 0)
  );
}

const isPrintable = (byte: number): boolean =>
  (byte >= 0x20 && byte < 0x7f) || byte === 0x0a || byte === 0x0d;

/** The score is at most 1. */
export function scoreOf(
  dgt: Dgt,
  capture: Uint8Array,
): { score: number; packets: number; changes: number } {
  const found = survey(dgt, capture);
  const { packets, share } = found;
  // A far pen has no true place.
  const placed = packets.filter(({ near }) => near !== false);
  const isText =
    dgt.format?.type === 'binary' && share < MIN_SHARE_OF_TEXT && capture.every(isPrintable);
  if (placed.length === 0 || isText) return { score: 0, packets: 0, changes: 0 };
  const changes = changesIn(packets);
  const score =
    framingOf(dgt, found) - costOfMovement(dgt, placed) - costOfStates(dgt, packets, changes);
  return { score, packets: packets.length, changes };
}
