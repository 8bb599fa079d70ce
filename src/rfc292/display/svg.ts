import { optionsOf } from '../../support/check.js';
import type { Picture } from '../../events/index.js';
import { escapeMarkup } from '../../support/markup.js';
import { checkString, elementsOf, Layout, traceLines, type PictureStyleOptions } from './layout.js';

/** Options of {@link pictureToSvg}. */
export interface PictureSvgOptions extends PictureStyleOptions {
  /** The name of the image, for tooltips and screen readers. */
  title?: string;
}

/** With the default margin, this makes a character 10 pixels wide. */
const DEFAULT_SIZE = 740;

/** XML parsers limit the length of an attribute, so a long run of lines takes several paths. */
const ELEMENTS_PER_PATH = 4096;

/** A picture as an SVG document. Its text is in `text` elements, to be selected and searched. */
export function pictureToSvg(picture: Picture, options?: PictureSvgOptions): string {
  const elements = elementsOf(picture);
  const layout = new Layout(optionsOf(options), DEFAULT_SIZE);
  const size = format(layout.size);
  const color = escapeMarkup(layout.color);
  const lineWidth = format(layout.lineWidth);

  const paths: string[] = [];
  for (let at = 0; at < elements.length; at += ELEMENTS_PER_PATH) {
    const steps: string[] = [];
    traceLines(elements.slice(at, at + ELEMENTS_PER_PATH), layout, {
      moveTo: (x, y) => steps.push(`M${format(x)} ${format(y)}`),
      lineTo: (x, y) => steps.push(`L${format(x)} ${format(y)}`),
    });
    if (steps.length) paths.push(`<path d="${steps.join('')}"/>`);
  }

  const marks = elements.flatMap((element) => {
    if (element.kind === 'line') return [];
    const x = format(layout.x(element.x));
    if (element.kind === 'dot') {
      return `<circle cx="${x}" cy="${format(layout.y(element.y))}" r="${lineWidth}"/>`;
    }
    const y = format(layout.baseline(element.y));
    const length = format(element.text.length * layout.characterWidth);
    const text = escapeMarkup(element.text);
    return `<text x="${x}" y="${y}" textLength="${length}" xml:space="preserve">${text}</text>`;
  });

  const title = options?.title;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}" viewBox="0 0 ${size} ${size}">`,
    ...(title === undefined ? [] : [`<title>${escapeMarkup(checkString('title', title))}</title>`]),
    `<rect width="${size}" height="${size}" fill="${escapeMarkup(layout.background)}"/>`,
    `<g fill="none" stroke="${color}" stroke-width="${lineWidth}" stroke-linecap="round" stroke-linejoin="round">`,
    ...paths,
    '</g>',
    `<g fill="${color}" font-family="monospace" font-size="${format(layout.fontSize)}">`,
    ...marks,
    '</g>',
    '</svg>\n',
  ].join('\n');
}

/** At the default size, a hundredth of a pixel is less than half a unit of the stream. */
function format(pixels: number): number {
  return Math.round(pixels * 100) / 100;
}
