// The host's sequences, and what each does to a locator.
import type { DcsToken, SequenceHandler, Token } from '../events/index.js';
import { enterControllerMode } from './controller.js';
import { releaseHeldData, startGraphicsInput } from './graphics-input.js';
import { defaultKeys, defineKeys } from './key-definitions.js';
import { emit, emitProblem, type ProgramState, type Model } from './model.js';
import { DEVICES } from './options.js';
import { position } from './pointer.js';
import { DEFAULT_ADDRESSING, scanRegis } from './regis.js';
import {
  answer,
  checkFilter,
  collect,
  controlFlow,
  isEnabled,
  reply,
  setMode,
  takeReport,
} from './reports.js';
import { Pause, setPaused } from './silo.js';
import { Byte, EventCode, send } from './wire.js';

/** `values` has 0 for an omitted parameter. Returns true to pass the sequence on. */
type Command = (values: number[], token: Token) => unknown;

const enum PrivateMode {
  Tektronix = 38,
}

const MODES = ['off', 'on', 'one-shot'] as const;

export const powerUpState = (): ProgramState => ({
  mode: 'off',
  units: 'cells',
  down: false,
  up: false,
  controllerMode: false,
  tektronix: false,
  keys: defaultKeys(),
  addressing: DEFAULT_ADDRESSING,
});

/** xterm's mouse modes, which share one switch with DECELR. */
const isMouseMode = (mode: number): boolean => mode === 9 || (mode >= 1000 && mode <= 1003);

const isBetween = (value: number, a: number, b: number): boolean => (value - a) * (value - b) <= 0;

/** Adds to the numbers of DA1: the port, which is 15 in the memo and 16 since, and the text locator. */
export const addLocatorAttributes = (list: string): string =>
  [...new Set(`${list};15;16;29`.split(';'))].join(';');

/** Only an answer that starts with a level, 6x, lists extensions. VTX's spells a name. */
const amendAttributes: SequenceHandler = (_, next) =>
  next().map((event) =>
    event.type === 'send'
      ? send(String.fromCharCode(...event.bytes).replace(/\?6[\d;]+/, addLocatorAttributes))
      : event,
  );

export function createSequences(model: Model): Record<string, SequenceHandler> {
  const reject = (name: string): void => {
    emitProblem(model, 'invalid-locator-control', `Invalid ${name} parameter`);
  };

  const handler =
    (command: Command): SequenceHandler =>
    (token, next) =>
      collect(model, () => {
        // A parameter with colon parts becomes NaN.
        if (command('params' in token ? token.params.map(Number) : [], token)) emit(model, next());
      });

  /** One of the text locator's controls, whose first parameters have these greatest values. */
  const control = (
    name: string,
    limits: number[],
    run: (values: number[]) => void,
  ): SequenceHandler =>
    handler((values) => {
      if (values.every((value, i) => value <= (limits[i] ?? value))) run(values);
      else reject(name);
    });

  const privateMode = (isSet: boolean): SequenceHandler =>
    handler((modes) => {
      if (modes.some(isMouseMode)) setMode(model, 'off');
      if (modes.includes(PrivateMode.Tektronix)) model.tektronix = isSet;
      return true;
    });

  return {
    // `CSI mode ; units ' z`
    "CSI ' z": control('DECELR', [2, 2], ([mode = 0, units]) => {
      setMode(model, MODES[mode]!);
      model.units = units === 1 ? 'pixels' : 'cells';
      model.host.execute('\x1b[?1000l');
    }),

    // `CSI events ' {`. Each value stands alone, so an undefined one spoils only itself.
    "CSI ' {": control('DECSLE', [], (values) => {
      for (const value of values.length ? values : [0]) {
        if (!value) model.filter = undefined;
        if (value < 3) model.down = value === 1;
        if (!value || value === 3 || value === 4) model.up = value === 3;
      }
      if (values.some((value) => value > 4)) reject('DECSLE');
    }),

    // `CSI 1 ' |`
    "CSI ' |": control('DECRQLP', [1], () => {
      const isAvailable = isEnabled(model) && model.focused;
      answer(model, takeReport(model, isAvailable ? EventCode.Request : EventCode.Unavailable));
    }),

    // `CSI top ; left ; bottom ; right ' w`. An omitted bound is the present position.
    "CSI ' w": control('DECEFR', [], ([top = 0, left = 0, bottom = 0, right = 0]) => {
      const start = position(model);
      if (!isEnabled(model)) {
        answer(model, takeReport(model, EventCode.Unavailable));
        return;
      }
      // An undefined position is outside any given bound. With none given, wait for a position.
      model.filter = (at) =>
        start
          ? !at ||
            !isBetween(at[0], top || start[0], bottom || start[0]) ||
            !isBetween(at[1], left || start[1], right || start[1])
          : top || left || bottom || right || at;
      checkFilter(model, true);
    }),

    // DECSET, DECRST and XTRESTORE.
    'CSI ? h': privateMode(true),
    'CSI ? l': privateMode(false),
    'CSI ? r': privateMode(false),

    // DSR. Older programs ask with 53, the number of the answer "no locator".
    'CSI ? n': handler(([request]) => {
      const device = DEVICES.indexOf(model.settings.device);
      const status = model.isBusy?.() ? 58 : device ? 50 : 53;
      if (request !== 53 && request !== 55 && request !== 56) return true;
      answer(model, reply(model, request === 56 ? `?57;${device}n` : `?${status}n`));
      return false;
    }),

    // DA1 and DECID.
    'CSI c': amendAttributes,
    'ESC Z': amendAttributes,

    // MC. In controller mode the diversion takes `CSI 6 i`; outside it there is nothing to end.
    'CSI i': handler(([action]) => {
      if (action === 7) enterControllerMode(model);
      return action !== 6 && action !== 7;
    }),

    '\x11': handler(() => !controlFlow(model, Byte.Xon)),
    '\x13': handler(() => !controlFlow(model, Byte.Xoff)),

    'DCS $ w': handler(([keep = 0], token) => {
      defineKeys(model, keep, token as DcsToken);
    }),

    // ReGIS. The string goes on as well, to whatever draws it.
    'DCS p': handler((_, token) => {
      scanRegis(model, (token as DcsToken).data);
      if (model.requests.length) startGraphicsInput(model, 'regis');
      return true;
    }),

    // `ESC SUB` enters GIN, and `ESC ETX` leaves Tektronix mode. An ANSI parser keeps only the control.
    '\x1a': handler(() => {
      if (model.tektronix) startGraphicsInput(model, 'tektronix');
      return !model.tektronix;
    }),
    '\x03': handler(() => {
      // Nothing is held: this ends the parser's escape sequence, which would take the next character.
      if (model.tektronix) releaseHeldData(model);
      model.tektronix = false;
      return true;
    }),

    // RIS.
    'ESC c': handler(() => {
      setMode(Object.assign(model, powerUpState()), 'off');
      setPaused(model, Pause.Host, false);
      return true;
    }),
  };
}
