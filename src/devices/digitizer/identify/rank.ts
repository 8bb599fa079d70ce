import { checkBytes, checkObject, optionsOf } from '../../../core/index.js';
import type { Dgt } from '../dgt/types.js';
import { dgtProfile, dgtProfileNames } from '../profiles/index.js';
import { scoreOf } from './score.js';

/** Bytes that are scored: a minute of packets at 9600 baud. */
const MAX_SCORED_BYTES = 65536;
/** The least score of a format that fits. */
const MIN_SCORE = 0.7;
/** Scores no further apart than this are a tie. */
const TIE = 0.002;

/** Options for {@link identifyDigitizer}. */
export interface IdentifyOptions {
  /** Your own devices by name, to be ranked with the profiles. They come first in a tie. */
  devices?: Readonly<Record<string, Dgt>>;
}

/** A device that could have sent a capture. */
export interface DigitizerMatch {
  /** The name of the profile, or of your own device. */
  name: string;
  /** Its description. */
  dgt: Dgt;
  /** From 1 for the best. Devices that the capture cannot tell apart have the same. */
  rank: number;
  /** From 0.7 to 1: the share of the bytes in packets, less a cost for unlikely movement. */
  score: number;
  /** How many packets it found. Ten or more make the ranking trustworthy. */
  packets: number;
}

export interface Candidate {
  name: string;
  dgt: Dgt;
  isOwn: boolean;
}

export function candidatesOf({ devices = {} }: IdentifyOptions): Candidate[] {
  const own = Object.entries(checkObject('devices', devices, 'invalid-option'));
  const profiles = dgtProfileNames().filter((name) => !Object.hasOwn(devices, name));
  return [
    ...own.map(([name, dgt]) => ({ name, dgt, isOwn: true })),
    ...profiles.map((name) => ({ name, dgt: dgtProfile(name), isOwn: false })),
  ];
}

export function rank(capture: Uint8Array, candidates: readonly Candidate[]): DigitizerMatch[] {
  const scored = capture.subarray(0, MAX_SCORED_BYTES);
  let unranked = candidates
    .map((candidate) => ({ ...candidate, ...scoreOf(candidate.dgt, scored) }))
    .filter(({ score }) => score >= MIN_SCORE)
    // In a tie, a format that sees a button goes before one that is blind to it.
    .sort((a, b) => Number(b.isOwn) - Number(a.isOwn) || b.changes - a.changes);
  const matches: DigitizerMatch[] = [];
  for (let rank = 1; unranked.length > 0; rank++) {
    const least = Math.max(...unranked.map(({ score }) => score)) - TIE;
    for (const { name, dgt, score, packets } of unranked)
      if (score >= least) matches.push({ name, dgt, score, packets, rank });
    unranked = unranked.filter(({ score }) => score < least);
  }
  return matches;
}

/**
 * Ranks the profiles and your own devices against the raw bytes of a moving pen, best first. The
 * list is empty if nothing fits. Many devices share a layout, so expect ties.
 *
 * @example
 * const [best] = identifyDigitizer(await readFile('capture.bin'));
 */
export function identifyDigitizer(
  capture: Uint8Array,
  options?: IdentifyOptions,
): DigitizerMatch[] {
  return rank(checkBytes('capture', capture), candidatesOf(optionsOf(options)));
}
