// A page with xterm.js reloads while vim runs on the server, which keeps a mirror of the screen.
import { once } from 'node:events';
import { mkdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { spawn } from '@lydell/node-pty';
import { expect, onTestFinished, test } from 'vitest';
import { serialize, Terminal, xtermJs } from 'vtwire/terminal';
import { WebSocketServer } from 'ws';
import { lacksPrograms } from '../support/programs.js';
import { visit } from './vtx-server.js';

const SIZE = { cols: 90, rows: 28 };

const PAGE = `<!doctype html>
<link rel="icon" href="data:," />
<link rel="stylesheet" href="/css/xterm.css" />
<div id="place" style="width: fit-content"></div>
<script type="module">
  import { Terminal } from '/lib/xterm.mjs';
  const terminal = (window.terminal = new Terminal(${JSON.stringify(SIZE)}));
  const socket = new WebSocket('ws://' + location.host);
  socket.binaryType = 'arraybuffer';
  socket.onmessage = ({ data }) => terminal.write(new Uint8Array(data));
  terminal.onData((data) => socket.send(data));
  terminal.open(document.getElementById('place'));
  terminal.focus();
</script>`;

const FILE_TYPES = { '/css/xterm.css': 'text/css', '/lib/xterm.mjs': 'text/javascript' };

function respond({ url }, response) {
  const type = FILE_TYPES[url];
  response.writeHead(200, { 'content-type': type ?? 'text/html' });
  response.end(type ? readFileSync(`node_modules/@xterm/xterm${url}`) : PAGE);
}

/** Runs one shell. Each visitor gets the screen as it is, and then the output that follows. */
async function serveShell() {
  const mirror = new Terminal({ dialect: xtermJs, ...SIZE });
  const env = { PATH: process.env.PATH, LANG: 'C.UTF-8', PS1: '$ ', HISTFILE: '' };
  const shell = spawn('bash', ['--norc'], { ...SIZE, name: 'xterm-256color', env, encoding: null });
  const server = createServer(respond).listen(0, '127.0.0.1');
  const sockets = new WebSocketServer({
    server,
    verifyClient: ({ origin, req }) => origin === `http://${req.headers.host}`,
  });
  shell.onData((bytes) => {
    mirror.write(bytes);
    for (const socket of sockets.clients) socket.send(bytes);
  });
  sockets.on('connection', (socket) => {
    socket.send(serialize(mirror));
    socket.on('message', (data) => shell.write(data.toString()));
  });
  onTestFinished(() => {
    shell.kill();
    server.close();
  });
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}/`;
}

function readPage() {
  if (!window.terminal) return { lines: [] };
  const { buffer, modes } = window.terminal;
  const { type, cursorX, cursorY, length } = buffer.active;
  const lines = Array.from({ length }, (_, y) =>
    buffer.active.getLine(y).translateToString().trimEnd(),
  );
  return { type, cursorX, cursorY, lines, modes };
}

test.skipIf(lacksPrograms('bash', 'vim'))(
  'a page that reloads while vim runs shows the same screen',
  async () => {
    const page = await visit('<link rel="icon" href="data:," />');
    await page.goto(await serveShell());
    const read = () => page.evaluate(readPage);
    const shows = (pattern) =>
      expect.poll(async () => (await read()).lines.join('\n')).toMatch(pattern);
    const screenshot = (path) => page.locator('#place').screenshot({ path });

    await shows(/^\$/);
    await page.keyboard.type(
      'seq 40; vim --clean -n -R -c "set nu mouse=a | vsplit" LICENSE -c "e src/text/utf.ts"\n',
    );
    await shows(/utf\.ts/);
    await shows(/MIT License/);
    await page.keyboard.type('9GVjj');
    await shows(/11,\d/);
    await shows(/VISUAL LINE -- +3/);
    const [before, pixels] = [await read(), await screenshot()];

    await page.reload();
    await expect.poll(read).toEqual(before);
    mkdirSync('.cache/screenshots', { recursive: true });
    await expect
      .poll(async () => pixels.equals(await screenshot('.cache/screenshots/reload.png')))
      .toBe(true);

    // The keys still work, and the shell's history is behind vim.
    await page.keyboard.press('ArrowDown');
    await shows(/VISUAL LINE -- +4/);
    await page.keyboard.type(':');
    await page.keyboard.press('Control+u');
    await page.keyboard.type('qa\n');
    await shows(/^\$ seq 40[^]*\n1\n2\n[^]*\n40\n\$$/);
  },
);
