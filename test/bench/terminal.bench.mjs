import { ChangeReports, KittyKeyboard, Locator, PromptMarks, SixelImages } from 'vtwire';
import {
  chunksOf,
  geometricMean,
  megabytesPerSecond,
  printTable,
  race,
  ratio,
} from './measure.mjs';
import {
  loadGhosttyNative,
  loadGhosttyWeb,
  loadWterm,
  openVtwire,
  openXtermJs,
  writing,
} from './terminals.mjs';
import { recordings, workloads } from './workloads.mjs';

/** The limit: a loop that only looks at each byte. */
function openBareScan() {
  return {
    controls: 0,
    write(chunk) {
      let controls = 0;
      for (let i = 0; i < chunk.length; i++) if (chunk[i] < 0x20) controls++;
      this.controls += controls;
    },
  };
}

const EXTENSIONS = [ChangeReports, KittyKeyboard, Locator, PromptMarks, SixelImages];

const terminals = {
  vtwire: openVtwire,
  'with extensions': () => openVtwire(EXTENSIONS.map((Extension) => new Extension())),
  '@xterm/headless': openXtermJs,
  'ghostty-web': await loadGhosttyWeb(),
  'ghostty-opentui': await loadGhosttyNative(),
  '@wterm/core': await loadWterm(),
  'bare scan': openBareScan,
};
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value)]));

const SIZE = 4e6;
const gains = [];
const streams = [...workloads(SIZE, Number(process.env.SEED ?? 1)), ...recordings(SIZE)];
const rows = streams.map(([workload, bytes]) => {
  const seconds = race(mapValues(terminals, (open) => writing(open, chunksOf(bytes))));
  gains.push(seconds['@xterm/headless'] / seconds.vtwire);
  return {
    workload,
    ...mapValues(seconds, (time) => megabytesPerSecond(bytes.length, time)),
    'to @xterm/headless': ratio(seconds['@xterm/headless'], seconds.vtwire),
    'extensions on to off': ratio(seconds.vtwire, seconds['with extensions']),
    'to the quickest other': ratio(
      Math.min(seconds['ghostty-web'], seconds['ghostty-opentui'], seconds['@wterm/core']),
      seconds.vtwire,
    ),
  };
});
printTable('Terminal, MB/s', rows);
console.log(`\nGeometric mean against @xterm/headless: ${ratio(geometricMean(gains), 1)}`);
