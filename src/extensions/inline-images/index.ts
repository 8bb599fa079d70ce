import type {
  Extension,
  ExtensionHooks,
  TerminalHost,
  FillOptions,
  WireEvent,
} from '../../core/index.js';
import { bytesOf, findFootprint, MemoryBudget, WorkBudget } from '../cell-images/index.js';
import { type Arguments, parseArguments, place, sizeOnScreen } from './layout.js';
import { NAME_ARGUMENT, parseStrip, stripSpeller } from './restore.js';
import { dropped, Limit, type Received, spellCommand, Transfer } from './transfer.js';

/** An image that is ready for cells. */
interface Kept extends Pick<Received, 'image'>, Pick<FillOptions, 'serialize'> {
  /** In bytes. A TIFF is kept both as pixels and as it came. */
  size: number;
}

/** What a file is taken to need at the least, with the objects around its bytes. */
const LEAST_BYTES = 1024;

/** The state of the protocol in one terminal. */
class Session {
  readonly #host: TerminalHost;
  readonly #work: WorkBudget;
  readonly #memory: MemoryBudget;
  #transfer: Transfer | undefined;
  #hasReceived = false;
  /** The files of a serialized state that is being read, by name, and their size together. */
  readonly #named = new Map<string, Kept>();
  #namedBytes = 0;

  constructor(host: TerminalHost) {
    this.#host = host;
    this.#work = new WorkBudget(host);
    this.#memory = new MemoryBudget(host, Limit.Memory);
  }

  /** Takes the data of an OSC 1337. A download or another of iTerm2's commands gives nothing. */
  handle(data: string): WireEvent[] | undefined {
    const [start = '', name] = /^\d+;(\w+)(?:=|$)/.exec(data) ?? [];
    const text = data.slice(start.length);
    this.#work.earn(data.length);
    switch (name) {
      case 'File':
        return this.#takeWhole(text);
      case 'MultipartFile':
        return this.#start(text);
      case 'FilePart':
        return this.#transfer?.add(text);
      case 'FileEnd': {
        const transfer = this.#transfer;
        this.#transfer = undefined;
        return transfer && this.#finish(transfer);
      }
      case 'VtwireCells':
        return this.#restoreStrip(text);
      case 'VtwireEnd':
        this.#forgetNames();
        return [];
      default:
        return undefined;
    }
  }

  reset(): void {
    this.#transfer = undefined;
    this.#forgetNames();
  }

  serialize(): string {
    return (
      (this.#hasReceived ? spellCommand('VtwireEnd') : '') + (this.#transfer?.serialize() ?? '')
    );
  }

  #takeWhole(text: string): WireEvent[] | undefined {
    const [header = ''] = text.split(':', 1);
    if (!isShown(header)) return undefined;
    const transfer = new Transfer(header);
    return [...transfer.add(text.slice(header.length + 1)), ...this.#finish(transfer)];
  }

  #start(header: string): WireEvent[] | undefined {
    const wasOpen = this.#transfer !== undefined;
    this.#transfer = isShown(header) ? new Transfer(header) : undefined;
    if (!this.#transfer) return undefined;
    return wasOpen ? [dropped('invalid-image', 'another began before its end')] : [];
  }

  #finish(transfer: Transfer): WireEvent[] {
    const received = transfer.finish();
    if (Array.isArray(received)) return received;
    const { image, bytes } = received;
    const size = Math.max(LEAST_BYTES, bytes.length + ('data' in image ? bytesOf(image) : 0));
    const kept = { image, size, serialize: stripSpeller(bytes) };
    this.#hasReceived = true;
    const given = parseArguments(transfer.header);
    const name = given.get(NAME_ARGUMENT);
    return name === undefined ? this.#show(kept, given) : this.#name(name, kept);
  }

  #show({ image, size, serialize }: Kept, given: Arguments): WireEvent[] {
    const host = this.#host;
    const shown = sizeOnScreen(host, image, given);
    const footprint = findFootprint(host, shown, {
      movesCursor: given.get('doNotMoveCursor') !== '1',
    });
    const refusal = this.#work.spend(footprint);
    if (refusal) return [refusal];
    if (!footprint.cols) return [];
    const events = place(host, image, shown, footprint, serialize);
    return [...events, ...this.#memory.admit(image, footprint.rows * footprint.cols, size)];
  }

  #name(name: string, kept: Kept): WireEvent[] {
    this.#namedBytes += kept.size + name.length - (this.#named.get(name)?.size ?? 0);
    this.#named.set(name, kept);
    if (this.#namedBytes <= Limit.Memory) return [];
    this.#forgetNames();
    return [dropped('too-many-images', `a saved state holds over ${Limit.Memory} bytes`)];
  }

  #forgetNames(): void {
    this.#named.clear();
    this.#namedBytes = 0;
  }

  #restoreStrip(text: string): WireEvent[] {
    const host = this.#host;
    const strip = parseStrip(text);
    const kept = strip && this.#named.get(strip.name);
    if (!strip || !kept) return [dropped('invalid-image', 'a saved state is damaged')];
    const { row, col } = host.cursor;
    const { image, size, serialize } = kept;
    host.fillCells(image, { row, col, cols: strip.cols, source: strip.source, serialize });
    return this.#memory.admit(image, Math.min(strip.cols, host.cols), size);
  }
}

function isShown(header: string): boolean {
  const given = parseArguments(header);
  return given.get('inline') === '1' || given.has(NAME_ARGUMENT);
}

/**
 * Gives a terminal iTerm2's inline images, `OSC 1337 ; File=`, whole or in parts. An image lives in
 * the cells that it covers, as a sixel picture does. Downloads and iTerm2's other commands come back
 * as tokens. One instance can serve any number of terminals.
 *
 * @example
 * const terminal = new Terminal({ dialect: xterm, extensions: [new InlineImages()] });
 * terminal.write(`\x1b]1337;File=inline=1;width=20:${readFileSync('cat.jpg', 'base64')}\x07`);
 * terminal.placements(1)[0].image; // { type: 'image/jpeg', bytes, width, height }
 */
export class InlineImages implements Extension {
  /** Called by the terminal. */
  attach(host: TerminalHost): ExtensionHooks {
    const session = new Session(host);
    return {
      sequences: {
        'OSC 1337': (token, next) =>
          (token.type === 'osc' ? session.handle(token.data) : undefined) ?? next(),
      },
      reset(kind) {
        if (kind === 'full') session.reset();
        return [];
      },
      serialize: () => session.serialize(),
    };
  }
}
