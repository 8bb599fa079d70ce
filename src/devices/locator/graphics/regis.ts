// Where the pointer is on the ReGIS screen, which is stretched over the text area.
import { Scale, SCREEN_HEIGHT, SCREEN_WIDTH } from '../../../protocols/regis/index.js';
import { type Attachment, type Pixel, sizeOf } from '../hardware/display.js';
import type { LocatorCursor } from '../types.js';

/** By the style of the input cursor. */
const RUBBER_BANDS: Readonly<Partial<Record<number, 'line' | 'rectangle'>>> = {
  3: 'line',
  4: 'rectangle',
};

/** Points must match the picture. Where none is drawn, the host's corners are the text area's. */
const scaleOf = ({ regis }: Attachment): Scale =>
  new Scale(regis.state.addressing, regis.hasScreen ? 'same' : 'stretched');

/** The size of one of the text area's pixels on the ReGIS screen, from corner to corner. */
function pixelSize({ host }: Attachment): Pixel {
  const { width, height } = sizeOf(host);
  return {
    x: (SCREEN_WIDTH - 1) / Math.max(width - 1, 1),
    y: (SCREEN_HEIGHT - 1) / Math.max(height - 1, 1),
  };
}

/** `[x,y]` in the host's coordinates, and CR. */
export function regisPosition(attachment: Attachment, { x, y }: Pixel): string {
  const [scale, size] = [scaleOf(attachment), pixelSize(attachment)];
  return scale.report(scale.fromScreen({ x: x * size.x, y: y * size.y }));
}

/** The rubber band that the cursor's style asks for, if any. */
export function rubberBandOf(attachment: Attachment): LocatorCursor['rubberBand'] {
  const { cursorStyle, position } = attachment.regis.state;
  const shape = RUBBER_BANDS[cursorStyle];
  if (!shape) return undefined;
  const [{ x, y }, size] = [scaleOf(attachment).toScreen(position), pixelSize(attachment)];
  // Adding 0 turns -0 into 0.
  return { shape, anchor: { x: Math.round(x / size.x) + 0, y: Math.round(y / size.y) + 0 } };
}
