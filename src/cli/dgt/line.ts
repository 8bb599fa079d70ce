import type { SerialLineSettings } from '../../devices/digitizer/index.js';
import { type Option, UsageError } from '../command.js';

export const PORT_OPTION: Option = {
  value: 'PATH',
  short: 'p',
  help: 'the serial port, such as /dev/ttyUSB0 or COM3',
};

const PARITIES = { N: 'none', O: 'odd', E: 'even' } as const;

/** As in `9600 8N1`. */
export function describeLine({ baud, dataBits, parity, stopBits }: SerialLineSettings): string {
  return `${baud} ${dataBits}${parity.charAt(0).toUpperCase()}${stopBits}`;
}

/** Reads `19200`, `19200,8N1` or `19200 8N1`. */
export function parseLine(text: string): Partial<SerialLineSettings> {
  const [, baud, dataBits, parity, stopBits] =
    /^([1-9]\d{1,6})(?:[ ,:/-]([5-8])([NOE])([12]))?$/.exec(text.toUpperCase()) ?? [];
  if (!baud) throw new UsageError(`--line must be as in 19200 or 19200,8N1, not "${text}"`);
  if (!parity) return { baud: Number(baud) };
  return {
    baud: Number(baud),
    dataBits: Number(dataBits) as SerialLineSettings['dataBits'],
    parity: PARITIES[parity as keyof typeof PARITIES],
    stopBits: Number(stopBits) as SerialLineSettings['stopBits'],
  };
}
