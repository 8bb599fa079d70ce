// Showing a stream on a terminal as it arrives.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Picture } from '../../core/index.js';
import type { Output, Piece } from './outputs.js';
import type { LastPicture, PictureSource } from './source.js';

/** The least time between frames, in milliseconds. What comes faster than this is passed over. */
const FRAME_TIME = 40;

/** A picture that is slow to draw waits this many times as long, so that reading keeps up. */
const REST = 3;

type LiveOutput = Output & Required<Pick<Output, 'redraw'>>;

/** Draws the newest picture, finished or not, each time in place of the one before. */
export async function* showLive(
  source: PictureSource,
  output: LiveOutput,
  last: LastPicture,
): AsyncGenerator<Piece> {
  const batches = source.batches();
  let next = batches.next();
  let shown: Picture | undefined;
  /** A picture that has ended since the last frame. */
  let finished: Picture | undefined;
  /** When to draw next, if anything has changed. */
  let due: number | undefined;
  let pause = FRAME_TIME;
  for (;;) {
    const result = due === undefined ? await next : await until(due, next);
    if (result?.done) break;
    if (result) {
      for (const picture of result.value) {
        if (output.takesEveryPage) yield* output.redraw(picture);
        else if (last.offer(picture)) finished = picture;
      }
      next = batches.next();
      // It may fail while a frame is being written. The failure is met when it is next awaited.
      next.catch(() => undefined);
      due ??= performance.now() + pause;
      continue;
    }
    // A whole picture comes before the start of the next, or an animation would flicker.
    const picture = finished ?? source.open;
    const start = performance.now();
    if (picture && (finished ?? picture.elements.length)) {
      yield* output.redraw((shown = picture));
      pause = Math.max(FRAME_TIME, REST * (performance.now() - start));
    }
    due = finished ? performance.now() + pause : undefined;
    finished = undefined;
  }
  if (!last.picture || last.picture === shown) return;
  // A stream that ended at once needs no room for other frames, and shows as a file would.
  yield* shown ? output.redraw(last.picture) : output.render(last.picture, 0);
}

/** What the promise gives, or undefined if that time comes first. */
async function until<Result>(time: number, promise: Promise<Result>): Promise<Result | undefined> {
  const wait = time - performance.now();
  if (wait <= 0) return undefined;
  const timer = new AbortController();
  try {
    return await Promise.race([promise, sleep(wait, undefined, { signal: timer.signal })]);
  } finally {
    timer.abort();
  }
}
