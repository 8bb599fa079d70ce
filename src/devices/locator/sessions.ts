import {
  checkEvent,
  checkObject,
  type Input,
  invalid,
  type LocatorPortData,
  type PointerInput,
  type WireEvent,
} from '../../core/index.js';
import type { Pixel } from './hardware/display.js';
import type { ViewportPointer } from './hardware/pointer.js';
import type { Locator } from './locator.js';
import type { LocatorCursor } from './types.js';

/** One of several sessions on a screen. Add fields of your own, such as its connection. */
export interface LocatorSession {
  readonly locator: Locator;
  /** The terminal that the locator extends, if it has one. */
  readonly terminal?: {
    /** Takes the user's input. */
    input(event: Input): WireEvent[];
  };
  /** In pixels of the shared screen, with the text area at its top left. Change it to move it. */
  viewport: { x: number; y: number; width: number; height: number };
}

/** What a call caused, by the session whose host it is for. A session without events is absent. */
export type LocatorSessionEvents<Session> = Map<Session, WireEvent[]>;

function contains({ viewport }: LocatorSession, { x, y }: PointerInput): boolean {
  const [left, top] = [x - viewport.x, y - viewport.y];
  return left >= 0 && top >= 0 && left < viewport.width && top < viewport.height;
}

function checkViewport({ viewport }: Partial<LocatorSession>): void {
  for (const name of ['x', 'y', 'width', 'height'] as const) {
    const value = viewport?.[name];
    if (!Number.isFinite(value)) throw invalid(`${name} of a viewport`, value, 'a number');
  }
}

/**
 * A window manager for sessions that share one keyboard and one pointer. Input goes to the active
 * session, which is on top; a press in another's viewport makes that one active, with no report.
 *
 * @example
 * const sessions = new LocatorSessions();
 * sessions.add({ locator, terminal, viewport: { x: 0, y: 0, width: 640, height: 384 } });
 * for (const [session, events] of sessions.input(event)) forward(session, events);
 */
export class LocatorSessions<Session extends LocatorSession = LocatorSession> {
  /** From the top down. */
  #stack: Session[] = [];
  #pointer: PointerInput | undefined;
  #events: LocatorSessionEvents<Session> = new Map();

  /** The session that has the keyboard and the locator. */
  get active(): Session | undefined {
    return this.#stack[0];
  }

  /** Every session, from the top down. */
  get sessions(): Session[] {
    return [...this.#stack];
  }

  /** The input cursor on the shared screen. It shows while any session has reports enabled. */
  get cursor(): LocatorCursor {
    const { active } = this;
    const { x, y } = this.#pointer ?? { x: -1, y: -1 };
    const own = active?.locator.cursor;
    if (active && own?.shape === 'crosshair') {
      return toSharedScreen(active, own);
    }
    if (own?.shape === 'wait') return { shape: own.shape, x, y };
    const isShown = this.#stack.some(({ locator }) => locator.cursor.shape !== 'hidden');
    return { shape: isShown ? 'normal' : 'hidden', x, y };
  }

  /** Puts a session below the others. The first one becomes active. */
  add(session: Session): LocatorSessionEvents<Session> {
    checkViewport(checkObject('session', session));
    const { locator } = session as Partial<LocatorSession>;
    if (!locator?.state || this.#stack.some((other) => other.locator === locator)) {
      throw invalid('the locator of a session', locator, 'a Locator that no other session has');
    }
    locator.sharePort(() => {
      const owner = this.#portOwner();
      return owner !== undefined && owner !== session;
    });
    this.#stack.push(session);
    this.#deliver(session, { type: 'focus', focused: false });
    if (session === this.active) this.#focus(session);
    return this.#take();
  }

  /** Takes a session away. If it was active, the one below it becomes so. */
  remove(session: Session): LocatorSessionEvents<Session> {
    const wasActive = session === this.active;
    this.#stack = this.#without(session);
    session.locator.sharePort();
    const [next] = this.#stack;
    if (wasActive && next) this.#focus(next);
    return this.#take();
  }

  /** Makes a session active and raises it, as a "switch session" key would. */
  activate(session: Session): LocatorSessionEvents<Session> {
    const others = this.#without(session);
    if (session !== this.active) {
      this.#deliver(this.active!, { type: 'focus', focused: false });
      this.#stack = [session, ...others];
      this.#focus(session);
    }
    return this.#take();
  }

  /**
   * Takes the user's input, with a pointer's place in pixels of the shared screen. Data from the
   * locator port goes to the session that is in controller mode.
   */
  input(event: Input | LocatorPortData): LocatorSessionEvents<Session> {
    checkEvent(event);
    if (event.type === 'locator-port') {
      const owner = this.#portOwner();
      if (owner) this.#record(owner, owner.locator.handle(event));
    } else if (event.type === 'pointer') {
      const isPress = (event.buttons & ~(this.#pointer?.buttons ?? 0)) !== 0;
      const { x, y, buttons } = event;
      this.#pointer = { type: 'pointer', x, y, buttons };
      const target = this.#stack.find((session) => contains(session, event));
      if (isPress && target && target !== this.active) return this.activate(target);
      if (this.active) this.#deliver(this.active, toViewport(this.active, event));
    } else if (this.active) this.#deliver(this.active, event);
    return this.#take();
  }

  #without(session: Session): Session[] {
    if (this.#stack.includes(session)) return this.#stack.filter((other) => other !== session);
    throw invalid('session', session, 'one that has been added');
  }

  #portOwner(): Session | undefined {
    return this.#stack.find(({ locator }) => locator.state.controllerMode);
  }

  /** The locator learns of the pointer while still inactive, so it reports no button now held. */
  #focus(session: Session): void {
    if (this.#pointer) session.locator.handle(toViewport(session, this.#pointer));
    this.#deliver(session, { type: 'focus', focused: true });
  }

  #deliver(session: Session, event: Input): void {
    this.#record(session, session.terminal?.input(event) ?? session.locator.input(event));
  }

  #record(session: Session, events: WireEvent[]): void {
    if (events.length) this.#events.set(session, (this.#events.get(session) ?? []).concat(events));
  }

  #take(): LocatorSessionEvents<Session> {
    const events = this.#events;
    this.#events = new Map();
    return events;
  }
}

/** For the active session, which nothing covers. */
function toViewport(session: LocatorSession, event: PointerInput): ViewportPointer {
  const { x, y } = session.viewport;
  return { ...event, x: event.x - x, y: event.y - y, inViewport: contains(session, event) };
}

function toSharedScreen({ viewport }: LocatorSession, own: LocatorCursor): LocatorCursor {
  const move = ({ x, y }: Pixel): Pixel => ({ x: x + viewport.x, y: y + viewport.y });
  const { shape, rubberBand } = own;
  const cursor = { shape, ...move(own) };
  if (!rubberBand) return cursor;
  return { ...cursor, rubberBand: { ...rubberBand, anchor: move(rubberBand.anchor) } };
}
