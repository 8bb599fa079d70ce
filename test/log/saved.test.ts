import { describe, expect, test } from 'vitest';
import { LogConverter, logToText } from 'vtwire/log';
import { cp437, SAVED_FORMS, utf16be, utf16le } from '../art/support.js';
import { latin1, split } from '../support/streams.js';

const LOG = '\x1b[1mBuilding the café\x1b[m\n\x1b[32mok\x1b[m fermé, 20°C\n';
const TEXT = 'Building the café\nok fermé, 20°C\n';

function read(log, options) {
  const messages = [];
  const text = logToText(log, { ...options, onProblem: ({ message }) => messages.push(message) });
  return [text, ...messages];
}

describe.each([...SAVED_FORMS, ['Windows-1252', latin1]])('a log saved as %s', (_, save) => {
  test.each(['\n', '\r\n', '\r\r\n', '\r'])('is the same with the line end %j', (ending) => {
    expect(logToText(save(LOG.replaceAll('\n', ending)))).toBe(TEXT);
  });
});

test.each([
  ['caf\xe9 ferm\xe9', 'café fermé'],
  ['Gr\xf6\xdfe ge\xe4ndert', 'Größe geändert'],
  ['\xc9chec \xe0 10h', 'Échec à 10h'],
  ['it\x92s \x93done\x94 \x96 \x805', 'it’s “done” – €5'],
  ['\x1b[31m\xe9t\xe9', 'été'],
])('%j is Windows-1252, and says so', (bytes, text) => {
  expect(read(latin1(bytes))).toEqual([text, 'The text is not UTF-8; read it as Windows-1252']);
});

test.each(['café fermé', 'Größe geändert', '├───src\n│   └───lib', '██░░ 50%'])(
  '%j is found in CP437, and says so',
  (text) => expect(read(cp437(text))).toEqual([text, 'The text is not UTF-8; read it as CP437']),
);

test.each([utf16le, utf16be])('UTF-16 with no mark is found in any script (%#)', (save) => {
  expect(read(save('Сборка завершена\nошибок нет\n'))).toEqual(['Сборка завершена\nошибок нет\n']);
});

test('the encoding is found after any amount of ASCII', () => {
  expect(logToText(latin1(`${'a\n'.repeat(50_000)}caf\xe9`)).slice(-4)).toBe('café');
});

test('a given encoding is used without a word', () => {
  expect(read(latin1('caf\xe9'), { encoding: 'cp437' })).toEqual(['cafΘ']);
});

test('a stray byte in UTF-8 is reported with its line', () => {
  expect(read(latin1('\xc3\xa9\n\xe9\n'))).toEqual([
    'é\n\ufffd\n',
    expect.stringMatching(/^Line 2/),
  ]);
});

test('a string loses its byte-order mark', () => expect(logToText('\ufeffa')).toBe('a'));

test.each([
  ['one\rtwo\r', 'one\ntwo\n', 'There is no LF, and each CR was taken for a line end'],
  [
    'compiling main.c\rlinking app\rall done now',
    'compiling main.c\nlinking app\nall done now',
    expect.any(String),
  ],
  ['one\rtwo\rthree', 'three', 'There is no LF, and each CR went back over one line'],
  ['10%\r50%\r100%\r', '100%'],
  ['\rstep 1\rstep 2\r', 'step 2'],
])('with no LF, %j gives %j', (log, ...expected) => expect(read(log)).toEqual(expected));

test('what CR does can be given', () => {
  expect(read('1%\r2%\r\n', { cr: 'newline' })).toEqual(['1%\n2%\n']);
  expect(read('one\rtwo\r', { cr: 'return' })).toEqual(['two']);
});

describe.each([utf16le, utf16be])('UTF-16 that a shell has added to (%#)', (save) => {
  const MIXED = 'The text is UTF-16, but some lines are not; read those as UTF-8';
  const convert = (chunks) => {
    const converter = new LogConverter();
    return chunks.map((chunk) => converter.write(chunk)).join('') + converter.end();
  };

  test.each([
    'error: odd\n',
    'error: even\r\n',
    'ok\n',
    'échec total\nencore\n',
    'with no line end',
  ])('keeps %j', (added) => {
    const file = Buffer.concat([save('\ufeffone\r\ntwo\r\n'), Buffer.from(added)]);
    const text = `one\ntwo\n${added.replace('\r', '')}`;
    expect([read(file), convert(split(file))]).toEqual([[text, MIXED], text]);
  });

  test.each(['', '\ufeff'])('goes on in UTF-16 after %j', (mark) => {
    for (const added of ['error: odd\n', 'error: even\n']) {
      const file = Buffer.concat([save('\ufeffone\n'), Buffer.from(added), save(`${mark}two\n`)]);
      expect(logToText(file)).toBe(`one\n${added}two\n`);
    }
  });

  test('is not seen in Chinese whose bytes are all ASCII', () => {
    const text = '是上海是是是上海\n是是是是是是\n';
    expect(read(save(`\ufeff${text}`))).toEqual([text]);
  });
});
