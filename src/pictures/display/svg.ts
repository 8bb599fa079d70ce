import { type LineDash, optionsOf, type Picture } from '../../core/index.js';
import { escapeMarkup } from '../../text/index.js';
import {
  checkString,
  DEFAULT_SIZE,
  elementsOf,
  type Label,
  Layout,
  type LineElement,
  linesByDash,
  type PictureStyleOptions,
  traceLines,
} from './layout.js';

/** Options of {@link pictureToSvg}. */
export interface PictureSvgOptions extends PictureStyleOptions {
  /** The name of the image, for tooltips and screen readers. */
  title?: string;
}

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
    for (const [dash, lines] of linesByDash(elements.slice(at, at + ELEMENTS_PER_PATH))) {
      if (lines.length) paths.push(pathOf(lines, dash, layout));
    }
  }

  const marks = elements
    .filter((element) => element.kind !== 'line')
    .map((element) => {
      if (element.kind === 'text') return textOf(element, layout);
      const [x, y] = [format(layout.x(element.x)), format(layout.y(element.y))];
      return `<circle cx="${x}" cy="${y}" r="${lineWidth}"/>`;
    });

  const title = options?.title;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}" viewBox="0 0 ${size} ${size}">`,
    ...(title === undefined ? [] : [`<title>${escapeMarkup(checkString('title', title))}</title>`]),
    `<rect width="${size}" height="${size}" fill="${escapeMarkup(layout.background)}"/>`,
    `<g fill="none" stroke="${color}" stroke-width="${lineWidth}" stroke-linecap="round" stroke-linejoin="round">`,
    ...paths,
    '</g>',
    `<g fill="${color}" font-family="monospace" font-size="${format(layout.fontSize())}">`,
    ...marks,
    '</g>',
    '</svg>\n',
  ].join('\n');
}

function pathOf(lines: readonly LineElement[], dash: LineDash | undefined, layout: Layout): string {
  const steps: string[] = [];
  traceLines(lines, layout, {
    moveTo: (x, y) => steps.push(`M${format(x)} ${format(y)}`),
    lineTo: (x, y) => steps.push(`L${format(x)} ${format(y)}`),
  });
  const style = dash ? ` stroke-dasharray="${layout.dashPattern(dash).map(format).join(' ')}"` : '';
  return `<path d="${steps.join('')}"${style}/>`;
}

function textOf(label: Label, layout: Layout): string {
  const place = `x="${format(layout.x(label.x))}" y="${format(layout.baseline(label))}"`;
  const size = label.characterWidth ? ` font-size="${format(layout.fontSize(label))}"` : '';
  const length = format(label.text.length * layout.advance(label));
  const text = escapeMarkup(label.text);
  return `<text ${place}${size} textLength="${length}" xml:space="preserve">${text}</text>`;
}

/** At the default size, a hundredth of a pixel is less than half a unit of the stream. */
function format(pixels: number): number {
  return Math.round(pixels * 100) / 100;
}
