// Reading a terminal, beside @xterm/headless.
import headless from '@xterm/headless';
import { CellReader, Terminal, xterm } from 'vtwire/terminal';
import { printTable, race, ratio } from './measure.mjs';
import { COLS, ROWS, SCROLLBACK } from './workloads.mjs';

const SIZE = { cols: COLS, rows: ROWS, scrollback: SCROLLBACK };
const WORDS = 'the quick brown fox jumps over a lazy dog'.split(' ');

/** A full scrollback of lines of several lengths, with `style(n)` before the nth word. */
function fill(style, words = WORDS) {
  let text = '';
  for (let n = 0, line = 0; line < SCROLLBACK + ROWS; line++) {
    for (let i = 0; i < 10 + (line % 7); i++) text += `${style(n++)}${words[n % words.length]} `;
    text += '\r\n';
  }
  return text;
}

const direct = (base, n) => `\x1b[${base};2;${n & 255};${(n >> 8) & 255};${(n * 7) & 255}m`;
const pixel = (_, n) => `${direct(38, n)}${direct(48, n + 99_999)}▀`;
const SCREENS = {
  plain: fill(() => ''),
  coloured: fill((n) => `\x1b[${n % 2};${31 + (n % 7)}m`),
  unicode: fill(() => '', ['größe', '漢字', 'да', '│', 'λx', '✓']),
  'true colour': Array.from({ length: COLS * (SCROLLBACK + ROWS) }, pixel).join(''),
};

/** Each job reads the same facts from both, and returns a number so that nothing is optimized away. */
const JOBS = {
  frame: {
    repeats: 1000,
    ours(terminal) {
      const cell = new CellReader(terminal);
      return () => {
        let sum = 0;
        for (let row = 1; row <= ROWS; row++) {
          for (cell.start(row); cell.next();) {
            sum += cell.text.length + cell.width;
            if (!cell.styleChanged) continue;
            sum ^= (cell.fg ?? 0) + (cell.bg ?? 0);
            if (cell.bold || cell.italic || cell.underline || cell.inverse) sum++;
          }
        }
        return sum;
      };
    },
    theirs(buffer) {
      const cell = buffer.getNullCell();
      return () => {
        let sum = 0;
        for (let y = 0; y < ROWS; y++) {
          const line = buffer.getLine(buffer.baseY + y);
          for (let x = 0; x < COLS; x++) {
            line.getCell(x, cell);
            sum += cell.getChars().length + cell.getWidth();
            sum ^= cell.getFgColor() + cell.getBgColor();
            if (cell.isBold() || cell.isItalic() || cell.isUnderline() || cell.isInverse()) sum++;
          }
        }
        return sum;
      };
    },
  },
  'lines()': {
    repeats: 1000,
    ours: (terminal) => () => terminal.lines().length,
    theirs: (buffer) => () => {
      const lines = [];
      for (let y = 0; y < ROWS; y++)
        lines.push(buffer.getLine(buffer.baseY + y).translateToString(true));
      return lines.length;
    },
  },
  'text() with scrollback': {
    repeats: 25,
    ours: (terminal) => () => terminal.text({ scrollback: true }).length,
    theirs: (buffer) => () => {
      const lines = [];
      for (let y = 0; y < buffer.length; y++) lines.push(buffer.getLine(y).translateToString(true));
      return lines.join('\n').length;
    },
  },
};

const repeated = (read, count) => () => () => {
  for (let i = 0; i < count; i++) read();
};

const rows = Object.entries(JOBS).flatMap(([job, { repeats, ours, theirs }]) =>
  Object.entries(SCREENS).map(([screen, text]) => {
    const terminal = new Terminal({ dialect: xterm, ...SIZE });
    const peer = new headless.Terminal({ ...SIZE, allowProposedApi: true, logLevel: 'off' });
    terminal.write(text);
    peer._core.writeSync(text);
    const seconds = race({
      ours: repeated(ours(terminal), repeats),
      theirs: repeated(theirs(peer.buffer.active), repeats),
    });
    const microseconds = (time) => ((time / repeats) * 1e6).toFixed(0);
    return {
      job,
      screen,
      vtwire: microseconds(seconds.ours),
      '@xterm/headless': microseconds(seconds.theirs),
      ratio: ratio(seconds.theirs, seconds.ours),
    };
  }),
);
printTable('Reading, microseconds', rows);
