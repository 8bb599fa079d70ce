// One session's state. The other files are functions of it, whose names a minifier can shorten.
import type {
  ExtensionHost,
  LocatorProblemCode,
  PointerInput,
  WireEvent,
} from '../events/index.js';
import type { Settings } from './options.js';
import type { Addressing } from './regis.js';
import type { LocatorState } from './types.js';

/** Pixels from the top left of the text area. */
export type Pixel = readonly [x: number, y: number];

/** A place as DECLRP gives it. */
export type Position = readonly [row: number, col: number];

/** A pointer event from `LocatorSessions`, where a viewport need not match the text area. */
export interface ViewportPointer extends PointerInput {
  inViewport?: boolean;
}

/** A terminal, or what stands in for one and may have no margins. */
export type Host = Omit<ExtensionHost, 'margins'> & Partial<Pick<ExtensionHost, 'margins'>>;

/** What the program at the other end has set, and RIS restores. */
export interface ProgramState extends Omit<LocatorState, 'queued' | 'locked'> {
  /** While a filter rectangle is armed: whether a position sets it off. */
  filter?: (position: Position | undefined) => unknown;
  /** The DECLKD string of each transition. */
  keys: string[];
  addressing: Addressing;
  /** DECTEK. */
  tektronix: boolean;
}

export interface Model extends ProgramState {
  host: Host;
  settings: Settings;
  /** What the present call has caused so far. */
  events: WireEvent[];
  /** The device's last state. */
  pointer: Omit<ViewportPointer, 'type'>;
  /** Where the arrow keys have put the cross-hair since the device last moved. */
  cursor?: Pixel;
  /** Whether this is the active session. */
  focused: boolean;
  /** Buttons that went down while another session was active: their release is not ours either. */
  foreign: number;
  inProximity?: boolean;
  /** Whether another session has the port in controller mode. */
  isBusy?: () => boolean;
  /** The events of one key or report make one entry. */
  silo: WireEvent[][];
  /** Who has paused the line, as a mask of `Pause`. */
  paused: number;
  /** The addressing of each unanswered request of the present ReGIS string, the next one last. */
  requests: Addressing[];
  /** Set while too much held data is released. To hold it again at each request would be quadratic. */
  overflow?: boolean;
  /** Host data that waits for the end of graphics input. */
  held: number[];
}

export function emit(model: Model, events: readonly WireEvent[]): void {
  for (const event of events) model.events.push(event);
}

export function emitProblem(model: Model, code: LocatorProblemCode, message: string): void {
  emit(model, [{ type: 'problem', code, message }]);
}

/** Whether a device is plugged in, and no host has it in controller mode. */
export function hasDevice(model: Model): boolean {
  return model.settings.device !== 'none' && !model.controllerMode && !model.isBusy?.();
}
