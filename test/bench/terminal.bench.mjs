import * as vtwire from 'vtwire';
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
import { recordings, sessions, workloads } from './workloads.mjs';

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

const EXTENSIONS =
  'ChangeReports InlineImages KittyImages KittyKeyboard Locator PromptMarks RegisGraphics SixelImages TektronixMode'.split(
    ' ',
  );

const terminals = {
  vtwire: (size) => openVtwire([], size),
  'with extensions': (size) =>
    openVtwire(
      EXTENSIONS.map((name) => new vtwire[name]()),
      size,
    ),
  '@xterm/headless': openXtermJs,
  'ghostty-web': await loadGhosttyWeb(),
  'ghostty-opentui': await loadGhosttyNative(),
  '@wterm/core': await loadWterm(),
  'bare scan': openBareScan,
};
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value)]));

function measure(title, streams) {
  const gains = [];
  const rows = streams.map(({ name, size, chunks, length }) => {
    const seconds = race(mapValues(terminals, (open) => writing(() => open(size), chunks)));
    const others = ['ghostty-web', 'ghostty-opentui', '@wterm/core'].map((peer) => seconds[peer]);
    gains.push(seconds['@xterm/headless'] / seconds.vtwire);
    return {
      workload: name,
      ...mapValues(seconds, (time) => megabytesPerSecond(length, time)),
      'to @xterm/headless': ratio(seconds['@xterm/headless'], seconds.vtwire),
      'extensions on to off': ratio(seconds.vtwire, seconds['with extensions']),
      'to the quickest other': ratio(Math.min(...others), seconds.vtwire),
    };
  });
  printTable(title, rows);
  console.log(`\nGeometric mean against @xterm/headless: ${ratio(geometricMean(gains), 1)}`);
}

const SIZE = 4e6;
const streams = [...workloads(SIZE, Number(process.env.SEED ?? 1)), ...recordings(SIZE)];
measure(
  'Terminal, MB/s',
  streams.map(([name, bytes]) => ({ name, chunks: chunksOf(bytes), length: bytes.length })),
);
const recorded = sessions(SIZE);
if (recorded.length) measure("Today's programs in their own chunks, MB/s", recorded);
else console.log('\nSkipped the sessions of programs, which are not beside this checkout.');
