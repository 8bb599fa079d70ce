// Sprites as SVG markup, which HTML holds in line. The host's SVG is only ever the source of an
// image, where a browser runs no script and fetches nothing.
import type { Sprite } from '../terminal/index.js';
import { escapeMarkup } from '../text/index.js';
import { type Box, boxAttributes } from './geometry.js';

/** FNV-1a. Ids that follow from the content cannot clash between pictures in one document. */
export function contentId(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return `vt-${(hash >>> 0).toString(36)}-${text.length.toString(36)}`;
}

/** Base64 digits that are searched for the root element. */
const ROOT_SEARCH_LENGTH = 4096;

/** The size that a sprite's SVG gives itself, if it keeps those proportions in any box. */
function naturalSize(image: string): { width: number; height: number } | undefined {
  const digits = /,([A-Za-z\d+/]*)/.exec(image.slice(0, ROOT_SEARCH_LENGTH))?.[1] ?? '';
  const root = /<svg\s[^>]*/.exec(atob(digits.slice(0, digits.length - (digits.length % 4))))?.[0];
  const attribute = (name: string): string =>
    new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(root ?? '')?.[1]?.trim() ?? '';
  const stated = ['width', 'height'].map((name) => Number(attribute(name).replace(/[a-z]+$/, '')));
  const viewBox = attribute('preserveAspectRatio') === 'none' ? '' : attribute('viewBox');
  const [width = 0, height = 0] = stated.every((length) => length > 0)
    ? stated
    : viewBox
        .split(/[\s,]+/)
        .slice(2)
        .map(Number);
  return width > 0 && height > 0 && Number.isFinite(width * height) ? { width, height } : undefined;
}

/** Sized in numbers, since resvg and librsvg draw nothing for a percentage in a symbol. */
function symbol(id: string, image: string, box: Box): string {
  const natural = naturalSize(image);
  const { width, height } = natural ?? box;
  const fit = natural ? '' : ' preserveAspectRatio="none"';
  const content = `<image width="${width}" height="${height}"${fit} href="${escapeMarkup(image)}"/>`;
  return `<symbol id="${id}" viewBox="0 0 ${width} ${height}"${fit}>${content}</symbol>`;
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
      planes[plane] += symbol(id, image, box);
    }
    planes[plane] += `<use href="#${id}" ${boxAttributes(box)}/>`;
  }
  return planes;
}
