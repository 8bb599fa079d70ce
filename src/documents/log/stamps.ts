// A CI system puts the time before each line after the program has written it, so the stamp is no
// part of the screen. `ci.ts` brings the other systems' stamps to the forms that are known here.

const CLOCK = String.raw`\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d{1,9})?`;
/** In UTC, or in a local zone, as `kubectl logs --timestamps` and Podman may write it. */
export const TIME = String.raw`${CLOCK}(?:Z|[+-]\d\d:\d\d)`;
/** `gh run view --log` puts the names of the job and the step first. */
const JOB_AND_STEP = String.raw`[^\0-\x1f]{1,255}\t[^\0-\x1f]{1,255}\t`;
const GAP = String.raw`(?: |(?=\r?\n)|$)`;

/** As GitHub Actions, Azure Pipelines and `docker logs -t` write it, or in Jenkins's brackets. */
const STAMP = String.raw`(?:${TIME}|\[${TIME}\]|${JOB_AND_STEP}${TIME})${GAP}`;
const STAMP_HERE = /* @__PURE__ */ new RegExp(STAMP, 'y');
const EVERY_STAMP = /* @__PURE__ */ new RegExp(`(^|\n)${STAMP}`, 'g');

/** The index after the stamp that starts at `at`, or `at` if none does. */
export function stampEnd(text: string, at: number): number {
  STAMP_HERE.lastIndex = at;
  return STAMP_HERE.test(text) ? STAMP_HERE.lastIndex : at;
}

/** A quick test, which spares most logs the search for a stamp on each line. */
export function mayHoldStamps(text: string): boolean {
  for (let at = text.indexOf('T'); at >= 0; at = text.indexOf('T', at + 1)) {
    if (text[at - 3] === '-' && text[at + 3] === ':') return true;
  }
  return false;
}

export function withoutStamps(lines: string): string {
  return lines.replace(EVERY_STAMP, '$1');
}
