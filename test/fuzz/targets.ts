import { DEVICE_TARGETS } from './devices.js';
import { IMAGE_TARGETS } from './images.js';
import { LOG_TARGETS } from './logs.js';
import { REGIS_TARGETS } from './regis.js';
import { TEKTRONIX_TARGETS } from './tektronix.js';
import { TERMINAL_TARGETS } from './terminals.js';

/** By name: an arbitrary `input`, and a `check` of one input that throws on a fault. */
export const TARGETS = {
  ...TERMINAL_TARGETS,
  ...DEVICE_TARGETS,
  ...TEKTRONIX_TARGETS,
  ...REGIS_TARGETS,
  ...IMAGE_TARGETS,
  ...LOG_TARGETS,
};
