import { expect, test } from 'vitest';
import { Terminal, vtx } from 'vtwire/terminal';
import { sent } from '../../support/streams.js';
import { screen } from '../xterm/screen.js';

test('a new theme shows wherever the host has chosen no colour', () => {
  const terminal = screen('\x1b]10;#111111\x07');
  terminal.configure({ theme: { foreground: '#222222', background: '#FFFFFF' } });
  expect(terminal.colors).toMatchObject({ foreground: '#111111', background: '#ffffff' });
  terminal.write('\x1b]110\x07');
  expect(terminal.colors.foreground).toBe('#222222');
});

test('a page follows a new theme too', () => {
  const terminal = new Terminal({ dialect: vtx });
  terminal.write('\x1b[0;3^');
  terminal.configure({ theme: { background: '#ffffff', cursor: '#222222' } });
  expect(terminal.colors).toMatchObject({ background: '#ffffff', cursor: 3 });
});

test('a new cell size is reported to the host, and the options left out stay', () => {
  const terminal = screen('', { theme: { background: '#123456' } });
  terminal.configure({ cellHeight: 20 });
  expect(sent(terminal.write('\x1b[16t'))).toBe('\x1b[6;20;8t');
  expect(terminal.colors.background).toBe('#123456');
});

test('the default cursor shows until the host chooses another, and again after CSI 0 SP q', () => {
  const terminal = screen('', { cursor: { shape: 'underline' } });
  expect(terminal.cursor).toMatchObject({ shape: 'underline', blink: false });
  terminal.configure({ cursor: { shape: 'bar', blink: true } });
  expect(terminal.cursor).toMatchObject({ shape: 'bar', blink: true });
  terminal.write('\x1b[2 q');
  expect(terminal.cursor).toMatchObject({ shape: 'block', blink: false });
  terminal.write('\x1b[0 q');
  expect(terminal.cursor).toMatchObject({ shape: 'bar', blink: true });
});

test('a bad option is named, and changes nothing', () => {
  const terminal = screen();
  expect(() => terminal.configure({ cellWidth: 9, cursor: { shape: 'I' } })).toThrow(/shape/);
  expect(() => terminal.configure({ theme: { palette: '#000000' } })).toThrow(/an array/);
  expect(terminal.cellWidth).toBe(8);
});

test('an extension hears of each real change, and of a resize before and after it', () => {
  const heard = [];
  const hear = (...what) => (heard.push(what), [{ type: 'bell' }]);
  const attach = (host) => ({
    configure: (changed) => hear(changed, host.cellWidth),
    beforeResize: (cols, rows) => hear(host.cols, cols, rows),
    resize: () => hear(host.cols),
  });
  const terminal = screen('', { extensions: [{ attach }] });
  expect(terminal.configure({ cellWidth: 8, theme: {} })).toEqual([]);
  expect(terminal.resize(10, 4)).toEqual([]);
  expect(terminal.configure({ cellWidth: 9 })).toEqual([{ type: 'bell' }]);
  terminal.resize(7, 3);
  terminal.write('\x1b[?40;3h');
  expect(heard).toEqual([
    [{ theme: false, cellSize: true }, 9],
    [10, 7, 3],
    [7],
    [7, 132, 3],
    [132],
  ]);
});
