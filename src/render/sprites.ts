// Sprites as SVG markup, which HTML holds in line. The host's SVG is only ever the source of an
// image, where a browser runs no script and fetches nothing.
import { escapeMarkup } from '../support/markup.js';
import type { Sprite } from '../terminal/index.js';
import { round } from './paint.js';
import type { Box } from './scene.js';

export function boxAttributes({ x, y, width, height }: Box): string {
  return `x="${round(x)}" y="${round(y)}" width="${round(width)}" height="${round(height)}"`;
}

/** FNV-1a. Ids that follow from the content cannot clash between pictures in one document. */
function contentId(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return `vt-${(hash >>> 0).toString(36)}-${text.length.toString(36)}`;
}

/** The markup of each plane. An image is embedded once, however often it is shown. */
export function spritePlanes(sprites: readonly Sprite[]): Record<Sprite['plane'], string> {
  // Not keyed by the image: V8 hashes a long string by its length alone.
  const latest = new Map<number, { image: string; id: string }>();
  const embedded = new Set<string>();
  const planes = { below: '', above: '' };
  for (const { definition, image, plane, box } of sprites) {
    const known = latest.get(definition);
    const id = known?.image === image ? known.id : contentId(image);
    latest.set(definition, { image, id });
    if (!embedded.has(id)) {
      embedded.add(id);
      const content = `<image width="100%" height="100%" href="${escapeMarkup(image)}"/>`;
      planes[plane] += `<symbol id="${id}">${content}</symbol>`;
    }
    planes[plane] += `<use href="#${id}" ${boxAttributes(box)}/>`;
  }
  return planes;
}
