export { CP437_HIGH } from './cp437.js';
