import type { Entry, Group } from './groups.js';
import type { Log } from './log.js';
import type { DgtAction, DgtActionGroup } from './types.js';
import { readBaud, readBytes, readChoice, readDecimal, readInteger } from './values.js';

export const ACTION_GROUPS: readonly DgtActionGroup[] = [
  'startrun',
  'startpoint',
  'startquery',
  'query',
  'stop',
];

const MAX_WAIT_SECONDS = 3600;
const MANUAL_ACTIONS = 40;
const MANUAL_QUERY_ACTIONS = 10;

/** A bad value is logged, so the 0 that stands in for it never leaves the parser. */
function readAction(entry: Entry, log: Log): DgtAction | undefined {
  const op = entry.key.text.toLowerCase();
  switch (op) {
    case 'send':
      return { op, bytes: readBytes(entry, log) };
    case 'read':
      return { op, count: readInteger(entry, log, 0) ?? 0 };
    case 'wait': {
      const seconds = readDecimal(entry, log, 0, MAX_WAIT_SECONDS) ?? 0;
      return { op, seconds: Math.round(seconds * 1000) / 1000 };
    }
    case 'baud':
      return { op, baud: readBaud(entry, log) ?? 0 };
    case 'rts':
    case 'dtr':
      return log.leniently((inner) => ({ op, on: readChoice(entry, inner, [0, 1]) === 1 }));
    default:
      log.unknownKey(entry.key, ['send', 'read', 'wait', 'baud', 'rts', 'dtr']);
      return undefined;
  }
}

export function readActions({ name, entries }: Group, log: Log): DgtAction[] {
  const limit = name.text.toLowerCase() === 'query' ? MANUAL_QUERY_ACTIONS : MANUAL_ACTIONS;
  log.limit(name, entries.length, limit, `actions in ${name.text}`);
  return entries.flatMap((entry) => readAction(entry, log) ?? []);
}
