import { Terminal, vtx, xterm } from 'vtwire/terminal';

function written(dialect, text, options) {
  const terminal = new Terminal({ dialect, ...options });
  terminal.write(text);
  return terminal;
}

export const page = (text, options) => written(vtx, text, options);
export const screen = (text, options) => written(xterm, text, { cols: 20, rows: 3, ...options });

export const count = (text, part) => text.split(part).length - 1;

const codes = (text) => Array.from(text, (character) => character.codePointAt(0)).join(';');
export const sendHotspot = (text, width = 2) => `\x1b[0;${width};1;1;${codes(text)}\\`;
export const linkHotspot = (url, width = 2) => `\x1b[1;${width};1;0;${codes(url)}\\`;
export const hyperlink = (url, text) => `\x1b]8;;${url}\x1b\\${text}\x1b]8;;\x1b\\`;

export const spriteData = (content) =>
  btoa(`<svg xmlns="http://www.w3.org/2000/svg">${content}</svg>`);
export const defineSprite = (number, content) => `\x1b_0;${number};${spriteData(content)}\x1b\\`;
export const filled = (color) => `<rect width="100%" height="100%" fill="${color}"/>`;
