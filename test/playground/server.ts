// Starts the playground once for all the tests, as a user would.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';

export default async function serve(project) {
  const server = spawn(process.execPath, ['scripts/playground.mjs', '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  for await (const line of createInterface(server.stdout)) {
    project.provide('address', /http\S+/.exec(line)[0]);
    return () => void server.kill();
  }
  throw new Error('The playground printed no address');
}
