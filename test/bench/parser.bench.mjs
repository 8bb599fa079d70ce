import AnsiParser from 'node-ansiparser';
import { Parser } from 'vtwire/tokenizer';
import { chunksOf, megabytesPerSecond, printTable, race, ratio } from './measure.mjs';
import { workloads } from './workloads.mjs';

let calls = 0;
const counters = (names) =>
  Object.fromEntries(names.split(' ').map((name) => [name, () => void calls++]));

const rows = workloads(4e6).map(([workload, bytes]) => {
  const chunks = chunksOf(bytes);
  const seconds = race({
    vtwire() {
      const parser = new Parser(counters('ascii text control esc csi dcs string problem'));
      return () => chunks.forEach((chunk) => parser.write(chunk));
    },
    peer() {
      const parser = new AnsiParser(
        counters('inst_p inst_o inst_x inst_c inst_e inst_H inst_P inst_U'),
      );
      const decoder = new TextDecoder();
      return () => chunks.forEach((chunk) => parser.parse(decoder.decode(chunk, { stream: true })));
    },
  });
  return {
    workload,
    vtwire: megabytesPerSecond(bytes.length, seconds.vtwire),
    'node-ansiparser': megabytesPerSecond(bytes.length, seconds.peer),
    ratio: ratio(seconds.peer, seconds.vtwire),
  };
});
printTable(`Parser, MB/s from bytes (${calls} handler calls)`, rows);
