// `node scripts/demo.mjs`, after a build: writes the demo page, and its picture for the README.
import { writeFileSync } from 'node:fs';
import { toSvg } from 'vtwire/render';
import { Terminal, vtx } from 'vtwire/terminal';
import { DEMO_PAGE } from './demo/page.mjs';

const terminal = new Terminal({ dialect: vtx });
terminal.write(DEMO_PAGE);

const docs = new URL('../docs/', import.meta.url);
writeFileSync(new URL('examples/demo.vtx', docs), DEMO_PAGE);
writeFileSync(new URL('images/demo.svg', docs), toSvg(terminal, { title: 'A VTX page' }));
