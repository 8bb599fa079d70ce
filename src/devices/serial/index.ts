export { NodeSerialPort } from './node-serial-port.js';
