// Each example gives a source, as `sourceOfFile` does.
import { unescapeControls } from './escapes.js';
import { sourceOfFile } from './source.js';

const MENU = String.raw`\e[?50h\e[4;17^\e[3;17^
\e[7;1[\e[3G\e[93;50mNight Owl BBS\e[m

\e[5G\e[0;12;1;1;77;13\\\e[97;44m [M]essages \e[m

\e[5G\e[0;12;1;1;70;13\\\e[97;45m [F]iles    \e[m

\e[5GYour choice? `;

const ART = String.raw`
\e[1;33m        ▄▄████▄▄
      ▄██████████▄
\e[31m     ▐▓▓▓▓▓▓▓▓▓▓▓▓▌
\e[35m     ▐▒▒▒▒▒▒▒▒▒▒▒▒▌     \e[37mS U N S E T
\e[0;34m ░▒▓████████████████▓▒░ \e[36min sixteen colours
\e[34m    ░░▒▒▓▓▓▓▓▓▓▓▒▒░░
\e[m `;

const LOG = String.raw`Compiling 10%\rCompiling 100%
\e[1mmain.c:4:10: \e[31merror: \e[m‘\e[1mcuont\e[m’ undeclared; did you mean ‘\e[1mcount\e[m’?
    4 |   return \e[1;31mcuont\e[m;
      |          \e[1;31m^~~~~\e[m
      |          \e[32mcount\e[m
`;

async function fetchDemo() {
  const response = await fetch(import.meta.resolve('demo.vtx'));
  if (!response.ok) throw new Error(`The demo page did not load: HTTP ${response.status}`);
  return sourceOfFile(new Uint8Array(await response.arrayBuffer()), 'demo.vtx');
}

export const EXAMPLES = {
  'VTX demo': fetchDemo,
  'Small menu': () => ({ text: unescapeControls(MENU), dialect: 'vtx' }),
  'ANSI art': () => ({ text: unescapeControls(ART), dialect: 'art' }),
  'Build log': () => ({ text: unescapeControls(LOG), dialect: 'log' }),
};
