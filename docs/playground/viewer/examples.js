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

async function fetchDemo() {
  const response = await fetch('../examples/demo.vtx');
  if (!response.ok) throw new Error(`The demo page did not load: HTTP ${response.status}`);
  return sourceOfFile(new Uint8Array(await response.arrayBuffer()), 'demo.vtx');
}

export const EXAMPLES = {
  'VTX demo': fetchDemo,
  'Small menu': () => ({ text: unescapeControls(MENU), dialect: 'vtx' }),
  'ANSI art': () => ({ text: unescapeControls(ART), dialect: 'art' }),
};
