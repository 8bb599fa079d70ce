import type { TerminalHost, WireEvent } from '../../core/index.js';
import { decodeBase64 } from '../../protocols/image-files/index.js';
import { moveDown, moveRightOf, WorkBudget } from '../cell-images/index.js';
import { type Keys, parseCommand, Quiet, spellCommand } from './command.js';
import { deletePlacements } from './delete.js';
import { extentOf, layOut } from './layout.js';
import { Limit, Refusal, tooLarge, unsupported } from './refusal.js';
import { parseRecord, type RestoreRecord, serializeStore } from './restore.js';
import { type Entry, Store } from './store.js';
import { checkUpload, Upload } from './upload.js';

/** Whether a chunk describes an image, as only the first of an upload needs to. */
const isFirstChunk = ({ i, I, f, s }: Keys): boolean => (i ?? I ?? f ?? s) !== undefined;

/** The state of the protocol in one terminal. */
export class Session {
  readonly #host: TerminalHost;
  readonly #work: WorkBudget;
  /** By whether the screen is the alternate one. */
  readonly #stores = new Map<boolean, Store>();
  #upload: Upload | undefined;
  /** An upload was refused before its last chunk, so the rest of it is of no use. */
  #isSkipping = false;
  /** Present while a serialized state is being read. `entry` is the image that came last. */
  #restoring: { number: number; entry?: Entry } | undefined;

  constructor(host: TerminalHost) {
    this.#host = host;
    this.#work = new WorkBudget(host);
  }

  /** Takes the data of an APC. One that is not ours gives nothing. */
  handle(data: string): WireEvent[] | undefined {
    if (!data.startsWith('G')) {
      const record = parseRecord(data);
      return record && this.#restore(record);
    }
    this.#work.earn(data.length);
    const command = parseCommand(data.slice(1));
    const bytes = command && decodeBase64(command.payload);
    if (!command || !bytes) return [new Refusal('EINVAL', 'the command is malformed').problem];
    return this.#run(command.keys, bytes);
  }

  reset(): void {
    for (const store of this.#stores.values()) store.close();
    this.#stores.clear();
    this.#upload = this.#restoring = undefined;
    this.#isSkipping = false;
  }

  serialize(withScreen: boolean, scrollback?: number): string {
    const store = withScreen ? this.#stores.get(this.#showsAlternate) : undefined;
    return serializeStore(store, scrollback) + (this.#upload?.serialize() ?? '');
  }

  serializeHiddenScreen(scrollback?: number): string {
    return serializeStore(this.#stores.get(!this.#showsAlternate), scrollback);
  }

  get #showsAlternate(): boolean {
    return this.#host.modes.alternateScreen === true;
  }

  get #store(): Store {
    const screen = this.#showsAlternate;
    if (!this.#stores.has(screen)) this.#stores.set(screen, new Store(this.#host));
    return this.#stores.get(screen)!;
  }

  #run(keys: Keys, bytes: Uint8Array): WireEvent[] {
    if (keys.i && keys.I)
      return this.#refuseChunk(keys, keys, new Refusal('EINVAL', 'it has both an id and a number'));
    switch (keys.a) {
      case 'd':
        this.#upload = undefined;
        deletePlacements(this.#store, keys, this.#host.cursor);
        return [];
      case 'p': {
        const entry = this.#store.find(keys);
        return entry
          ? this.#place(entry, keys)
          : this.#answer(keys, new Refusal('ENOENT', 'there is no such image'));
      }
      case 'a': {
        // kitty answers this only for an unknown image, so icat sends no `q` and reads nothing: the
        // error would be typed into the shell.
        const q = this.#store.find(keys)?.isSilent ? Quiet.NoReply : keys.q;
        return this.#answer({ ...keys, q }, unsupported('animations'));
      }
      case 'f':
      case 'c':
        return this.#skips(keys) ? [] : this.#refuseChunk(keys, keys, unsupported('animations'));
      default:
        return this.#skips(keys) ? [] : this.#load(keys, bytes);
    }
  }

  /** Passes over a chunk of a refused upload, and says so. */
  #skips(chunk: Keys): boolean {
    const skips = this.#isSkipping && !isFirstChunk(chunk);
    this.#isSkipping = skips && !!chunk.m;
    return skips;
  }

  #refuseChunk(keys: Keys, chunk: Keys, refusal: Refusal): WireEvent[] {
    this.#isSkipping = !this.#upload && !!chunk.m;
    return this.#answer(keys, refusal);
  }

