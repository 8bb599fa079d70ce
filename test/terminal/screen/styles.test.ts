import { expect, test } from 'vitest';
import { range, screen } from '../xterm/screen.js';

const colors = (count) =>
  range(count)
    .map((i) => `\x1b[38;2;${i >> 16};${(i >> 8) & 255};${i & 255}m\rx`)
    .join('');

test.each([
  ['main', '', '\x1b[?47h', '\x1b[?47l'],
  ['alternate', '\x1b[?47h', '\x1b[?47l', '\x1b[?47h'],
])('freeing unused styles spares those of the hidden %s screen', (_name, start, hide, show) => {
  const terminal = screen(`${start}\x1b[1;31;44mx${hide}${colors(100_000)}${show}`);
  expect(terminal.cell(1, 1).style).toEqual({ bold: true, fg: 1, bg: 4 });
});

test('a link that is read is a copy', () => {
  const terminal = screen('\x1b]8;;http://a\x07x');
  const styles = () => [terminal.cell(1, 1).style, terminal.runs(1)[0].style, terminal.pen];
  for (const { link } of styles()) Reflect.set(link, 'url', 'changed');
  expect(styles().map(({ link }) => link.url)).toEqual(['http://a', 'http://a', 'http://a']);
});

test('rare styles keep to their cells when a row with one meets a row with another', () => {
  const link = (url) => `\x1b]8;;${url}\x07`;
  const terminal = screen(`${link('a')}aaa\r\n${link('b')}bbb\x1b[1;1;1;1;1;2;2$v\x1b[2H\x1b[@`);
  const urls = range(4, 1).map((col) => terminal.cell(2, col).style.link?.url);
  expect(urls).toEqual([undefined, 'b', 'a', 'b']);
});
