import { concatBytes, latin1Bytes } from '../../../core/index.js';
import { GraphicsInput } from '../graphics/graphics-input.js';
import type { Attachment } from '../hardware/display.js';
import { DeviceLink } from '../hardware/link.js';
import { Pointer } from '../hardware/pointer.js';
import { Port } from '../hardware/port.js';
import type { Settings } from '../options.js';
import { TextLocator } from './text-locator.js';

/** One session's locator. Each part knows only those before it. */
export interface Parts {
  readonly settings: Settings;
  readonly attachment: Attachment;
  readonly line: DeviceLink;
  readonly pointer: Pointer;
  readonly port: Port;
  readonly text: TextLocator;
  readonly graphics: GraphicsInput;
}

export function assemble(settings: Settings, attachment: Attachment): Parts {
  const line = new DeviceLink(settings, () => {
    text.checkFilter();
  });
  const pointer = new Pointer(attachment);
  const port = new Port(settings, attachment, line);
  const text = new TextLocator(attachment, line, pointer, port);
  const graphics = new GraphicsInput(settings, attachment, line, pointer);
  return { settings, attachment, line, pointer, port, text, graphics };
}

/** RIS. */
export function reset({ line, text, graphics }: Parts): void {
  text.reset();
  graphics.reset();
  line.resume('host');
}

/**
 * What the host has made of the locator, as sequences. The pointer and the silo are the user's, and
 * are left out. Controller mode and graphics input come last, since they take all that follows.
 */
export function serialize({ line, text, graphics, port }: Parts): Uint8Array {
  const xoff = line.isPausedByHost ? '\x13' : '';
  const sequences = text.serialize() + graphics.serialize() + port.serialize() + xoff;
  return concatBytes([latin1Bytes(sequences), graphics.held.bytes]);
}
