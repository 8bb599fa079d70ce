// The values in the rows of a table whose layout is known.
import { quote } from '../text.js';
import type { Coordinate } from './headings.js';
import type { Layout } from './layout.js';
import { angleOf, type DecimalMark, fault, type Row, toNumber, widthOf } from './table.js';

/** A spreadsheet's row of sums would pass for a point, and spoil the fit. */
const TOTAL = /^(totals?|sum):?$/i;

/** The usual cause of too many cells, by the delimiter. */
const SPLIT_CELL_ADVICE: Partial<Record<string, string>> = {
  ',': 'decimal commas need semicolons',
  ' ': 'put commas between cells that have blanks in them',
};

const OFF = /^((0|-1)([.,]0+)?|false|no?|off|disabled)$/i;
const ON = /^(1([.,]0+)?|true|y(es)?|on|ok|x|enabled|active|used)?$/i;

export function isDisabled({ cells }: Row, { enable }: Layout): boolean {
  return OFF.test(cells[enable] ?? '');
}

/** A warning for the first of the points in use whose state may have been meant to turn it off. */
export function stateDoubts({ rows, enable }: Layout): string[] {
  const row = rows.find(({ cells }) => !ON.test(cells[enable] ?? ''));
  if (!row) return [];
  return [
    `line ${row.line}: a point marked ${quote(row.cells[enable]!)} was used; 0 leaves it out`,
  ];
}

/** Only a map coordinate can be an angle. */
function valueOf(text: string, coordinate: Coordinate, mark: DecimalMark): number | undefined {
  return (
    toNumber(text, mark) ??
    (coordinate.startsWith('map') ? angleOf(text, mark)?.degrees : undefined)
  );
}

/** The mark that reads more of the numbers. Where both read all, they must agree. */
export function detectMark(
  { rows, columns }: Layout,
  wanted: readonly Coordinate[],
  delimiter: string,
): DecimalMark {
  const cells = rows.flatMap(({ line, cells }) =>
    wanted.map((coordinate, i) => {
      const text = cells[columns[i]!] ?? '';
      return {
        line,
        text,
        point: valueOf(text, coordinate, '.'),
        comma: valueOf(text, coordinate, ','),
      };
    }),
  );
  const points = cells.filter(({ point }) => point !== undefined).length;
  const commas = cells.filter(({ comma }) => comma !== undefined).length;
  if (points !== commas || points < cells.length) return commas > points ? ',' : '.';
  // A point groups thousands only where commas are decimal, and such files use semicolons.
  const unclear = cells.find(
    ({ text, point, comma }) =>
      !Object.is(point, comma) && (text.includes(',') || delimiter === ';'),
  );
  if (!unclear) return '.';
  throw fault(
    unclear.line,
    `${quote(unclear.text)} could be ${unclear.point!} or ${unclear.comma!}; ` +
      'set the decimal option to say which mark is decimal',
  );
}

function readCell(line: number, text: string, coordinate: Coordinate, mark: DecimalMark): number {
  const value = valueOf(text, coordinate, mark);
  if (value === undefined) {
    throw fault(line, `${coordinate} must be a number such as 12${mark}5, not ${quote(text)}`);
  }
  if (Number.isNaN(value)) {
    throw fault(
      line,
      `${quote(text)} is no angle: check its minutes and seconds, and give a minus or a letter, not both`,
    );
  }
  const axis = angleOf(text, mark)?.axis;
  if (axis === undefined || coordinate === `map_${axis}`) return value;
  throw fault(
    line,
    `${quote(text)} is a ${axis === 'x' ? 'longitude' : 'latitude'}, in the column of ${coordinate}`,
  );
}

/** The wanted coordinates of a row in order, and its name if it has one. */
export function readRow(
  row: Row,
  layout: Layout,
  wanted: readonly Coordinate[],
  mark: DecimalMark,
  delimiter: string,
): { values: number[]; name: string | undefined } {
  const { line, cells } = row;
  if (row.hasOpenQuote) throw fault(line, 'a quote is not closed; keep each cell on one line');
  if (widthOf(row) > layout.width) {
    const advice = SPLIT_CELL_ADVICE[delimiter] ?? 'give each a heading';
    throw fault(line, `expected ${layout.width} columns, found ${widthOf(row)}; ${advice}`);
  }
  const values = wanted.map((coordinate, i) =>
    readCell(line, cells[layout.columns[i]!] ?? '', coordinate, mark),
  );
  const name = cells[layout.name];
  if (name && TOTAL.test(name)) throw fault(line, `${quote(name)} is no point; remove this row`);
  return { values, name };
}
