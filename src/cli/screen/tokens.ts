import type { Problem, Token } from '../../core/index.js';
import { OutputReader } from '../../documents/output/index.js';
import { explainToken, spellToken, Tokenizer } from '../../protocols/tokenizer/index.js';
import { printable, type TextEncoding } from '../../text/index.js';
import { type Command, OUTPUT_OPTION } from '../command.js';
import { readChunks, writePieces } from '../files.js';
import { wantsJson } from '../formats.js';
import { describeProblem, jsonLine, warn } from '../messages.js';
import { adviceOn } from './advice.js';
import { type Chunks, ENCODING_OPTION, forSink, sinkEncoding } from './input.js';

/** Text is cut into tokens of 4,096 characters, so that a stream of nothing else is never held. */
const TEXT_PART = /.{1,4096}/gsu;

const SPELLING_WIDTH = 24;

function explainLine(token: Token | Problem): string {
  const [spelling, meaning = 'unknown'] =
    token.type === 'problem'
      ? ['problem', printable(describeProblem(token))]
      : [spellToken(token), explainToken(token)];
  return `${spelling.padEnd(SPELLING_WIDTH)}  ${meaning}\n`;
}

type Batches = AsyncIterable<(Token | Problem)[]>;

/** The tokens of the output that a file holds. `onProblem` hears of the file itself. */
async function* tokenize(
  chunks: Chunks,
  encoding: TextEncoding | undefined,
  onProblem: (problem: Problem) => void,
): Batches {
  const tokenizer = new Tokenizer({ encoding: sinkEncoding(encoding) });
  const batches: (Token | Problem)[][] = [];
  const reader: OutputReader = new OutputReader({ encoding }, (step) => {
    if (step.type === 'problem') onProblem(step);
    if (step.type !== 'output') return;
    // An asciicast's escapes may stand for characters that its own encoding lacks.
    batches.push(tokenizer.write(reader.version ? step.text : forSink(step.text, reader.encoding)));
  });
  for await (const chunk of chunks) {
    // The tokenizer's own Latin-1 shows the 8-bit controls as they are.
    if (encoding === 'latin1') batches.push(tokenizer.write(chunk));
    else reader.write(chunk);
    yield batches.splice(0).flat();
  }
  reader.end();
  yield [...batches.flat(), ...tokenizer.end()];
}

/** Joins the text that chunks have split, so that the output does not depend on them. */
async function* joinText(batches: Batches): Batches {
  let text = '';
  const takeText = (): string[] => {
    const parts = text.match(TEXT_PART) ?? [];
    text = '';
    return parts;
  };
  const toTokens = (parts: string[]): Token[] => parts.map((text) => ({ type: 'text', text }));
  for await (const batch of batches) {
    const joined: (Token | Problem)[] = [];
    for (const token of batch) {
      if (token.type === 'text') text += token.text;
      else if (text) joined.push(...toTokens(takeText()), token);
      else joined.push(token);
    }
    const parts = takeText();
    text = parts.pop() ?? '';
    yield joined.concat(toTokens(parts));
  }
  yield toTokens(takeText());
}

export const TOKENS: Command = {
  name: 'tokens',
  operands: ['[FILE|-]'],
  summary: 'Explain a stream, one token a line',
  options: {
    json: { help: 'print the tokens as JSON Lines' },
    encoding: ENCODING_OPTION,
    output: OUTPUT_OPTION,
  },
  async run(invocation) {
    const { operands, values, io } = invocation;
    const encoding = values.encoding as TextEncoding | undefined;
    const format = wantsJson(invocation) ? jsonLine : explainLine;
    async function* lines(): AsyncGenerator<string> {
      const batches = tokenize(readChunks(operands[0], io), encoding, (problem) => {
        warn(io, adviceOn(problem, 'xterm'));
      });
      for await (const batch of joinText(batches)) {
        if (batch.length) yield batch.map((token) => format(token)).join('');
      }
    }
    await writePieces(lines(), values.output, io, { isListing: true });
    return 0;
  },
};
