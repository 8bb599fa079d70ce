// The browser's side of the xterm.js addon. The DOM's types are spelled out, as Node lacks them.
import type { Input, Modifiers } from '../../../core/index.js';
import type { LocatorCursor } from '../types.js';

interface DomEvent extends Required<Modifiers> {
  type: string;
  target: unknown;
  clientX: number;
  clientY: number;
  buttons: number;
  detail: number;
  key: string;
  composedPath?(): unknown[];
  preventDefault(): void;
  stopPropagation(): void;
}

interface DomTarget {
  addEventListener(
    type: string,
    listener: (event: DomEvent) => void,
    options: { capture: boolean; signal: AbortSignal },
  ): void;
}

/** The document, or a shadow root. Each knows only its own elements. */
interface DomScope {
  activeElement: unknown;
  elementFromPoint?(x: number, y: number): unknown;
}

interface DomElement extends DomTarget {
  ownerDocument: DomTarget & DomScope;
  getRootNode?(): DomScope;
  style: { cursor: string };
  offsetWidth: number;
  offsetHeight: number;
  contains(node: unknown): boolean;
  dispatchEvent(event: DomEvent): void;
  focus(options: { preventScroll: boolean }): void;
  querySelector(selector: string): DomElement | null;
  getBoundingClientRect(): { left: number; top: number; width: number; height: number };
}

interface DomListener {
  /** Returns whether the event was used. */
  input: (event: Input) => boolean;
  /** Takes the size of the text area in CSS pixels, before each pointer event over it. */
  measure: (width: number, height: number) => void;
  clearSelection: () => void;
}

export interface DomBinding {
  hasFocus(): boolean;
  /** Finds the pointer again, since the text may have moved or changed its size beneath it. */
  refresh(): void;
  showCursor(shape: LocatorCursor['shape']): void;
  dispose(): void;
}

const LEFT_BUTTON = 1;

const CSS_CURSORS = { hidden: '', normal: 'default', wait: 'wait', crosshair: 'crosshair' };

function keepFromTerminal(event: DomEvent): void {
  event.preventDefault();
  event.stopPropagation();
}

/** The same press without Shift, with which xterm.js would only extend a selection. */
function withoutShift(event: DomEvent): DomEvent {
  const { type, clientX, clientY, buttons, detail, altKey } = event;
  const MouseEvent = event.constructor as new (type: string, init: object) => DomEvent;
  return new MouseEvent(type, { bubbles: true, clientX, clientY, buttons, detail, altKey });
}

/** Feeds an open terminal's events to `input`, and keeps those that it uses from xterm.js. */
export function listenToDom(
  element: unknown,
  { input, measure, clearSelection }: DomListener,
): DomBinding {
  const root = element as DomElement;
  const screen = root.querySelector('.xterm-screen') ?? root;
  const listeners = new AbortController();
  const options = { capture: true, signal: listeners.signal };
  let shape: LocatorCursor['shape'] = 'hidden';
  /** Whether the last press went to the locator, which a one-shot has since turned off. */
  let hasUsedPress = false;
  /** As in xterm, a drag that starts with Shift selects text, and the host learns nothing of it. */
  let isSelecting = false;
  /** The last event, unless the pointer may have left the window since. */
  let last: { event: DomEvent; isOver: boolean } | undefined;

  const scope = (): DomScope => root.getRootNode?.() ?? root.ownerDocument;
  const isShown = (): boolean => screen.offsetWidth * screen.offsetHeight > 0;
  const isAtScreen = ({ clientX, clientY }: DomEvent): boolean =>
    screen.contains(scope().elementFromPoint?.(clientX, clientY) ?? null);
  const isAimedAtScreen = (event: DomEvent): boolean => {
    if (screen.contains(event.target) || event.composedPath?.().includes(screen)) return true;
    // A closed shadow root hides its part of the path from the document.
    return scope() !== root.ownerDocument && event.type !== 'mouseleave' && isAtScreen(event);
  };

  const locate = ({ clientX, clientY }: DomEvent): [x: number, y: number] => {
    const { offsetWidth, offsetHeight } = screen;
    const { left, top, width, height } = screen.getBoundingClientRect();
    measure(offsetWidth, offsetHeight);
    // A CSS transform scales the box, but not the layout.
    return [((clientX - left) * offsetWidth) / width, ((clientY - top) * offsetHeight) / height];
  };
  const point = (event: DomEvent, isOver: boolean): boolean => {
    const [x, y] = isOver ? locate(event) : [-1, -1];
    return input({ type: 'pointer', x, y, buttons: event.buttons });
  };
  const onMouse = (event: DomEvent): void => {
    const isOver = isAimedAtScreen(event) && isShown();
    const isPress = isOver && event.type === 'mousedown';
    if (isPress && event.shiftKey && event.buttons === LEFT_BUTTON && shape === 'normal') {
      isSelecting = true;
      keepFromTerminal(event);
      screen.dispatchEvent(withoutShift(event));
      return;
    }
    isSelecting &&= event.buttons !== 0;
    if (isSelecting) return;
    last = event.type === 'mouseleave' ? undefined : { event, isOver };
    const isUsed = point(event, isOver);
    if (event.type === 'mousedown') hasUsedPress = isUsed && isOver;
    if (!isUsed || !isPress) return;
    // Otherwise xterm.js would start a selection. It would also end the old one, and take the focus.
    keepFromTerminal(event);
    clearSelection();
    root.querySelector('textarea')?.focus({ preventScroll: true });
  };
  // On the document, so that leaving the terminal and a release outside it are seen.
  for (const type of ['mousedown', 'mouseup', 'mousemove']) {
    root.ownerDocument.addEventListener(type, onMouse, options);
  }
  // The document hears nothing of a pointer that leaves the window straight from the terminal.
  root.addEventListener('mouseleave', onMouse, { ...options, capture: false });

  root.addEventListener(
    'contextmenu',
    (event) => {
      if (hasUsedPress) keepFromTerminal(event);
    },
    options,
  );
  root.addEventListener(
    'keydown',
    (event) => {
      const { key, shiftKey, ctrlKey, metaKey } = event;
      if (!metaKey && input({ type: 'key', key, shiftKey, ctrlKey })) keepFromTerminal(event);
    },
    options,
  );
  for (const type of ['focusin', 'focusout']) {
    root.addEventListener(
      type,
      () => input({ type: 'focus', focused: type === 'focusin' }),
      options,
    );
  }

  return {
    hasFocus: () => root.contains(scope().activeElement),
    refresh() {
      if (last) point(last.event, isShown() && (last.isOver || isAtScreen(last.event)));
    },
    showCursor(next) {
      shape = next;
      screen.style.cursor = CSS_CURSORS[shape];
    },
    dispose() {
      listeners.abort();
      screen.style.cursor = '';
    },
  };
}
