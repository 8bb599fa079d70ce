/** Five times what the longest command takes: 32,767 characters, each escaped as six. */
const MAX_LINE_LENGTH = 1 << 20;

export interface NumberedLine {
  number: number;
  text: string;
}

/** JSON starts with an ASCII character, so a zero byte beside it tells UTF-16 even with no mark. */
function detectEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

async function* decodeText(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let head = Buffer.alloc(0);
  for await (const chunk of chunks) {
    if (decoder) {
      yield decoder.decode(chunk, { stream: true });
      continue;
    }
    head = Buffer.concat([head, chunk]);
    if (head.length < 2) continue;
    decoder = new TextDecoder(detectEncoding(head));
    yield decoder.decode(head, { stream: true });
  }
  yield decoder ? decoder.decode() : head.toString();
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
