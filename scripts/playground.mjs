// `npm run playground -- [--port N]`: installs and builds as needed, then serves the playground.
// With `--out FOLDER`, it writes the playground there as static files instead.
import { once } from 'node:events';
import { readFile, realpath } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { buildIfStale } from './build-if-stale.mjs';
import { writeSite } from './playground-site.mjs';

const HOST = '127.0.0.1';
const DEFAULT_PORT = 8292;
const PAGE = '/docs/playground/';
const FOLDERS = ['docs', 'dist'];
const MEDIA_TYPES = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

const root = await realpath(fileURLToPath(new URL('..', import.meta.url)));

function portNumber(port) {
  if (port === undefined) return undefined;
  if (/^\d+$/.test(port) && port <= 65535) return Number(port);
  throw new Error(`--port must be a number from 0 to 65535, not "${port}"`);
}

/** Gives undefined for a path that is malformed, missing or, once resolved, outside the folders. */
async function findFile(path) {
  try {
    const name = await realpath(join(root, decodeURIComponent(path.replace(/\/$/, '/index.html'))));
    if (!FOLDERS.some((folder) => name.startsWith(join(root, folder) + sep))) return undefined;
    return {
      type: MEDIA_TYPES[extname(name)] ?? 'text/plain; charset=utf-8',
      body: await readFile(name),
    };
  } catch {
    return undefined;
  }
}

async function respond({ url }, response) {
  const [path] = url.split('?');
  if (path === '/' || `${path}/` === PAGE) return response.writeHead(302, { location: PAGE }).end();
  const file = await findFile(path);
  response.writeHead(file ? 200 : 404, {
    'content-type': file?.type ?? 'text/plain',
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
  });
  response.end(file?.body ?? 'Not found\n');
}

async function listen(port) {
  const server = createServer(respond).listen(port ?? DEFAULT_PORT, HOST);
  try {
    await once(server, 'listening');
    return server;
  } catch (error) {
    // Unless the user chose the port, any free one will do.
    if (port === undefined && error.code === 'EADDRINUSE') return listen(0);
    throw error;
  }
}

async function serve(port) {
  buildIfStale();
  const server = await listen(port);
  console.log(
    `The playground is at http://${HOST}:${server.address().port}${PAGE} (Ctrl-C stops it)`,
  );
}

async function write(folder) {
  buildIfStale();
  await writeSite(root, folder);
  console.log(`The playground is in ${folder}`);
}

try {
  const options = { port: { type: 'string' }, out: { type: 'string' } };
  const { port, out } = parseArgs({ options }).values;
  if (out === undefined) await serve(portNumber(port));
  else if (port === undefined) await write(out);
  else throw new Error('give --port or --out, not both');
} catch (error) {
  console.error(`playground: ${error.message}`);
  process.exitCode = 1;
}
