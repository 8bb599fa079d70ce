import { concatBytes, latin1Bytes } from '../../../core/index.js';
import { GraphicsInput } from '../graphics/graphics-input.js';
import { type Attachment, attachmentTo, type Host } from '../hardware/display.js';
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

/** Gives a locator to a terminal, and offers the cross-hair to its Tektronix mode. */
export function attach({ attachment, line, graphics }: Parts, host: Host): void {
  Object.assign(attachment, attachmentTo(host));
  attachment.crosshair.locator = {
    start: () => line.collect(graphics.startGin.bind(graphics)),
    controlFlow: (byte) => line.collect(() => line.controlFlow(byte)),
    serialize: () => graphics.serializeHold(),
  };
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
export function serialize({ attachment, line, text, graphics, port }: Parts): Uint8Array {
  const xoff = line.isPausedByHost ? '\x13' : '';
  const sequences = text.serialize() + graphics.serialize() + port.serialize() + xoff;
  // In its mode, the extension that draws Tektronix plots comes last, and asks for that part itself.
  const input = attachment.crosshair.stream ? [] : graphics.serializeHold();
  return concatBytes([latin1Bytes(sequences), input]);
}
