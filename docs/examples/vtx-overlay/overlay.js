// Puts VtxDecoder in front of xterm.js. Tokens go on to it; sprites and hotspots become elements.
import { encodeVtx, spriteToDataUri, VtxDecoder } from 'vtwire/vtx';

export class VtxOverlay {
  #terminal;
  #decoder = new VtxDecoder();
  /** Data URIs by definition, and elements by id. */
  #pictures = new Map();
  #sprites = new Map();
  #hotspots = [];

  /** `terminal` is an open xterm.js terminal without scrollback. */
  constructor(terminal) {
    this.#terminal = terminal;
  }

  write(bytes) {
    for (const event of this.#decoder.write(bytes)) {
      if (event.type === 'problem') console.warn(event.message);
      else if (event.type === 'vtx') this.#inTurn(() => this.#run(event));
      // In VTX, ED 2 also homes the cursor, and removes the sprites and hotspots.
      else if (isEraseAll(event)) this.#terminal.write('\x1b[2J\x1b[H', () => this.#clear());
      else this.#terminal.write(encodeVtx([event]));
    }
    this.#inTurn(() => this.#labelHotspots());
  }

  /** xterm.js parses later, and a command needs the cursor as it is after all that came before. */
  #inTurn(action) {
    this.#terminal.write('\0', action);
  }

  /** Row sizes and page attributes are ignored: xterm.js has one size of cell. */
  #run(command) {
    switch (command.op) {
      case 'define-sprite':
        return this.#pictures.set(command.definition, spriteToDataUri(command));
      case 'clear-definition':
        return this.#pictures.delete(command.definition);
      case 'clear-definitions':
        return this.#pictures.clear();
      case 'show-sprite':
        return this.#showSprite(command);
      case 'remove-sprite':
        return this.#removeSprites([command.id]);
      case 'remove-sprites':
        return this.#removeSprites(this.#sprites.keys());
      case 'hotspot':
        return this.#addHotspot(command);
      case 'clear-hotspots':
        return this.#clearHotspots();
    }
  }

  #showSprite(command) {
    const src = this.#pictures.get(command.definition);
    if (!src) return;
    this.#removeSprites([command.id]);
    // In an image, the scripts of an SVG do not run.
    const image = this.#place('img', command, { src, alt: '', className: command.plane });
    this.#sprites.set(command.id, image);
  }

  #removeSprites(ids) {
    for (const id of ids) {
      this.#sprites.get(id)?.remove();
      this.#sprites.delete(id);
    }
  }

  #addHotspot(command) {
    const { action, text, highlight, width } = command;
    const className = highlight ? 'highlight' : '';
    const button = this.#place('button', command, { className });
    const { cursorX: col, cursorY: row } = this.#terminal.buffer.active;
    button.addEventListener('click', () => {
      if (action === 'send') this.#terminal.input(text);
      else if (/^https?:\/\//i.test(text)) window.open(text, '_blank', 'noopener');
      this.#terminal.focus();
    });
    this.#hotspots.push({ button, row, col, width });
  }

  /** For screen readers: a hotspot's label is the text that the host has written beneath it. */
  #labelHotspots() {
    for (const { button, row, col, width } of this.#hotspots) {
      const line = this.#terminal.buffer.active.getLine(row);
      button.ariaLabel = line.translateToString(true, col, col + width).trim();
    }
  }

  #clearHotspots() {
    for (const { button } of this.#hotspots.splice(0)) button.remove();
  }

  #clear() {
    this.#removeSprites(this.#sprites.keys());
    this.#clearHotspots();
  }

  /** Adds an element with its top left at the cursor. Percentages follow any change of font. */
  #place(tag, { width, height }, properties) {
    const { cols, rows, buffer, element: root } = this.#terminal;
    const element = Object.assign(document.createElement(tag), properties);
    Object.assign(element.style, {
      left: `${(100 * buffer.active.cursorX) / cols}%`,
      top: `${(100 * buffer.active.cursorY) / rows}%`,
      width: `${(100 * width) / cols}%`,
      height: `${(100 * height) / rows}%`,
    });
    element.classList.add('vtx');
    root.querySelector('.xterm-screen').append(element);
    return element;
  }
}

function isEraseAll({ type, prefix, params, intermediates, final }) {
  return type === 'csi' && prefix + intermediates + final === 'J' && params[0] === 2;
}
