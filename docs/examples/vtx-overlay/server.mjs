// `npm run example:vtx`, or `node server.mjs [--port N]` beside vtwire, ws and @xterm/xterm.
// Serves the page, and connects each visitor to the host in host.mjs.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { dirname, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { WebSocketServer } from 'ws';
import { answerCall } from './host.mjs';

const { resolve } = createRequire(import.meta.url);
const FOLDERS = [
  ['/vtwire/', dirname(resolve('vtwire'))],
  ['/xterm/', dirname(resolve('@xterm/xterm/package.json'))],
  ['/', dirname(fileURLToPath(import.meta.url))],
];
const TYPES = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
};

const server = createServer(async (request, response) => {
  try {
    // Parsing resolves every `..`, so the path stays inside its folder.
    const { pathname } = new URL(request.url, 'http://localhost');
    const [prefix, folder] = FOLDERS.find(([start]) => pathname.startsWith(start));
    const file = join(folder, pathname.slice(prefix.length) || 'index.html');
    const body = await readFile(file);
    response.writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'text/plain' }).end(body);
  } catch {
    response.writeHead(404).end('Not found');
  }
});

const calls = new WebSocketServer({
  server,
  maxPayload: 65536,
  // A browser lets any site open a socket to this machine.
  verifyClient: ({ origin, req }) => origin === `http://${req.headers.host}`,
});
calls.on('connection', (socket) => {
  const type = answerCall((bytes) => socket.send(bytes));
  socket.on('message', (data) => type(data.toString()));
  socket.on('error', (error) => console.error(error.message));
});
calls.on('error', (error) => {
  console.error(`Cannot listen: ${error.message}. Choose another port with --port.`);
  process.exit(1);
});

const { port } = parseArgs({ options: { port: { type: 'string', default: '0' } } }).values;
server.listen(Number(port), '127.0.0.1', () => {
  console.log(`Open http://127.0.0.1:${server.address().port}/`);
});
