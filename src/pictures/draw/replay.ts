import type { Graphics, Picture } from '../../core/index.js';
import { CHARACTER_WIDTH } from '../../protocols/rfc292/index.js';
import { elementsOf, type Label } from '../display/layout.js';
import type { GraphicsPoint } from '../geometry.js';

/**
 * The commands that draw a picture again, for `encodeGraphics`. Level 0 has only solid lines and
 * one size of ASCII text: a label that would wrap at that size moves left to stay whole, and a
 * character that is not ASCII becomes `?`.
 */
export function pictureToGraphics(picture: Picture): Graphics[] {
  const commands: Graphics[] = [{ type: 'graphics', op: 'erase' }];
  let beam: GraphicsPoint = { x: 0, y: 0 };
  function send(op: 'move' | 'draw' | 'dot', x: number, y: number): void {
    if (op === 'move' && x === beam.x && y === beam.y) return;
    commands.push({ type: 'graphics', op, relative: false, x, y });
    beam = { x, y };
  }

  for (const element of elementsOf(picture)) {
    if (element.kind === 'line') {
      send('move', element.x1, element.y1);
      send('draw', element.x2, element.y2);
    } else if (element.kind === 'dot') send('dot', element.x, element.y);
    else {
      const text = element.text.replace(/[^ -~]/gu, '?');
      send('move', startOf(element), element.y);
      commands.push({ type: 'graphics', op: 'text', text, restoreBeam: true });
    }
  }
  commands.push({ type: 'graphics', op: 'end' });
  return commands;
}

function startOf({ x, text, characterWidth }: Label): number {
  if (characterWidth === undefined) return x;
  return Math.max(-0.5, Math.min(x, 0.5 - text.length * CHARACTER_WIDTH));
}
