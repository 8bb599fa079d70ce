// The part of an extension's host that deals with images.
import {
  type Bitmap,
  checkBytes,
  checkChoice,
  checkFinite,
  checkFunction,
  checkInteger,
  checkObject,
  type EncodedImage,
  type ImageHost,
  type ScaledImageHost,
  type ImageLayer,
  type ImageLayerOptions,
  type ImagePlacement,
  invalid,
  MAX_COLS,
  optionsOf,
  type Place,
  type PlacementOptions,
  type Rectangle,
} from '../../core/index.js';
import type { Emulation } from '../emulation.js';
import { checkPlace } from '../read/place.js';
import { readImage } from '../read/rows.js';
import { fillCells, isBitmap, listPictures, placeImage, removePictures } from '../screen/images.js';
import { Overlay, PLANES } from '../screen/overlay.js';

const BYTES_IN_PIXEL = 4;
/** Only these are ever embedded in a page. */
const FILE_TYPES = ['image/png', 'image/jpeg', 'image/gif'];

function checkPicture(picture: Bitmap): void {
  const { width, height, data } = checkObject('picture', picture);
  checkInteger('picture.width', width, 0, Number.MAX_SAFE_INTEGER);
  checkInteger('picture.height', height, 0, Number.MAX_SAFE_INTEGER);
  const length = width * height * BYTES_IN_PIXEL;
  if (!ArrayBuffer.isView(data) || data.byteLength !== length)
    throw invalid('picture.data', data, `a Uint8ClampedArray of ${length} bytes`);
}

function checkImage(image: Bitmap | EncodedImage): void {
  checkObject('image', image);
  checkInteger('image.width', image.width, 1, Number.MAX_SAFE_INTEGER);
  checkInteger('image.height', image.height, 1, Number.MAX_SAFE_INTEGER);
  if (isBitmap(image)) checkPicture(image);
  else {
    checkChoice('image.type', image.type, FILE_TYPES);
    checkBytes('image.bytes', image.bytes);
  }
}

function checkRectangle(name: string, rectangle: Rectangle): void {
  checkObject(name, rectangle);
  for (const key of ['x', 'y', 'width', 'height'] as const)
    checkFinite(`${name}.${key}`, rectangle[key]);
  if (Math.min(rectangle.width, rectangle.height) <= 0)
    throw invalid(name, rectangle, 'a rectangle with an area');
}

function checkCallbacks(callbacks: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(callbacks))
    if (value !== undefined) checkFunction(name, value, 'invalid-option');
}

function checkCell(placement: Place & { serialize?: unknown }, screenRows: number): void {
  checkObject('placement', placement);
  checkInteger('row', placement.row, 1, screenRows);
  checkInteger('col', placement.col, 1, MAX_COLS);
  checkCallbacks({ serialize: placement.serialize });
}

function checkCounts(placement: ImagePlacement): void {
  for (const name of ['skipRows', 'skipCols', 'rows', 'cols'] as const)
    checkInteger(name, placement[name] ?? 0, 0, Number.MAX_SAFE_INTEGER);
}

function checkPlacement(options: PlacementOptions): void {
  const {
    box,
    clip,
    plane = 'over-text',
    z = 0,
    order = 0,
    onGone,
  } = checkObject('options', options);
  checkPlace('options', options);
  checkRectangle('box', box);
  checkRectangle('clip', clip);
  checkChoice('plane', plane, PLANES);
  checkFinite('z', z);
  checkFinite('order', order);
  checkCallbacks({ onGone });
}

function openLayer(
  { screen, outbox }: Emulation,
  owner: object,
  options?: ImageLayerOptions,
): ImageLayer {
  const { onErase, standIn } = optionsOf(options);
  checkCallbacks({ onErase });
  if (standIn) checkFunction('standIn.resolve', standIn.resolve, 'invalid-option');
  if (standIn && typeof standIn.character !== 'string')
    throw invalid('standIn.character', standIn.character, 'a string');
  const { grid } = screen;
  const overlay = (grid.overlay ??= new Overlay(grid, screen));
  // A throw in the middle of a scroll would leave the screen half moved.
  const guarded = (callback?: () => void) => (): void => {
    if (callback) outbox.guard(callback);
  };
  const layer = { onErase: guarded(onErase), standIn, owner };
  overlay.layers.add(layer);
  return {
    place(image, placement) {
      checkImage(image);
      checkPlacement(placement);
      const item = overlay.add(layer, image, { ...placement, onGone: guarded(placement.onGone) });
      return {
        get layout() {
          return overlay.layoutOf(item);
        },
        move(place) {
          overlay.move(item, checkPlace('place', place));
        },
        remove() {
          overlay.remove(item);
        },
      };
    },
    close() {
      overlay.close(layer);
    },
  };
}

/** Closes the layers that were opened through this host, whose extension is gone. */
export function closeLayers({ screen }: Emulation, host: ScaledImageHost): void {
  for (const overlay of [screen.main.overlay, screen.alternate?.overlay]) {
    for (const layer of overlay?.layers ?? [])
      if (layer.owner === host.imageLayer) overlay?.close(layer);
  }
}

export function pictureCalls(emulation: Emulation): ImageHost & ScaledImageHost {
  const { screen, settings } = emulation;
  const imageLayer: ScaledImageHost['imageLayer'] = (options) =>
    openLayer(emulation, imageLayer, options);
  return {
    placeImage(picture, placement) {
      checkPicture(picture);
      checkCell(placement, screen.rows);
      checkCounts(placement);
      placeImage(screen, settings, picture, placement);
    },
    fillCells(image, options) {
      checkImage(image);
      checkCell(options, screen.rows);
      checkInteger('cols', options.cols, 1, Number.MAX_SAFE_INTEGER);
      checkRectangle('source', options.source);
      fillCells(screen, image, options);
    },
    imageLayer,
    imagesInCells: () => listPictures(screen),
    imageAt(row, col) {
      const stored = screen.grid.row(checkInteger('row', row, 1, screen.rows) - 1);
      return readImage(stored, checkInteger('col', col, 1, Number.MAX_SAFE_INTEGER) - 1);
    },
    pictures: () => listPictures(screen).filter(isBitmap),
    removePictures(pictures) {
      removePictures(screen, new Set(pictures));
    },
  };
}