  #load(chunk: Keys, bytes: Uint8Array): WireEvent[] {
    const refusal = this.#upload ? undefined : checkUpload(chunk);
    const upload = (this.#upload ??= new Upload(chunk));
    if (chunk.q) upload.keys.q = chunk.q;
    const result = refusal ?? upload.add(bytes) ?? (chunk.m ? undefined : upload.finish());
    if (!result) return [];
    this.#upload = undefined;
    const isQuery = upload.keys.a === 'q';
    const store = this.#store;
    const keys = upload.keys.I && !isQuery ? { ...upload.keys, i: store.freeId() } : upload.keys;
    if (result instanceof Refusal) {
      const old = isQuery ? undefined : store.find({ i: keys.i });
      if (old) store.free(old);
      return this.#refuseChunk(keys, chunk, result);
    }
    return isQuery ? this.#answer(keys) : this.#keep(result, keys);
  }

  #keep(image: Entry['image'], keys: Keys): WireEvent[] {
    const store = this.#store;
    const restoring = this.#restoring;
    const { i: id = 0, I: number = restoring?.number ?? 0, q: quiet = 0 } = keys;
    const entry = store.add({ id, number, image, isSilent: quiet >= Quiet.NoReply });
    const events = keys.a === 'T' ? this.#place(entry, keys) : this.#answer(keys);
    if (restoring) restoring.entry = entry;
    else if (!entry.id) store.freeIfUnused(entry);
    return [...events, ...store.keepWithinLimits(entry)];
  }

  #place(entry: Entry, command: Keys): WireEvent[] {
    const store = this.#store;
    const keys = { ...command, i: entry.id };
    const id = entry.id && (keys.p ?? 0);
    if (keys.P) return this.#answer(keys, unsupported('relative placements'));
    if (keys.U && entry.id) store.placeVirtually(entry, id, { cols: keys.c, rows: keys.r });
    const outcome = keys.U ? [] : this.#placeAtCursor(entry, id, keys);
    if (outcome instanceof Refusal) return this.#answer(keys, outcome);
    return [...this.#answer(keys), ...outcome, ...store.keepWithinLimits(entry)];
  }

  #placeAtCursor(entry: Entry, id: number, keys: Keys): WireEvent[] | Refusal {
    const host = this.#host;
    const { row, col } = host.cursor;
    const layout = layOut(entry.image, keys, host);
    if (!layout) {
      for (const use of entry.uses) if (id && use.id === id) this.#store.remove(use);
      return [];
    }
    const { rows, cols } = extentOf(layout);
    if (Math.max(rows, cols) > Limit.Side)
      return tooLarge('EINVAL', 'a side of the placement', Limit.Side, 'cells');
    const movesCursor = keys.C !== 1;
    const scrolls = movesCursor ? Math.max(0, row + rows - 1 - host.margins.bottom) : 0;
    if (this.#work.spendOnScrolling(scrolls)) {
      return new Refusal(
        'ENOSPC',
        'placements have scrolled too far for their bytes',
        'too-much-painting',
      );
    }
    this.#store.place(entry, id, keys.z ?? 0, { row, col, ...layout });
    if (!movesCursor) return [];
    return [...moveDown(host, Math.max(rows - 1, 0)), ...moveRightOf(host, { col, cols })];
  }

  /** A query that fails is how a client finds what works, and so is no problem. */
  #answer({ a: action, i, I, p, q: quiet = 0 }: Keys, refusal?: Refusal): WireEvent[] {
    const events: WireEvent[] = refusal && action !== 'q' ? [refusal.problem] : [];
    const isWanted = quiet < (refusal ? Quiet.NoReply : Quiet.NoSuccess);
    if (isWanted && (i || I))
      events.push(this.#host.reply(spellCommand({ i, I, p }, refusal?.reply ?? 'OK')));
    return events;
  }

  #restore(record: RestoreRecord): WireEvent[] {
    if (record.kind !== 'place') {
      this.#restoring = record.kind === 'image' ? { number: record.number } : undefined;
      return [];
    }
    const entry = this.#restoring?.entry;
    if (!entry || !this.#store.has(entry)) return [];
    this.#store.place(entry, entry.id && record.id, record.z, record.layout);
    return this.#store.keepWithinLimits(entry);
  }
}
