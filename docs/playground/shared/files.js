// Opening, dropping and saving files.
import { detectEncoding } from 'vtwire';
import { html } from './dom.js';

/** A text box with more than this is too slow to type in. */
const MAX_FILE_BYTES = 1 << 20;

/**
 * Gives a file to a target, which is a place on the page that opens files:
 *
 * - `open(bytes, name)` takes the file, or throws;
 * - `refuse(message)` shows why it was not taken;
 * - `button` lets the user choose a file;
 * - `zone`, if present, takes whatever is dropped on it;
 * - `recognizes(bytes, name)` says whether it wants a file that was dropped on no zone.
 *
 * `chooseTarget(bytes, name)` is called with no bytes for a file that cannot be read.
 */
export async function openFile([file, ...others], chooseTarget) {
  let target;
  try {
    if (others.length) throw new Error('Drop one file at a time.');
    const bytes = await readFile(file);
    target = chooseTarget(bytes, file.name);
    target.open(bytes, file.name);
  } catch (error) {
    const message = target ? `${file.name}: ${error.message}` : error.message;
    (target ?? chooseTarget(new Uint8Array(), file.name)).refuse(message);
  }
}

async function readFile(file) {
  if (file.size > MAX_FILE_BYTES) {
    throw new Error(`${file.name} is over 1 MiB. Use the vtwire command for larger files.`);
  }
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch (cause) {
    throw new Error(`${file.name} cannot be read. If it is a folder, drop a file from it.`, {
      cause,
    });
  }
}

/** Runs a target's Open button. */
export function offerPicker(target) {
  const picker = html('input', { type: 'file' });
  picker.addEventListener('change', () => {
    if (picker.files.length) openFile(picker.files, () => target);
    // So that the same file can be chosen again.
    picker.value = '';
  });
  target.button.addEventListener('click', () => picker.click());
}

export function saveFile(name, content) {
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  html('a', { href, download: name }).click();
  URL.revokeObjectURL(href);
}

/** A file from a text editor: Unicode or Windows-1252, perhaps with the end mark of DOS. */
export function decodeTextFile(bytes) {
  const encoding = detectEncoding(bytes);
  const decoder = new TextDecoder(encoding === 'cp437' ? 'windows-1252' : encoding);
  return decoder.decode(bytes).replace(/[\0\x1a]+$/, '');
}
