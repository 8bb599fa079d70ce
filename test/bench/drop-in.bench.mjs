// The drop-in against the real @xterm/headless, both through their public interface.
import { createRequire } from 'node:module';
import * as dropIn from 'vtwire/xterm-headless';
import { chunksOf, geometricMean, printTable, race, ratio } from './measure.mjs';
import { openXtermJs } from './terminals.mjs';
import { workloads } from './workloads.mjs';

const SIDES = { ours: dropIn, theirs: undefined };

function readCells({ buffer: { active }, rows, cols }) {
  const cell = active.getNullCell();
  let sum = 0;
  for (let y = 0; y < rows; y++) {
    const line = active.getLine(active.baseY + y);
    for (let x = 0; x < cols; x++) {
      line.getCell(x, cell);
      sum += cell.getChars().length + cell.getWidth() + cell.getFgColor() + cell.getBgColor();
      if (cell.isBold() || cell.isItalic() || cell.isUnderline() || cell.isInverse()) sum++;
    }
  }
  return sum;
}

function readText({ buffer: { active }, rows }) {
  const lines = [];
  for (let y = 0; y < rows; y++)
    lines.push(active.getLine(active.baseY + y).translateToString(true));
  return lines.join('\n');
}

/** Each side gets its own copy of the code that reads it, as in a program that uses only one. */
function readersFor(side) {
  const require = createRequire(import.meta.url);
  delete require.cache[require.resolve('@xterm/addon-serialize')];
  const copyOf = (reader) => new Function(`/* ${side} */ return ${reader}`)();
  return { ...require('@xterm/addon-serialize'), cells: copyOf(readCells), text: copyOf(readText) };
}

const readers = { ours: readersFor('ours'), theirs: readersFor('theirs') };

function gain(setUp) {
  const { ours, theirs } = race({ ours: () => setUp('ours'), theirs: () => setUp('theirs') }, 5);
  return theirs / ours;
}

const repeat = (times, job) => () => {
  for (let i = 0; i < times; i++) job();
};

const results = workloads(2e6).map(([workload, bytes]) => {
  const decoder = new TextDecoder();
  const chunks = chunksOf(bytes).map((chunk) => decoder.decode(chunk, { stream: true }));
  const full = {};
  const writing = gain((side) => {
    const { terminal, write } = openXtermJs({}, SIDES[side]);
    let heard = 0;
    full[side] = terminal;
    terminal.parser.registerOscHandler(633, () => ++heard > 0);
    terminal.onScroll(() => heard++);
    terminal.onLineFeed(() => heard++);
    return () => chunks.forEach((chunk) => write(chunk));
  });
  const serializing = gain((side) => {
    const addon = new readers[side].SerializeAddon();
    full[side].loadAddon(addon);
    return repeat(3, () => addon.serialize());
  });
  return {
    workload,
    'writing with listeners': writing,
    translateToString: gain((side) => repeat(500, () => readers[side].text(full[side]))),
    getCell: gain((side) => repeat(200, () => readers[side].cells(full[side]))),
    'serialize addon': serializing,
  };
});

const jobs = Object.keys(results[0]).slice(1);
const rowOf = (workload, figureOf) => ({
  workload,
  ...Object.fromEntries(jobs.map((job) => [job, ratio(figureOf(job), 1)])),
});
printTable('The drop-in, times as fast as the original', [
  ...results.map((result) => rowOf(result.workload, (job) => result[job])),
  rowOf('geometric mean', (job) => geometricMean(results.map((result) => result[job]))),
]);
