// The host's sequences, and what each does to a locator.
import type { SequenceHandler, Token } from '../../../core/index.js';
import { TEKTRONIX_MODE } from '../../../protocols/tektronix/index.js';
import { MOUSE_MODES } from './text-locator.js';
import { DEVICES } from '../options.js';
import { Byte, MODES } from '../wire.js';
import { type Parts, reset } from './parts.js';

/**
 * `values` has 0 for an omitted parameter, and NaN for one with colon parts. The result says
 * whether the sequence goes on to the terminal as well.
 */
type Command = (parts: Parts, values: number[], token: Token) => 'used' | 'passed';

const enum Status {
  Ready = 50,
  NoLocator = 53,
  Request = 55,
  IdentityRequest = 56,
  Identity = 57,
  Busy = 58,
}

const enum MediaCopy {
  ControllerOff = 6,
  ControllerOn = 7,
}

function reject({ line }: Parts, name: string, allowed: string): 'used' {
  line.problem('invalid-locator-control', `Ignored ${name}: it takes ${allowed}`);
  return 'used';
}

const hasColon = (values: number[]): boolean => values.some(Number.isNaN);

/** DECELR, `CSI mode ; units ' z`. Only `serialize` adds a third parameter. */
const enableReports: Command = (parts, values) => {
  const [code = 0, units = 0, third] = values;
  const mode = MODES[code];
  if (!mode || units > 2 || hasColon(values)) return reject(parts, 'DECELR', 'values from 0 to 2');
  parts.text.setMode(mode);
  parts.text.selection.units = units === 1 ? 'pixels' : 'cells';
  if (mode !== 'off' || third !== 1) parts.attachment.host.execute('\x1b[?1000l');
  return 'used';
};

/** DECSLE, `CSI events ' {`. Each value stands alone, so an undefined one spoils only itself. */
const selectEvents: Command = (parts, values) => {
  if (hasColon(values)) return reject(parts, 'DECSLE', 'no colon');
  const defined = values.filter((value) => value <= 4);
  for (const value of values.length > 0 ? defined : [0]) parts.text.selectEvents(value);
  if (defined.length < values.length) reject(parts, 'a part of DECSLE', 'values from 0 to 4');
  return 'used';
};

/** DECRQLP, `CSI 1 ' |`. */
const requestPosition: Command = (parts, values) => {
  const [request = 0] = values;
  if (request > 1 || hasColon(values)) return reject(parts, 'DECRQLP', '0 or 1');
  parts.text.answerRequest();
  return 'used';
};

/** DECEFR, `CSI top ; left ; bottom ; right ' w`. Only `serialize` adds a fifth parameter. */
const enableFilter: Command = (parts, values) => {
  if (hasColon(values)) return reject(parts, 'DECEFR', 'no colon');
  const [top = 0, left = 0, bottom = 0, right = 0, fifth] = values;
  const bounds = { top, left, bottom, right };
  if (fifth === 1 && parts.pointer.isUnknown) parts.text.restoreFilter(bounds);
  else parts.text.armFilter(bounds);
  return 'used';
};

/** DECSET, DECRST and XTRESTORE. Whatever draws Tektronix pictures needs its mode too. */
function changeModes(on: boolean): Command {
  return ({ text, graphics }, modes) => {
    if (modes.some((mode) => MOUSE_MODES.includes(mode))) text.setMode('off');
    if (modes.includes(TEKTRONIX_MODE)) graphics.setTektronix(on);
    return 'passed';
  };
}

/** DSR, `CSI ? 55 n` and `CSI ? 56 n`. Older programs ask with 53, the answer "no locator". */
const reportStatus: Command = ({ settings, line, port, text }, [request]) => {
  if (request === Status.IdentityRequest) {
    line.answer(text.reply(`?${Status.Identity};${DEVICES.indexOf(settings.device)}n`));
  } else if (request === Status.Request || request === Status.NoLocator) {
    const present = settings.device === 'none' ? Status.NoLocator : Status.Ready;
    line.answer(text.reply(`?${port.isBusy() ? Status.Busy : present}n`));
  } else return 'passed';
  return 'used';
};

/** MC. In controller mode the port takes `CSI 6 i`; outside it there is nothing to end. */
const mediaCopy: Command = ({ port }, [action]) => {
  if (action === MediaCopy.ControllerOn) port.enterControllerMode();
  else if (action !== MediaCopy.ControllerOff) return 'passed';
  return 'used';
};

function flowControl(byte: Byte): Command {
  return ({ line }) => (line.controlFlow(byte) ? 'used' : 'passed');
}

/** DECLKD, `DCS keep $ w key / down / up ; ... ST`. */
const defineKeys: Command = ({ graphics }, [keep = 0], token) => {
  if (token.type === 'dcs') graphics.defineKeys(keep, token.data);
  return 'used';
};

/** ReGIS. The string goes on as well, to whatever draws it. */
const endRegis: Command = ({ graphics }, _values, token) => {
  if (token.type === 'dcs') graphics.endRegis(token);
  return 'passed';
};

/** `ESC SUB`, of which an ANSI parser keeps only the control. */
const enterGin: Command = ({ graphics }) => {
  if (!graphics.isTektronix) return 'passed';
  graphics.startGin();
  return 'used';
};

/** `ESC ETX`, likewise. */
const leaveTektronix: Command = ({ attachment, line, graphics }) => {
  // This ends the parser's escape sequence, which would take the next character.
  if (graphics.isTektronix) line.emit(attachment.host.resume());
  graphics.setTektronix(false);
  return 'passed';
};

/** RIS. The `reset` hook would miss it in a dialect that has none, and when the locator is alone. */
const resetAll: Command = (parts) => {
  reset(parts);
  return 'passed';
};

export function createSequences(parts: Parts): Record<string, SequenceHandler> {
  const handle =
    (command: Command): SequenceHandler =>
    (token, next) =>
      parts.line.collect(() => {
        const values = 'params' in token ? token.params.map(Number) : [];
        if (command(parts, values, token) === 'passed') parts.line.emit(next());
      });
  return {
    "CSI ' z": handle(enableReports),
    "CSI ' {": handle(selectEvents),
    "CSI ' |": handle(requestPosition),
    "CSI ' w": handle(enableFilter),
    'CSI ? h': handle(changeModes(true)),
    'CSI ? l': handle(changeModes(false)),
    'CSI ? r': handle(changeModes(false)),
    'CSI ? n': handle(reportStatus),
    'CSI i': handle(mediaCopy),
    'DCS $ w': handle(defineKeys),
    'DCS p': handle(endRegis),
    'ESC c': handle(resetAll),
    '\x03': handle(leaveTektronix),
    '\x11': handle(flowControl(Byte.Xon)),
    '\x13': handle(flowControl(Byte.Xoff)),
    '\x1a': handle(enterGin),
  };
}
