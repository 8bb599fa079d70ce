// A sprite's picture: as text, as Base64 and as the source of an image.
import { checkObject, invalid, latin1Bytes, type VtxSpriteDefinition } from '../../core/index.js';
import { SVG_URI } from './wire.js';

/** Bytes passed to one call as arguments, which must fit on the stack. */
const BATCH = 8192;

export const isBase64 = (text: string): boolean => text !== '' && !/[^a-z\d+/=]/i.test(text);

/** Encoded again, the `image` of a sprite on a page would silently become a broken picture. */
const isDataUri = (text: string): boolean => text.startsWith('data:');

function svgToBase64(svg: string): string {
  const bytes = new TextEncoder().encode(svg);
  let binary = '';
  for (let i = 0; i < bytes.length; i += BATCH) {
    binary += String.fromCharCode(...bytes.subarray(i, i + BATCH));
  }
  return btoa(binary);
}

/** The `svg` that would be encoded as exactly this Base64, if there is one. */
export function base64ToSvg(base64: string): string | undefined {
  try {
    const binary = atob(base64);
    if (btoa(binary) !== base64) return undefined;
    if (isDataUri(binary)) return undefined;
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(latin1Bytes(binary));
  } catch {
    return undefined;
  }
}

/** The picture of a definition, checked. Text wins, so that a filter can replace any picture. */
export function base64Of({ svg, base64 }: Record<'svg' | 'base64', unknown>): string {
  if (svg === undefined && base64 !== undefined) {
    if (typeof base64 === 'string' && isBase64(base64)) return base64;
    throw invalid('base64', base64, 'Base64 without white space');
  }
  if (typeof svg !== 'string' || svg === '' || isDataUri(svg)) {
    throw invalid('svg', svg, 'the text of an SVG');
  }
  if (/\p{Cs}/u.test(svg)) throw invalid('svg', svg, 'text with no lone surrogate');
  return svgToBase64(svg);
}

/**
 * A definition's picture as a `data:` URI, for the `src` of an image, where its scripts cannot run.
 *
 * @example
 * if (event.type === 'vtx' && event.op === 'define-sprite') image.src = spriteToDataUri(event);
 */
export function spriteToDataUri(definition: VtxSpriteDefinition): string {
  const { svg, base64 } = checkObject('definition', definition);
  // Joining makes a string of its own, where a slice would keep all of its source alive.
  return [SVG_URI, base64Of({ svg, base64 })].join('');
}
