// `npm run example:emulator`, or `node server.mjs [--port N] [-- PROGRAM ...]` beside vtwire, ws
// and @lydell/node-pty. Serves the page, and gives each socket a shell on a pty.
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { dirname, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { WebSocketServer } from 'ws';
import { resizeShell, startShell } from './shell.mjs';

const HERE = dirname(fileURLToPath(import.meta.url));
const LIBRARY = dirname(createRequire(import.meta.url).resolve('vtwire'));
const TYPES = { '.html': 'text/html', '.js': 'text/javascript' };

/** The shell waits while the page is this many bytes behind, so that Ctrl+C stops a flood at once. */
const MAX_UNREAD = 256 * 1024;

const { values, positionals } = parseArgs({
  options: { port: { type: 'string', default: '0' } },
  allowPositionals: true,
});
const [program = process.env.SHELL ?? 'bash', ...args] = positionals;
const token = randomBytes(24).toString('hex');
const ownOrigin = () => `http://${server.address().address}:${server.address().port}`;

async function serveFile(request, response) {
  // No file name with a slash matches, so nothing outside the two folders is served.
  const [, library, name] = /^\/(vtwire\/)?([\w-]+\.js|)$/.exec(request.url) ?? [];
  const file = join(library ? LIBRARY : HERE, name || 'index.html');
  const body = name !== undefined && (await readFile(file).catch(() => undefined));
  if (!body) response.writeHead(404).end('Not found');
  else response.writeHead(200, { 'content-type': TYPES[extname(file)] }).end(body);
}

/** Any site in the browser, and any user of this machine, can reach a loopback port. */
function verifyClient({ origin, req }, answer) {
  const given = Buffer.from(req.url);
  const expected = Buffer.from(`/${token}`);
  if (origin !== ownOrigin()) answer(false, 403, 'Another origin');
  else if (given.length === expected.length && timingSafeEqual(given, expected)) answer(true);
  else answer(false, 401, "Not this run's token");
}

/**
 * Binary messages are the terminal's bytes. The page's others are `{ size }`, the first of which
 * starts the shell, and `{ read }`.
 */
function runShell(socket) {
  let shell;
  let unread = 0;

  function start(size) {
    shell = startShell(program, args, size);
    shell.onData((bytes) => {
      socket.send(bytes);
      unread += bytes.length;
      if (unread > MAX_UNREAD) shell.pause();
    });
    shell.onExit(({ exitCode }) => socket.close(1000, `The shell ended with status ${exitCode}.`));
  }

  socket.on('message', (data, isBinary) => {
    if (socket.readyState !== socket.OPEN) return;
    try {
      if (isBinary) return shell.write(data);
      const { size, read = 0 } = JSON.parse(data);
      if (!shell) start(size);
      else if (size) resizeShell(shell, size);
      unread -= read;
      if (unread <= MAX_UNREAD) shell.resume();
    } catch (error) {
      console.error(`Ignored a message from the page: ${error.message}`);
    }
  });
  socket.on('error', (error) => console.error(error.message));
  socket.on('close', () => shell?.kill());
}

const server = createServer(serveFile);
const sockets = new WebSocketServer({ server, verifyClient });
sockets.on('connection', runShell);
sockets.on('error', (error) => {
  console.error(`Cannot listen: ${error.message}. Choose another port with --port.`);
  process.exit(1);
});
server.listen(Number(values.port), '127.0.0.1', () => console.log(`Open ${ownOrigin()}/#${token}`));
