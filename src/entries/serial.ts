/**
 * A digitizer port for Node, on the `serialport` package, which is an optional peer.
 *
 * @module serial
 */
export { NodeSerialPort } from '../devices/serial/index.js';
