import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import {
  type Dgt,
  dgtProfile,
  dgtProfileNames,
  type DigitizerMatch,
  identifyDigitizer,
  identifyOnPort,
  type SerialLineSettings,
} from '../../devices/digitizer/index.js';
import { NodeSerialPort } from '../../devices/serial/index.js';
import { printable } from '../../text/index.js';
import { type Command, integerValue, type Invocation, type Io, UsageError } from '../command.js';
import { readChunks, writePieces } from '../files.js';
import { jsonLine, warn } from '../messages.js';
import { deviceBytes, INPUT_OPTION, nameOf } from './capture.js';
import { INTERRUPTED, interruptible } from './interrupt.js';
import { KeptFile } from './kept-file.js';
import { describeLine, PORT_OPTION } from './line.js';
import { findDgt, loadDgt } from './load.js';
import { checkDistinct } from './options.js';

/** No more than this is scored, so a long capture need not be read to its end. */
const ENOUGH_BYTES = 65536;
/** With fewer packets than this, a wrong format can win by chance. */
const FEW_PACKETS = 10;

type Devices = Record<string, Dgt>;

interface Finding {
  matches: readonly DigitizerMatch[];
  /** Why there is no match, if there is none. */
  failure: string;
  /** The setting at which a port was heard. */
  line?: SerialLineSettings;
}

/** v.digit's files have no ending, so every file of a folder is tried. */
async function loadDevices(paths: readonly string[], io: Io): Promise<Devices> {
  const found: [string, Dgt][] = [];
  for (const path of paths) {
    if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
      found.push([path, await loadDgt(path, io)]);
      continue;
    }
    for (const file of readdirSync(path)
      .sort()
      .map((name) => join(path, name))) {
      if (!statSync(file, { throwIfNoEntry: false })?.isFile()) continue;
      const { dgt } = await findDgt(file, io).catch(() => ({ dgt: undefined }));
      if (dgt?.format) found.push([file, dgt]);
      else warn(io, `left out ${file}, which is not a usable dgt file`);
    }
  }
  return Object.fromEntries(found);
}

async function fromCapture(devices: Devices, invocation: Invocation): Promise<Finding> {
  const {
    operands: [path],
    io,
  } = invocation;
  const name = nameOf(path);
  const all = [...Object.values(devices), ...dgtProfileNames().map(dgtProfile)];
  const chunks: Uint8Array[] = [];
  let length = 0;
  try {
    for await (const chunk of deviceBytes(all, readChunks(path, io), name, invocation)) {
      chunks.push(chunk);
      if ((length += chunk.length) >= ENOUGH_BYTES) break;
    }
  } catch (error) {
    const { message, cause } = error as Error;
    if ((cause as { code?: string } | undefined)?.code !== 'invalid-hex-dump') throw error;
    return { matches: [], failure: `nothing fits ${message}` };
  }
  const cause =
    length === 0
      ? 'it holds no bytes'
      : 'check the baud rate and the parity, or describe the device in a dgt file';
  return {
    matches: identifyDigitizer(Buffer.concat(chunks), { devices }),
    failure: `nothing fits ${name}; ${cause}`,
  };
}

async function fromPort(
  path: string,
  devices: Devices,
  invocation: Invocation,
  signal: AbortSignal,
): Promise<Finding> {
  const { values, io } = invocation;
  const { line, capture, matches } = await identifyOnPort(new NodeSerialPort(path), {
    devices,
    signal,
    time: integerValue(invocation, 'time', 1, 3_600_000),
    onListen: (setting) => {
      warn(io, `listening at ${describeLine(setting)}; keep moving the pen`);
    },
  });
  if (values['save-raw'] !== undefined && capture.length > 0)
    new KeptFile(values['save-raw'], io).save(capture);
  const failure =
    capture.length === 0
      ? `nothing fits: ${path} sent no bytes. Check the cable; if the tablet waits for a command, try a likely profile with "vtwire dgt read"`
      : `nothing fits what ${path} sent at any usual setting; --save-raw keeps the bytes`;
  return { matches, line, failure };
}

function listing({ matches, line }: Finding): string[] {
  const width = Math.max(...matches.map(({ name }) => name.length));
  const rows = matches.map(({ rank, name, score, packets, dgt }) => {
    const count = `${packets} ${packets === 1 ? 'packet' : 'packets'}`;
    return `${rank}  ${name.padEnd(width)}  ${score.toFixed(2)}  ${count}  ${dgt.setup.description}`;
  });
  const best = matches.filter(({ rank }) => rank === 1);
  if (best.length > 1)
    rows.push(`A tie: the capture cannot tell ${best.map(({ name }) => name).join(', ')} apart.`);
  const { dgt, packets } = best[0]!;
  if (packets < FEW_PACKETS)
    rows.push(`This is a guess: capture ${FEW_PACKETS} packets or more of a moving pen.`);
  if (line) {
    const isOwn = describeLine({ ...dgt.setup, stopBits: line.stopBits }) === describeLine(line);
    rows.push(
      `Heard at ${describeLine(line)}${isOwn ? '' : `; read it with --line ${describeLine(line).replace(' ', ',')}`}.`,
    );
  }
  return rows.map((row) => `${printable(row.trimEnd())}\n`);
}

async function report(finding: Finding, { switches, io }: Invocation): Promise<number> {
  const { matches, failure, line } = finding;
  if (matches.length === 0) throw new Error(failure);
  const json = matches.map(({ rank, name, score, packets }) =>
    jsonLine({ rank, name, score: Number(score.toFixed(3)), packets, line }),
  );
  await writePieces(switches.has('json') ? json : listing(finding), undefined, io);
  return 0;
}

export const IDENTIFY_COMMAND: Command = {
  name: 'dgt identify',
  operands: ['[CAPTURE|-]'],
  summary: 'Rank the digitizers that could have sent a capture, or that are on a port',
  options: {
    dgt: { value: 'PATH', repeats: true, help: 'rank this dgt file, or those in this folder, too' },
    input: INPUT_OPTION,
    port: PORT_OPTION,
    time: { value: 'MS', help: 'how long to listen at each line setting (default: 1500)' },
    'save-raw': { value: 'FILE', help: 'keep what the port sent at the best setting' },
    json: { help: 'print a line of JSON for each' },
  },
  async run(invocation) {
    const { operands, values, lists, io } = invocation;
    const { port } = values;
    if (port !== undefined && operands.length > 0)
      throw new UsageError('give a capture or --port, not both');
    const portFlag = ['time', 'save-raw'].find((flag) => values[flag] !== undefined);
    if (portFlag && port === undefined) throw new UsageError(`--${portFlag} needs --port PATH`);
    checkDistinct(invocation);
    const devices = await loadDevices(lists.dgt ?? [], io);
    if (port === undefined) return report(await fromCapture(devices, invocation), invocation);
    return interruptible(async (signal) => {
      try {
        return await report(await fromPort(port, devices, invocation, signal), invocation);
      } catch (error) {
        if (error === signal.reason) return INTERRUPTED;
        throw error;
      }
    });
  },
};
