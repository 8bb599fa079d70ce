/**
 * What kind of terminal output a file holds, and recordings of it.
 *
 * @module files
 */
export {};
