/**
 * Logs with escape sequences, as text, HTML or clean ANSI.
 *
 * @module log
 */
export {};
