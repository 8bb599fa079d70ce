import { checkChoice, type Graphics, optionsOf, type Picture } from '../../core/index.js';
import { CHARACTER_WIDTH, CHARACTERS_PER_LINE, UNITS } from '../../protocols/rfc292/index.js';
import { type PlacedLine, placeLines } from '../draw/label.js';
import { snap } from '../draw/window.js';
import type { GraphicsPoint } from '../geometry.js';
import { isPlain, type Label, type PictureOutputOptions, reporter } from '../marks/picture.js';
import { Viewport } from '../marks/viewport.js';
import { toPrintable } from './labels.js';
import { outlinedElements } from './outlined-elements.js';

/** Options of {@link pictureToGraphics}. */
export interface PictureGraphicsOptions extends PictureOutputOptions {
  /**
   * Whether the dashed lines of a Tektronix plot become short lines, as those of a picture with a
   * frame or styles always do. By default each stays one solid line, which is reported.
   */
  cutDashes?: boolean;
}

/** The stream has no pixels. Dashes and hatching are made as for a screen of this many. */
const SCREEN = { width: 1008, height: 1008 };

/**
 * The commands that draw a picture, for `encodeGraphics`. Level 0 has only thin, solid lines and one
 * size of ASCII text. So areas are outlined and hatched, and colours and dashes become short lines.
 * A label stays whole: it moves in from an edge, or is drawn as lines.
 *
 * @param options - A number is ignored, so that `pictures.flatMap(pictureToGraphics)` works.
 *
 * @example
 * const problems = [];
 * socket.write(encodeGraphics(pictureToGraphics(context.picture, { problems })));
 */
export function pictureToGraphics(
  picture: Picture,
  options?: PictureGraphicsOptions | number,
): Graphics[] {
  const { cutDashes = false, problems } = optionsOf<PictureGraphicsOptions>(
    typeof options === 'number' ? {} : options,
  );
  checkChoice('cutDashes', cutDashes, [true, false], 'invalid-option');
  const report = reporter(problems);
  const isOutlined = !isPlain(picture) || cutDashes;
  const commands: Graphics[] = [{ type: 'graphics', op: 'erase' }];
  let beam: GraphicsPoint = { x: 0, y: 0 };
  function send(op: 'move' | 'draw' | 'dot', x: number, y: number): void {
    // An outline may touch the top or the right edge, which are just off the screen.
    const point = isOutlined ? snap({ x, y }) : { x, y };
    if (op === 'move' && point.x === beam.x && point.y === beam.y) return;
    commands.push({ type: 'graphics', op, relative: false, ...point });
    beam = point;
  }

  const viewport = new Viewport(picture, SCREEN);
  const font = { advanceFor: () => viewport.scale * CHARACTER_WIDTH };
  const elements = isOutlined
    ? outlinedElements(picture, viewport, font, report)
    : picture.elements;
  for (const element of elements) {
    if (element.kind === 'line') {
      if (element.dash) report('dropped-dash', 'level 0 has no dashes, so dashed lines are solid');
      send('move', element.x1, element.y1);
      send('draw', element.x2, element.y2);
    } else if (element.kind === 'dot') send('dot', element.x, element.y);
    else {
      if (!isOutlined && element.characterWidth) {
        report('dropped-text-style', 'level 0 has one size of text');
      }
      for (const { x, y, text } of linesOf({
        ...element,
        text: toPrintable(element.text, report),
      })) {
        send('move', x, y);
        commands.push({ type: 'graphics', op: 'text', text, restoreBeam: true });
      }
    }
  }
  commands.push({ type: 'graphics', op: 'end' });
  return commands;
}

/** A label that a display would wrap moves left, and breaks at spaces if it is wider than the screen. */
function linesOf({ x, y, text, characterWidth }: Label): PlacedLine[] {
  if (text.length > CHARACTERS_PER_LINE) return placeLines(text, { x: -0.5, y }, 0);
  const last = 0.5 - text.length * CHARACTER_WIDTH;
  // A display allows its own text a unit for rounding.
  const fits = x <= last + (characterWidth === undefined ? 1 / UNITS : 0);
  return [{ x: Math.max(-0.5, fits ? x : last), y, text }];
}
