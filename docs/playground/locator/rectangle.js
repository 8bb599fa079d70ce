// The fixed filter rectangle: the fields that set it, and its outline on the pad.
import { byId, svg } from '../shared/dom.js';
import { HEIGHT, SIZE, WIDTH } from './size.js';

const SIDES = ['top', 'left', 'bottom', 'right'];

/** The height and the width of each unit, in pixels. */
const UNITS = { cells: [SIZE.cellHeight, SIZE.cellWidth], pixels: [1, 1] };

function describe({ isArmed, mode }) {
  if (mode === 'off') return 'Reports are off, so the rectangle is not armed.';
  return isArmed
    ? 'The rectangle is armed. Move out of it for one report.'
    : 'The pointer was outside, so the rectangle fired. Click inside it to arm it again.';
}

export function createRectangle(paper) {
  const fields = SIDES.map((side) => byId(`bound-${side}`));
  const outline = paper.appendChild(svg('path', {}));
  let unit = UNITS.cells;

  /** Bounds count from 1 and include their own row or column. Edges lie between pixels. */
  const edgeOf = (bound, side) => (side < 2 ? bound - 1 : bound) * unit[side % 2];
  const boundOf = (edge, side) =>
    side < 2 ? Math.floor(edge / unit[side]) + 1 : Math.ceil(edge / unit[side % 2]);

  return {
    /** Converts the fields, so that the rectangle stays where it is. */
    useUnits(name) {
      const edges = fields.map((field, side) => edgeOf(field.valueAsNumber, side));
      const isChanged = unit !== UNITS[name];
      unit = UNITS[name];
      fields.forEach((field, side) => {
        field.max = [HEIGHT, WIDTH][side % 2] / unit[side % 2];
        if (isChanged) field.valueAsNumber = boundOf(edges[side], side);
      });
    },

    /** @throws unless the fields make a rectangle on the pad. */
    read() {
      const bad = fields.findIndex((field) => !field.validity.valid);
      if (bad >= 0) {
        throw new Error(`The ${SIDES[bad]} must be a whole number from 1 to ${fields[bad].max}.`);
      }
      const [top, left, bottom, right] = fields.map((field) => field.valueAsNumber);
      if (top > bottom) throw new Error('The top must not be below the bottom.');
      if (left > right) throw new Error('The left must not be past the right.');
      return { top, left, bottom, right };
    },

    /** Without bounds, there is no rectangle to show. */
    show(bounds, state) {
      const text = bounds ? describe(state) : '';
      // A screen reader would read the same words again at each move.
      if (byId('rectangle-state').textContent !== text) byId('rectangle-state').textContent = text;
      if (!bounds) return outline.removeAttribute('d');
      const [top, left, bottom, right] = SIDES.map((name, side) => edgeOf(bounds[name], side));
      outline.setAttribute('d', `M${left} ${top}H${right}V${bottom}H${left}Z`);
      outline.classList.toggle('armed', state.isArmed);
    },
  };
}
