import { checkChoice, checkInteger, invalid } from '../../core/index.js';
import type { LocatorOptions } from './types.js';
import { Limit } from './wire.js';

/** The options, checked and with their defaults. */
export type Settings = Required<Omit<LocatorOptions, 'margins' | 'rowScale'>> &
  Pick<LocatorOptions, 'margins' | 'rowScale'>;

const OPTION = 'invalid-option';

/** Each in the order of its number in the answer to DSR 56. */
export const DEVICES = ['none', 'mouse', 'tablet'] as const;

const GIN_TERMINATORS = ['none', 'cr', 'cr-eot'] as const;

function checkPixels(name: string, value: number): number {
  if (value > 0 && Number.isFinite(value)) return value;
  throw invalid(name, value, 'a positive number', OPTION);
}

export function checkOptions(options: LocatorOptions): Settings {
  const { rowScale } = options;
  if (rowScale !== undefined && typeof rowScale !== 'function') {
    throw invalid('rowScale', rowScale, 'a function', OPTION);
  }
  return {
    cols: checkInteger('cols', options.cols ?? 80, 1, Limit.Count, OPTION),
    rows: checkInteger('rows', options.rows ?? 24, 1, Limit.Count, OPTION),
    siloCapacity: checkInteger('siloCapacity', options.siloCapacity ?? 64, 9, Limit.Count, OPTION),
    cellWidth: checkPixels('cellWidth', options.cellWidth ?? 8),
    cellHeight: checkPixels('cellHeight', options.cellHeight ?? 16),
    device: checkChoice('device', options.device ?? 'mouse', DEVICES, OPTION),
    ginTerminator: checkChoice(
      'ginTerminator',
      options.ginTerminator ?? 'none',
      GIN_TERMINATORS,
      OPTION,
    ),
    flowControl: options.flowControl ?? true,
    modes: options.modes ?? {},
    margins: options.margins,
    rowScale,
  };
}
