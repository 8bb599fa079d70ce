import { StreamDecoder } from '../../text/index.js';

/** Five times what the longest command takes: 32,767 characters, each escaped as six. */
const MAX_LINE_LENGTH = 1 << 20;

export interface NumberedLine {
  number: number;
  text: string;
}

async function* decodeText(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  const decoder = new StreamDecoder('json');
  for await (const chunk of chunks) yield decoder.write(chunk);
  yield decoder.end();
}

/** The lines of UTF-8 or UTF-16 text, ended by LF, CR LF or CR: those of each chunk together. */
export async function* readLines(
  chunks: AsyncIterable<Uint8Array>,
): AsyncGenerator<NumberedLine[]> {
  let line: NumberedLine = { number: 1, text: '' };
  let afterReturn = false;
  for await (const text of decodeText(chunks)) {
    if (!text) continue;
    const lines: NumberedLine[] = [];
    const pieces = (afterReturn ? text.replace(/^\n/, '') : text).split(/\r\n?|\n/);
    afterReturn = text.endsWith('\r');
    for (const [i, piece] of pieces.entries()) {
      if (i > 0) {
        lines.push(line);
        line = { number: line.number + 1, text: '' };
      }
      line.text += piece;
      if (line.text.length > MAX_LINE_LENGTH) {
        throw new Error(`line ${line.number}: over ${MAX_LINE_LENGTH} characters long`);
      }
    }
    yield lines;
  }
  yield [line];
}
