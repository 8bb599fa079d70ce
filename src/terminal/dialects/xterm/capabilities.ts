// What programs ask in place of terminfo, which over ssh may be missing or wrong.
import type { Sequence } from '../../../protocols/tokenizer/index.js';
import { fromHex, toHex } from './hex.js';
import { keySequence } from './keys.js';
import { replyDcs } from './reply.js';
import type { Xterm } from './state.js';

/** Enough for every capability at once; the rest of a longer string is not read. */
const MAX_NAMES = 256;

/** In terminfo's notation. A boolean has an empty value. */
const CAPABILITIES: Readonly<Record<string, string>> = {
  TN: 'xterm-256color',
  name: 'xterm-256color',
  Co: '256',
  colors: '256',
  RGB: '8',
  Tc: '',
  setrgbf: '\x1b[38;2;%p1%d;%p2%d;%p3%dm',
  setrgbb: '\x1b[48;2;%p1%d;%p2%d;%p3%dm',
  Smulx: '\x1b[4:%p1%dm',
  Setulc: '\x1b[58:2::%p1%{65536}%/%d:%p1%{256}%/%{255}%&%d:%p1%{255}%&%dm',
  Ms: '\x1b]52;%p1%s;%p2%s\x07',
  Ss: '\x1b[%p1%d q',
  Se: '\x1b[0 q',
  indn: '\x1b[%p1%dS',
  rin: '\x1b[%p1%dT',
  kB: '\x1b[Z',
  kcbt: '\x1b[Z',
};

/** By DOM key: its names in termcap and terminfo, then the same with Shift. */
const KEY_NAMES: Readonly<Record<string, readonly string[]>> = {
  ArrowUp: ['ku', 'kcuu1', 'kR', 'kri', 'kUP'],
  ArrowDown: ['kd', 'kcud1', 'kF', 'kind', 'kDN'],
  ArrowRight: ['kr', 'kcuf1', '%i', 'kRIT'],
  ArrowLeft: ['kl', 'kcub1', '#4', 'kLFT'],
  Home: ['kh', 'khome', '#2', 'kHOM'],
  End: ['@7', 'kend', '*7', 'kEND'],
  Insert: ['kI', 'kich1', '#3', 'kIC'],
  Delete: ['kD', 'kdch1', '*4', 'kDC'],
  PageUp: ['kP', 'kpp', '%e', 'kPRV'],
  PageDown: ['kN', 'knp', '%c', 'kNXT'],
  Help: ['%1', 'khlp', '#1', 'kHLP'],
};

/** Termcap's names of F1 to F12. */
const FUNCTION_NAMES = ['k1', 'k2', 'k3', 'k4', 'k5', 'k6', 'k7', 'k8', 'k9', 'k;', 'F1', 'F2'];

/** What a key sends in the present modes. */
function keyCapability({ modes }: Xterm, name: string): string | undefined {
  if (name === 'kb' || name === 'kbs') return modes.backspaceSendsBs ? '\b' : '\x7f';
  const number = Number(/^kf(\d\d?)$/.exec(name)?.[1] ?? FUNCTION_NAMES.indexOf(name) + 1);
  if (number) return keySequence(modes, { type: 'key', key: `F${number}` });
  const [key, names] = Object.entries(KEY_NAMES).find(([, each]) => each.includes(name)) ?? [];
  return key && keySequence(modes, { type: 'key', key, shiftKey: names!.indexOf(name) >= 2 });
}

/** XTGETTCAP, `DCS + q hexname ; ... ST`: replies to each name in turn, on colours, keys and a few controls. */
export function reportCapabilities(xterm: Xterm, _sequence: Sequence, data: string): void {
  for (const hexName of data.split(';', MAX_NAMES)) {
    const name = /^(?:[\da-f]{2}){1,16}$/i.test(hexName) ? fromHex(hexName) : '';
    const value = Object.hasOwn(CAPABILITIES, name)
      ? CAPABILITIES[name]
      : keyCapability(xterm, name);
    // An unknown name is never echoed, or the host could have any digits typed in.
    if (value === undefined) replyDcs(xterm, '0+r');
    else replyDcs(xterm, `1+r${hexName}${value && `=${toHex(value)}`}`);
  }
}
