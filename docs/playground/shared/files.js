// Opening, dropping and saving files.
import { detectEncoding } from 'vtwire';
import { attempt, html } from './dom.js';

/** A text box with more than this is too slow to type in. */
const MAX_FILE_BYTES = 1 << 20;

/** Calls `open(bytes, name)` for a file that is dropped on `zone` or chosen through `button`. */
export function acceptFiles({ zone, button, alert }, open) {
  const read = ([file, ...others]) =>
    attempt(alert, async () => {
      if (others.length) throw new Error('Drop one file at a time.');
      if (file.size > MAX_FILE_BYTES) {
        throw new Error(`${file.name} is over 1 MiB. Use the vtwire command for larger files.`);
      }
      try {
        open(new Uint8Array(await file.arrayBuffer()), file.name);
      } catch (cause) {
        throw new Error(`${file.name}: ${cause.message}`, { cause });
      }
    });

  const picker = html('input', { type: 'file' });
  picker.addEventListener('change', () => {
    if (picker.files.length) read(picker.files);
    // So that the same file can be chosen again.
    picker.value = '';
  });
  button.addEventListener('click', () => picker.click());

  zone.addEventListener('dragover', ({ dataTransfer }) => {
    zone.classList.toggle('dragging', dataTransfer.types.includes('Files'));
  });
  zone.addEventListener('dragleave', () => zone.classList.remove('dragging'));
  zone.addEventListener('drop', ({ dataTransfer }) => {
    zone.classList.remove('dragging');
    if (dataTransfer.files.length) read(dataTransfer.files);
  });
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
