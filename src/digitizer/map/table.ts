// Tables of numbers as spreadsheets and people write them.

export type DecimalMark = '.' | ',';

export interface Row {
  line: number;
  cells: string[];
  /** Whether the line ends inside a quoted cell. */
  hasOpenQuote?: boolean;
}

/** In order of preference. A blank stands for any run of blanks. */
const DELIMITERS = ['\t', ';', '|', ',', ' '];

const NUMBERS: Record<DecimalMark, RegExp> = {
  '.': /^[+-]?(([1-9]\d{0,2}([,'’\s]\d{3})+|\d+)(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i,
  ',': /^[+-]?(([1-9]\d{0,2}([.'’\s]\d{3})+|\d+)(,\d+)?|,\d+)(e[+-]?\d+)?$/i,
};

/** The value of a cell with this decimal mark; the other mark may group thousands. */
export function toNumber(cell: string, mark: DecimalMark): number | undefined {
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

export function countNumbers({ cells }: Row): number {
  return cells.filter((cell) => (toNumber(cell, '.') ?? toNumber(cell, ',')) !== undefined).length;
}

function splitRow(text: string, line: number, delimiter: string): Row {
  const cells = [''];
  let isQuoted = false;
  for (const [piece] of text.matchAll(/""|[^]/g)) {
    const last = cells.length - 1;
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
  const rows = lines.map((text, i) => splitRow(text, i + 1, delimiter));
  return rows.filter(({ cells }) => cells.some(Boolean));
}

/** Splits by the delimiter that gives most rows of `width` numbers. Empty rows are left out. */
export function readTable(
  lines: readonly string[],
  width: number,
): { delimiter: string; rows: Row[] } {
  const tables = DELIMITERS.map((delimiter) => {
    const rows = splitRows(lines, delimiter);
    const score = rows.reduce((sum, row) => sum + Math.min(countNumbers(row), width), 0);
    return { delimiter, rows, score };
  });
  return tables.reduce((best, table) => (table.score > best.score ? table : best));
}
