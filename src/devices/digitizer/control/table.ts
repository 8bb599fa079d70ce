// Tables of numbers as spreadsheets and people write them.
import { VtwireError } from '../../../core/index.js';
import { type Angle, toAngle } from './degrees.js';
import { headingOf } from './headings.js';

export type DecimalMark = '.' | ',';

export interface Row {
  line: number;
  cells: string[];
  /** Whether the line ends inside a quoted cell. */
  hasOpenQuote?: boolean;
  /** Whether the line starts with `#`, which is not in its cells. */
  isComment?: boolean;
}

/** In order of preference. A blank stands for any run of blanks. */
const DELIMITERS = ['\t', ';', '|', ',', ' '];

/** Such as `#DIV/0!`: a row that starts so is a spoiled point, not a comment. */
const SPREADSHEET_ERROR = /^#([A-Z/0]+[!?]|N\/A)$/;

const WKT_POINT = /^(?:MULTI)?POINT ?Z?M? ?\(+ ?([^\s(),]+) ([^\s(),]+)(?: [^(),]*)?\)+$/i;

const NUMBERS: Record<DecimalMark, RegExp> = {
  '.': /^[+-]?(([1-9]\d{0,2}([,'’\s]\d{3})+|\d+)(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i,
  ',': /^[+-]?(([1-9]\d{0,2}([.'’\s]\d{3})+|\d+)(,\d+)?|,\d+)(e[+-]?\d+)?$/i,
};

/** The value of a cell with this decimal mark; the other mark may group thousands. */
export function toNumber(cell: string, mark: DecimalMark): number | undefined {
  // Most cells are whole numbers, which either mark reads alike.
  if (/^\d{1,15}$/.test(cell)) return Number(cell);
  const text = cell.replace(/^\u2212/, '-');
  if (!NUMBERS[mark].test(text)) return undefined;
  const value = Number(
    text
      .replace(mark, '#')
      .replace(/[.,'’\s]/g, '')
      .replace('#', '.'),
  );
  return Number.isFinite(value) ? value || 0 : undefined;
}

export function angleOf(cell: string, mark: DecimalMark): Angle | undefined {
  if (mark === '.') return toAngle(cell);
  return cell.includes('.') ? undefined : toAngle(cell.replace(',', '.'));
}

export const isNumber = (cell: string): boolean =>
  (toNumber(cell, '.') ?? toNumber(cell, ',')) !== undefined;

/** A number, or plainly an angle. A letter before a number, as in `E1`, is more often a name than a hemisphere. */
export function isNumeric(cell: string): boolean {
  if (isNumber(cell)) return true;
  return (
    !/^[a-z] ?-?\d+$|^\d+[a-z]$/i.test(cell) &&
    toAngle(cell.replace(/,(?=\d+\D*$)/, '.'))?.isPlain === true
  );
}

export function countNumbers({ cells }: Row): number {
  return cells.filter(isNumeric).length;
}

export const widthOf = ({ cells }: Row): number => cells.findLastIndex(Boolean) + 1;

export function fault(line: number, message: string): VtwireError {
  return new VtwireError('invalid-control-points', `line ${line}: ${message}`);
}

function splitRow(text: string, line: number, delimiter: string): Row {
  const cells = [''];
  let isQuoted = false;
  for (let i = 0; i < text.length; i++) {
    const last = cells.length - 1;
    // A cell's first quote opens it, even if a doubled one follows.
    const isDoubled = text.startsWith('""', i) && (isQuoted || cells[last] !== '');
    const piece: string = isDoubled ? '""' : text[i]!;
    i += piece.length - 1;
    const divides = delimiter === ' ' ? /\s/.test(piece) : piece === delimiter;
    if (piece === '"' && (isQuoted || !cells[last])) isQuoted = !isQuoted;
    else if (divides && !isQuoted) cells.push('');
    else if (piece === '""') cells[last]! += isQuoted ? '"' : '';
    else if (cells[last] || piece.trim()) cells[last]! += piece;
  }
  const trimmed = cells.map((cell) => cell.trim());
  const kept = delimiter === ' ' ? trimmed.filter(Boolean) : trimmed;
  return { line, cells: kept, hasOpenQuote: isQuoted };
}

function splitRows(lines: readonly string[], delimiter: string): Row[] {
  const rows = lines.map((text, i) => {
    const row = splitRow(text, i + 1, delimiter);
    const [first = '', ...others] = row.cells;
    if (!first.startsWith('#') || SPREADSHEET_ERROR.test(first)) return row;
    const rest = first.slice(1).trim();
    // Between other delimiters, a lone # can be the heading of a column of numbers.
    return {
      ...row,
      cells: rest === '' && delimiter === ' ' ? others : [rest, ...others],
      isComment: true,
    };
  });
  return rows.filter(({ cells }) => cells.some(Boolean));
}

/** Makes two columns of one that holds points as WKT, unless others are named as the map's. */
function splitWktPoints(rows: Row[]): Row[] {
  const start = rows.findIndex(({ cells }) => cells.some((cell) => WKT_POINT.test(cell)));
  if (start < 0) return rows;
  const column = rows[start]!.cells.findIndex((cell) => WKT_POINT.test(cell));
  const header = rows
    .slice(0, start)
    .findLast((row) => countNumbers(row) === 0 && row.cells[column]);
  if (header?.cells.some((cell) => headingOf(cell)?.coordinate === 'map_x')) return rows;
  return rows.map((row) => {
    const cell = row.cells[column] ?? '';
    const pair =
      row === header ? ['map_x', 'map_y'] : (WKT_POINT.exec(cell)?.slice(1) ?? [cell, '']);
    return { ...row, cells: row.cells.toSpliced(column, 1, ...pair) };
  });
}

/** Splits by the delimiter that gives most rows of `width` numbers. Empty rows are left out. */
export function readTable(
  lines: readonly string[],
  width: number,
): { delimiter: string; rows: Row[] } {
  const tables = DELIMITERS.map((delimiter) => {
    const rows = splitWktPoints(splitRows(lines, delimiter));
    const score = rows
      .filter(({ isComment }) => !isComment)
      .reduce((sum, row) => sum + Math.min(countNumbers(row), width), 0);
    return { delimiter, rows, score };
  });
  return tables.reduce((best, table) => (table.score > best.score ? table : best));
}
