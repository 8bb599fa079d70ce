export { ProgramDriver } from './driver.js';
export type {
  ClickOptions,
  ProgramDriverOptions,
  ProgramExit,
  Pty,
  SettleOptions,
  WaitOptions,
  WaitTextOptions,
} from './types.js';
