import headless from '@xterm/headless';
import { LocatorAddon } from 'vtwire/locator';
import { onTestFinished } from 'vitest';
import { GEOMETRY } from './rig.js';

/** Real @xterm/headless with the addon. The helpers return what it has sent since the last one. */
export function withXtermJs(options = {}) {
  const { cols, rows, ...addonOptions } = { ...GEOMETRY, ...options };
  const terminal = new headless.Terminal({ cols, rows, allowProposedApi: true, logLevel: 'off' });
  const addon = new LocatorAddon(addonOptions);
  terminal.loadAddon(addon);
  onTestFinished(() => terminal.dispose());
  const data = [];
  terminal.onData((text) => data.push(text));
  const take = () => data.splice(0).join('');
  const pointer = { type: 'pointer', x: 105, y: 45, buttons: 0 };
  const input = (event) => (addon.input(event), take());
  input(pointer);
  return {
    terminal,
    addon,
    take,
    host: (text) => new Promise((resolve) => terminal.write(text, () => resolve(take()))),
    move: (x, y) => input(Object.assign(pointer, { x, y })),
    hold: (buttons) => input(Object.assign(pointer, { buttons })),
    key: (key, modifiers) => input({ type: 'key', key, ...modifiers }),
    line: () => terminal.buffer.active.getLine(0).translateToString(true),
  };
}
