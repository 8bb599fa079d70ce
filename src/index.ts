// Every module but `serial`, which needs Node and an optional peer.
export * from './art/index.js';
export * from './digitizer/index.js';
export * from './events/index.js';
export * from './extensions/index.js';
export * from './files/index.js';
export * from './input/index.js';
export * from './locator/index.js';
export * from './log/index.js';
export * from './render/index.js';
export * from './rfc292/index.js';
export * from './sixel/index.js';
export * from './tektronix/index.js';
export * from './terminal/index.js';
export * from './tokenizer/index.js';
export * from './vtx/index.js';
