// `npm start -- [FILE] [OPTIONS]`: installs and builds as needed, then runs `vtwire show`.
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { buildIfStale } from './build-if-stale.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));
const command = join(root, 'dist/cli.js');
buildIfStale();

// Every option of `show` but these takes a value, so any other bare word is the file.
const SWITCHES = /^(-h|--help|--version|--fragment|--why|--(no-)?(ice|cursor)|-.*=.*)$/;
const args = process.argv.slice(2);
const isOption = (arg) => /^-./.test(arg);
const hasFile = args.some(
  (arg, i) => !isOption(arg) && (i === 0 || !isOption(args[i - 1]) || SWITCHES.test(args[i - 1])),
);
if (!hasFile) args.unshift(join(root, 'docs/examples/demo.vtx'));

// npm runs scripts from the package root, but the user's paths start where they typed.
process.chdir(process.env.INIT_CWD ?? '.');
process.argv.splice(2, Infinity, 'show', ...args);
await import(pathToFileURL(command).href);
