/**
 * kitty's and iTerm2's picture protocols, as extensions of a terminal.
 *
 * @module images
 */
export {};
