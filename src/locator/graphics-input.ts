// One-shot graphics input, in ReGIS and in Tektronix GIN mode.
import type { Send } from '../events/index.js';
import { divert } from './diversion.js';
import { emit, emitProblem, type Model } from './model.js';
import { regisPosition } from './regis.js';
import { answer, controlFlow } from './reports.js';
import { ginPosition } from './tektronix.js';
import { Byte, Limit, send } from './wire.js';

/** The position report for the request that is waiting. */
export function takeGraphicsReport(model: Model): Send {
  const addressing = model.requests.pop();
  return send(addressing ? regisPosition(model, addressing) : ginPosition(model));
}

/** Takes the cross-hair away, and returns the held data. */
function end(model: Model): Uint8Array {
  model.graphicsInput = model.cursor = undefined;
  model.requests = [];
  return new Uint8Array(model.held.splice(0));
}

export function releaseHeldData(model: Model): void {
  emit(model, model.host.resume(end(model)));
}

/** Shows the cross-hair, and holds the host's data. */
export function startGraphicsInput(model: Model, kind: Model['graphicsInput']): void {
  const { held } = model;
  const take = (byte: number): boolean => {
    // `ESC ENQ` straight after `ESC SUB` reads the cross-hair at once. Tokens lack the ESC.
    if (
      byte === Byte.Enquiry &&
      kind === 'tektronix' &&
      held.length === Number(held[0] === Byte.Escape)
    ) {
      answer(model, takeGraphicsReport(model));
      end(model);
      return true;
    }
    // XON cannot wait: while the silo is full, the user cannot answer.
    return !controlFlow(model, byte) && held.push(byte) > Limit.HeldBytes;
  };
  const checkLimit = (rest: Uint8Array): boolean => {
    if (held.length <= Limit.HeldBytes) return false;
    emitProblem(model, 'too-much-held-data', 'Too much held data');
    model.overflow = true;
    emit(model, model.host.resume(end(model), rest));
    model.overflow = false;
    return true;
  };
  model.graphicsInput = kind;
  if (model.overflow) end(model);
  else divert(model, take, checkLimit);
}
