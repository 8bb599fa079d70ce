// Nothing that an extension hands over is taken on trust.
import type { ExtensionHooks, WireEvent } from '../../events/index.js';
import { checkEvent, checkInteger, checkObject, invalid } from '../../support/check.js';

const OPTION = 'invalid-option';

export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== 'function') throw invalid(name, value, 'a function', OPTION);
}

export function checkHooks(hooks: ExtensionHooks): ExtensionHooks {
  checkObject("the result of an extension's attach", hooks, OPTION);
  for (const [number, mode] of Object.entries(hooks.modes ?? {})) {
    checkInteger("an extension's mode", Number(number), 1, Number.MAX_SAFE_INTEGER, OPTION);
    const members: Partial<Record<'get' | 'set', unknown>> = mode;
    checkFunction(`get of mode ${number}`, members.get);
    checkFunction(`set of mode ${number}`, members.set);
  }
  for (const number of hooks.deviceAttributes ?? []) {
    checkInteger('a device attribute', number, 1, Number.MAX_SAFE_INTEGER, OPTION);
  }
  return hooks;
}

export function checkEvents(hook: string, events: unknown): WireEvent[] {
  if (typeof events !== 'object' || events === null || !(Symbol.iterator in events)) {
    throw invalid(`what an extension's ${hook} returns`, events, 'an array of events');
  }
  const list = Array.from(events as Iterable<WireEvent>);
  list.forEach(checkEvent);
  return list;
}
