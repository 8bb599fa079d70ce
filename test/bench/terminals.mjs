// vtwire and its peers behind one interface, each on its quickest path.
import { readFileSync } from 'node:fs';
import serializeAddon from '@xterm/addon-serialize';
import headless from '@xterm/headless';
import graphemesAddon from '@xterm/addon-unicode-graphemes';
import { WasmBridge } from '@wterm/core';
import { serialize, Terminal, xterm } from 'vtwire/terminal';
import { COLS, ROWS, SCROLLBACK } from './workloads.mjs';

const SIZE = { cols: COLS, rows: ROWS, scrollback: SCROLLBACK };

export function openVtwire(extensions = [], options = {}) {
  const terminal = new Terminal({ dialect: xterm, ...SIZE, ...options, extensions });
  return {
    terminal,
    write: (chunk) => terminal.write(chunk),
    resize: (cols, rows) => terminal.resize(cols, rows),
    serialize: () => serialize(terminal),
  };
}

export function openXtermJs(options = {}, { Terminal: Class } = headless) {
  const terminal = new Class({ ...SIZE, ...options, allowProposedApi: true, logLevel: 'off' });
  let addon;
  return {
    terminal,
    // The public `write` waits on timers.
    write: (chunk) => terminal._core.writeSync(chunk),
    resize: (cols, rows) => terminal.resize(cols, rows),
    serialize() {
      if (!addon) terminal.loadAddon((addon = new serializeAddon.SerializeAddon()));
      return addon.serialize();
    },
  };
}

export function openXtermJsWithGraphemes() {
  const opened = openXtermJs();
  opened.terminal.loadAddon(new graphemesAddon.UnicodeGraphemesAddon());
  return opened;
}

export async function loadWterm() {
  const bridge = await WasmBridge.load();
  return ({ cols, rows } = SIZE) => {
    bridge.init(cols, rows);
    return { write: (chunk) => bridge.writeRaw(chunk) };
  };
}

export async function loadGhosttyWeb() {
  globalThis.self ??= globalThis;
  const { Ghostty } = await import('ghostty-web');

  const wasm = readFileSync(new URL('../ghostty-vt.wasm', import.meta.resolve('ghostty-web')));
  const module = await WebAssembly.compile(wasm);
  return ({ cols, rows } = SIZE) => {
    // An instance each, since one that has freed a terminal soon traps.
    const ghostty = new Ghostty(new WebAssembly.Instance(module, { env: { log() {} } }));
    const terminal = ghostty.createTerminal(cols, rows, { scrollbackLimit: SCROLLBACK });
    return { write: (chunk) => terminal.write(chunk) };
  };
}

export async function loadGhosttyNative() {
  const { PersistentTerminal } = await import('ghostty-opentui');
  return (size = SIZE) => {
    const terminal = new PersistentTerminal(size);
    return { write: (chunk) => terminal.feed(chunk), close: () => terminal.destroy() };
  };
}

/** A contestant for `race` that writes chunks to a fresh terminal. */
export function writing(open, chunks) {
  let terminal;
  return () => {
    terminal?.close?.();
    terminal = open();
    return () => {
      for (const chunk of chunks) terminal.write(chunk);
    };
  };
}
