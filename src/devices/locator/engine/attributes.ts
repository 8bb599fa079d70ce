// The locator's numbers in the primary device attributes (DA1).
import type { ExtensionHooks, ExtensionHost, SequenceHandler } from '../../../core/index.js';
import { DEVICE_ATTRIBUTES, send } from '../wire.js';

/** Only an answer that starts with a level, 6x, lists extensions. */
const amendAnswer: SequenceHandler = (_token, next) =>
  next().map((event) => {
    if (event.type !== 'send') return event;
    const amend = (list: string): string =>
      [...new Set([...list.split(';'), ...DEVICE_ATTRIBUTES.map(String)])].join(';');
    return send(String.fromCharCode(...event.bytes).replace(/\?6[\d;]+/, amend));
  });

/** An emulator that was written for the first `ExtensionHost` reads no `deviceAttributes`. */
export function attributeHooks(
  host: Partial<ExtensionHost>,
): Pick<ExtensionHooks, 'deviceAttributes' | 'sequences'> {
  if (host.reply) return { deviceAttributes: DEVICE_ATTRIBUTES };
  return { sequences: { 'CSI c': amendAnswer, 'ESC Z': amendAnswer } };
}
