/**
 * Drives a program through a terminal, for tests and agents.
 *
 * @module driver
 */
export {};
