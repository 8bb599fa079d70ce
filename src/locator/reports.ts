// DECLRP, and the filter rectangle that sends it unasked.
import type { Send, WireEvent } from '../events/index.js';
import { hasDevice, type Model } from './model.js';
import { position } from './pointer.js';
import { enqueue, isFull, Pause, setPaused } from './silo.js';
import { Byte, CSI, EventCode, Limit, send, toWireButtons } from './wire.js';

export const isEnabled = (model: Model): boolean => model.mode !== 'off' && hasDevice(model);

export function setMode(model: Model, mode: Model['mode']): void {
  model.mode = mode;
  model.filter = undefined;
}

/** A control sequence, from what follows its CSI. */
export function reply(model: Model, body: string): Send {
  return send((model.host.modes.eightBitControls ? '\x9b' : CSI) + body);
}

/** Sends something that the host has asked for. */
export function answer(model: Model, event: WireEvent): void {
  enqueue(model, [event], Limit.Replies);
}

/** DECLRP, `CSI event ; buttons ; row ; col & w`. It uses up a one-shot. */
export function takeReport(model: Model, code: number): Send {
  // An inactive session must learn nothing of the locator.
  const buttons = model.focused ? toWireButtons(model.pointer.buttons) : 0;
  const fields = code ? [code, buttons, ...(position(model) ?? [])] : [code];
  if (model.mode === 'one-shot') setMode(model, 'off');
  return reply(model, `${fields.join(';')}&w`);
}

/** While the session is locked or inactive a rectangle stays armed, unless it has just been set. */
export function checkFilter(model: Model, isNew?: boolean): void {
  const mayReport = isNew ?? (model.focused && !isFull(model));
  if (!mayReport || !model.filter?.(position(model)) || !isEnabled(model)) return;
  model.filter = undefined;
  answer(model, takeReport(model, EventCode.Outside));
}

/** Acts on XON and XOFF. Returns whether the byte was one of them. */
export function controlFlow(model: Model, byte: number): boolean {
  if (!model.settings.flowControl || (byte !== Byte.Xon && byte !== Byte.Xoff)) return false;
  setPaused(model, Pause.Host, byte === Byte.Xoff);
  checkFilter(model);
  return true;
}

/** Returns the events of `action`, and the report of a rectangle that it has made due. */
export function collect(model: Model, action: () => void): WireEvent[] {
  // Calls nest when held data is released.
  const outer = model.events;
  const events = (model.events = []);
  action();
  checkFilter(model);
  model.events = outer;
  return events;
}
