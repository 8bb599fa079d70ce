// The way of the user's input through a locator.
import type { Input, KeyInput, WireEvent } from '../../../core/index.js';
import { isKeystroke } from '../../../protocols/keys/index.js';
import type { ViewportPointer } from '../hardware/pointer.js';
import { eventCodeOf, send } from '../wire.js';
import type { Parts } from './parts.js';

/** Turns an input into what it would send without the locator. */
type Next = (event: Input) => WireEvent[];

const ARROWS = new Map([
  ['ArrowLeft', { right: -1, down: 0 }],
  ['ArrowRight', { right: 1, down: 0 }],
  ['ArrowUp', { right: 0, down: -1 }],
  ['ArrowDown', { right: 0, down: 1 }],
]);

/** Pixels that an arrow key moves the cross-hair with Shift, rather than one. */
const SHIFTED_STEP = 10;

/** Sends what the input sends. Returns whether that has answered a request for graphics input. */
function sendKey({ line, graphics }: Parts, event: Input, next: Next): boolean {
  // A dead key or a modifier has no code, and so does not end graphics input.
  const code = next(event);
  const answers = graphics.kind !== undefined && code.length > 0 && !line.isFull;
  line.send(answers ? [...code, graphics.takeReport()] : code);
  return answers;
}

function pressKey(parts: Parts, event: KeyInput, next: Next): boolean {
  const { settings, attachment, line, pointer, graphics } = parts;
  if (attachment.host.modes.keyboardLocked) return false;
  // A release is no answer, and a code for it would garble the report.
  if (graphics.kind && !isKeystroke(event)) return false;
  const arrow = graphics.kind && ARROWS.get(event.key);
  if (!arrow) return sendKey(parts, event, next);
  const step = event.shiftKey ? SHIFTED_STEP : 1;
  const isFixed = pointer.inProximity && settings.device === 'tablet';
  if (!isFixed && !line.isFull) pointer.nudge(arrow.right * step, arrow.down * step);
  return false;
}

/** A report has room for one character, so the rest of the text follows it. */
function typeText(parts: Parts, text: string, next: Next): boolean {
  const first = parts.graphics.kind ? (/^./su.exec(text)?.[0] ?? '') : text;
  const answered = sendKey(parts, { type: 'text', text: first }, next);
  if (first !== text) parts.line.send(next({ type: 'text', text: text.slice(first.length) }));
  return answered;
}

/** Returns whether a button has answered a request for graphics input. */
function point(parts: Parts, event: ViewportPointer, next: Next): boolean {
  const { line, pointer, port, text, graphics } = parts;
  const transitions = pointer.track(event);
  // The terminal must follow the buttons, but its own reports would garble a graphics report.
  const others = next(event);
  if (!graphics.kind) line.send(others);
  if (!port.hasDevice) return false;
  let answered = false;
  for (const transition of transitions) {
    const code = answered ? undefined : graphics.buttonCode(transition, event.shiftKey);
    const isReported = text.reports(transition);
    if ((code === undefined && !isReported) || !line.admit()) continue;
    const entry = code === undefined ? [] : [...(code ? [send(code)] : []), graphics.takeReport()];
    if (isReported) entry.push(text.takeReport(eventCodeOf(transition)));
    line.send(entry);
    if (code !== undefined) answered = true;
  }
  return answered;
}

export function takeInput(parts: Parts, event: Input, next: Next): WireEvent[] {
  const { line, pointer, text, graphics } = parts;
  return line.collect(() => {
    let answered = false;
    if (event.type === 'key') answered = pressKey(parts, event, next);
    else if (event.type === 'text') answered = typeText(parts, event.text, next);
    else if (event.type === 'pointer') answered = point(parts, event, next);
    else {
      if (event.type === 'focus') pointer.focused = event.focused;
      line.send(next(event));
    }
    // Every report of this event comes before anything that the held data causes.
    text.checkFilter();
    if (answered) graphics.finish();
  });
}
