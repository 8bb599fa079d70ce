import type { Emulation } from './emulation.js';
import type { Settings, SizeLimits } from './settings.js';

/** A family of sequences and their meaning. Import one and pass it to {@link Terminal}. */
export interface Dialect<Modes extends object = object> {
  readonly name: string;
  /** The modes of a terminal that has just been made. */
  readonly defaultModes: Readonly<Modes>;
  /** @internal */
  readonly limits?: SizeLimits;
  /** @internal */
  start(settings: Settings): Emulation<Modes>;
}
