// Every entry but `serial`, which needs Node and an optional peer, and `xterm-headless`, whose
// `Terminal` is another class.
export * from './art.js';
export * from './digitizer.js';
export * from './driver.js';
export * from './events.js';
export * from './extensions.js';
export * from './files.js';
export * from './images.js';
export * from './input.js';
export * from './locator.js';
export * from './log.js';
export * from './regis.js';
export * from './render.js';
export * from './rfc292.js';
export * from './sixel.js';
export * from './tektronix.js';
export * from './terminal.js';
export * from './tokenizer.js';
export * from './vtx.js';
