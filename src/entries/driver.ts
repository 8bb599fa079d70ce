/**
 * Drives a program through a terminal, for tests and agents.
 *
 * @module driver
 */
export {
  type ClickOptions,
  ProgramDriver,
  type ProgramDriverOptions,
  type ProgramExit,
  type Pty,
  type SettleOptions,
  type WaitOptions,
  type WaitTextOptions,
} from '../adapters/driver/index.js';
