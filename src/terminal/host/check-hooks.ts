// Nothing that an extension hands over is taken on trust.
import {
  checkChoice,
  checkEvent,
  checkFunction,
  checkInteger,
  checkObject,
  type ExtensionHooks,
  invalid,
  type WireEvent,
} from '../../core/index.js';

const OPTION = 'invalid-option';
const FUNCTION_HOOKS = [
  'input',
  'reset',
  'beforeResize',
  'resize',
  'configure',
  'serialize',
  'serializeHiddenScreen',
] as const;

const LISTENERS = ['trim', 'scroll', 'lineFeed', 'switchScreen', 'mode'];

export function checkNumbers(name: string, itemName: string, list: unknown): void {
  if (list === undefined) return;
  if (!Array.isArray(list)) throw invalid(name, list, 'an array of numbers', OPTION);
  for (const number of list as number[])
    checkInteger(itemName, number, 1, Number.MAX_SAFE_INTEGER, OPTION);
}

export function checkHooks(hooks: ExtensionHooks): ExtensionHooks {
  checkObject("the result of an extension's attach", hooks, OPTION);
  for (const name of FUNCTION_HOOKS)
    if (hooks[name]) checkFunction(`the ${name} hook`, hooks[name], OPTION);
  for (const [key, handler] of Object.entries<unknown>(hooks.sequences ?? {}))
    if (handler) checkFunction(`the handler of ${JSON.stringify(key)}`, handler, OPTION);
  if (Array.isArray(hooks.modes))
    throw invalid('modes', hooks.modes, 'an object with a get and a set for each number', OPTION);
  for (const [number, mode] of Object.entries(hooks.modes ?? {})) {
    checkInteger("an extension's mode", Number(number), 1, Number.MAX_SAFE_INTEGER, OPTION);
    const members: Partial<Record<'get' | 'set', unknown>> = checkObject(
      `mode ${number}`,
      mode,
      OPTION,
    );
    checkFunction(`get of mode ${number}`, members.get, OPTION);
    checkFunction(`set of mode ${number}`, members.set, OPTION);
  }
  for (const [key, watcher] of Object.entries(hooks.watchers ?? {})) {
    if (!key.startsWith('DCS ')) throw invalid('a watched sequence', key, 'a DCS', OPTION);
    checkFunction(`the watcher of ${key}`, watcher, OPTION);
  }
  for (const [key, watcher] of Object.entries(hooks.stringWatchers ?? {})) {
    if (!/^(OSC |APC|PM|SOS)/.test(key))
      throw invalid('a watched string', key, 'an OSC, APC, PM or SOS', OPTION);
    checkFunction(`the watcher of ${key}`, watcher, OPTION);
  }
  for (const [name, listener] of Object.entries(hooks.listeners ?? {})) {
    checkChoice('the name of a listener', name, LISTENERS, OPTION);
    if (listener !== undefined) checkFunction(`the ${name} listener`, listener, OPTION);
  }
  checkNumbers('deviceAttributes', 'a device attribute', hooks.deviceAttributes);
  checkNumbers('watchedModes', 'a watched mode', hooks.watchedModes);
  return hooks;
}

export function checkWatcher<T>(watcher: T): T {
  if (typeof watcher === 'function') return watcher;
  throw invalid("what an extension's watcher returns for a header", watcher, 'a function');
}

export function checkEvents(hook: string, events: unknown): WireEvent[] {
  if (typeof events !== 'object' || events === null || !(Symbol.iterator in events)) {
    throw invalid(`what an extension's ${hook} returns`, events, 'an array of events');
  }
  const list = Array.from(events as Iterable<WireEvent>);
  list.forEach(checkEvent);
  return list;
}
