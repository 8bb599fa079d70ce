/**
 * Sixel pictures: the codec, and the extension that puts them on a terminal.
 *
 * @module sixel
 */
export {};
