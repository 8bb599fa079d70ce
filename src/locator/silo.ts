// The queue of keys and reports on their way to the host. It fills only while the line is paused.
import type { WireEvent } from '../events/index.js';
import { emit, emitProblem, type Model } from './model.js';

export const enum Pause {
  Embedder = 1,
  Host = 2,
}

export function isFull(model: Model, reserve = 0): boolean {
  return model.silo.length >= model.settings.siloCapacity + reserve;
}

/** Whether there is room for an entry. If not, reports its loss. */
export function admit(model: Model, reserve?: number): boolean {
  if (!isFull(model, reserve)) return true;
  emitProblem(model, 'input-silo-full', 'Input silo full');
  return false;
}

export function enqueue(model: Model, entry: WireEvent[], reserve?: number): void {
  if (!model.paused) emit(model, entry);
  else if (entry.length && admit(model, reserve)) model.silo.push(entry);
}

export function setPaused(model: Model, by: Pause, paused: boolean): void {
  model.paused = paused ? model.paused | by : model.paused & ~by;
  if (!model.paused) emit(model, model.silo.splice(0).flat());
}
