/**
 * Digitizer tablets: dgt files, packets, the device driver, a simulator and map registration.
 *
 * @module digitizer
 */
export { checkDgt, DgtError, parseDgt } from './dgt/parse.js';
export type * from './dgt/types.js';
export { dgtToText } from './dgt/write.js';
export { DigitizerError } from './driver/error.js';
export { openDigitizer, type Digitizer, type DigitizerOptions } from './driver/open.js';
export type { DigitizerMode, DigitizerPort } from './driver/port.js';
export { WebSerialPort, type WebSerialDevice } from './driver/web-serial.js';
export { parseHexDump } from './hex-dump.js';
export { parseControlPoints, type ControlPointsOptions } from './map/control-points.js';
export {
  countsToMap,
  registerMap,
  type ControlPoint,
  type MapRegistration,
  type MapResidual,
} from './map/registration.js';
export { countsToInches, countsToMillimeters, type DigitizerPoint } from './map/units.js';
export { PacketDecoder } from './packets/decoder.js';
export { encodePacket } from './packets/encode.js';
export { PointerBridge, type PointerBridgeOptions, type TabletArea } from './pointer-bridge.js';
export { dgtProfile, dgtProfileNames } from './profiles/index.js';
export { SimulatedTablet, type TabletCursor } from './simulator/tablet.js';
