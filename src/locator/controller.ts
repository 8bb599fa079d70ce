import { latin1Bytes } from '../support/bytes.js';
import { divert } from './diversion.js';
import { emit, type Model } from './model.js';
import { controlFlow } from './reports.js';
import { Byte } from './wire.js';

/** `CSI 6 i`, with either introducer. */
const EXITS = ['\x1b[6i', '\x9b6i'];

/** Controller mode: passes the host's bytes to the locator port until `CSI 6 i`. */
export function enterControllerMode(model: Model): void {
  let data = '';
  /** The last bytes, while they could be the start of the exit. */
  let pending = '';
  const flush = (): void => {
    if (data)
      emit(model, [{ type: 'locator-port', direction: 'to-device', bytes: latin1Bytes(data) }]);
    data = '';
  };
  const take = (byte: number): boolean => {
    // What XON releases must keep its place, however the stream is split.
    if (byte === Byte.Xon) flush();
    if (!controlFlow(model, byte)) pending += String.fromCharCode(byte);
    while (!EXITS.some((exit) => exit.startsWith(pending))) {
      data += pending[0]!;
      pending = pending.slice(1);
    }
    model.controllerMode = !EXITS.includes(pending);
    return !model.controllerMode;
  };
  model.controllerMode = true;
  divert(model, take, flush);
}
