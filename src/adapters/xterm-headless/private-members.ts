import { BufferCell } from './cell.js';
import type { Core } from './core.js';

const MOUSE_ENCODINGS: Readonly<Record<string, string>> = {
  sgr: 'SGR',
  'sgr-pixels': 'SGR_PIXELS',
};

/** The original's private `_core`, as far as its addons and well-known programs use it. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- Nothing here is typed for users.
export function privateMembers({ vtwire, writes, events, buffers, options }: Core) {
  const writeSync = writes.writeSync.bind(writes);
  return {
    vtwire,
    writeSync,
    _writeBuffer: { writeSync },
    _store: { isDisposed: false },
    _onData: events.data,
    _oscLinkService: buffers.links,
    _inputHandler: {
      get _curAttrData() {
        return BufferCell.of(vtwire.pen, buffers.links);
      },
    },
    optionsService: { rawOptions: options },
    coreService: {
      get isCursorHidden() {
        return !vtwire.cursor.visible;
      },
    },
    coreMouseService: {
      get activeEncoding() {
        return MOUSE_ENCODINGS[vtwire.modes.mouseEncoding] ?? 'DEFAULT';
      },
    },
  };
}
