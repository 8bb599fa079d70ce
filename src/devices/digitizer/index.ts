export { parseHexDump } from './capture/dump.js';
export { type CaptureOptions, CaptureReader, readCapture } from './capture/reader.js';
export {
  type ControlFile,
  type ControlPointsOptions,
  parseControlFile,
  parseControlPoints,
  parseMapPoints,
} from './control/parse.js';
export { controlFileToText } from './control/write.js';
export { checkDgt, DgtError, parseDgt } from './dgt/parse.js';
export type {
  Dgt,
  DgtAction,
  DgtActionGroup,
  DgtBit,
  DgtByte,
  DgtFormat,
  DgtMessage,
  DgtSetup,
  DigitizerMode,
  ParsedDgt,
  SerialLineSettings,
} from './dgt/types.js';
export { dgtToText } from './dgt/write.js';
export { DigitizerError } from './driver/error.js';
export { type Digitizer, type DigitizerOptions, openDigitizer } from './driver/open.js';
export type { DigitizerPort, SerialLineError } from './driver/port.js';
export { type WebSerialDevice, WebSerialPort } from './driver/web-serial.js';
export {
  FeatureBuilder,
  type FeatureBuilderOptions,
  type TracedFeature,
} from './features/builder.js';
export type { LayerButtons, TracingButtons } from './features/buttons.js';
export type { FeatureGeometry } from './features/sketch.js';
export {
  type FeatureAdded,
  type FeatureRemoved,
  LayerTracer,
  type LayerTracerOptions,
} from './features/tracer.js';
export {
  identifyOnPort,
  type IdentifyOnPortOptions,
  type PortIdentification,
} from './identify/listen.js';
export { type DigitizerMatch, identifyDigitizer, type IdentifyOptions } from './identify/rank.js';
export { checkLayerKind } from './layer/open.js';
export { type LayerUnits, nameOfUnits } from './layer/units.js';
export { LayerWriter, type LayerWriterOptions } from './layer/writer.js';
export { assessRegistration, type RegistrationAssessment } from './map/assessment.js';
export { MapRegistrar, type MapRegistrarOptions } from './map/registrar.js';
export {
  type ControlPoint,
  countsToMap,
  type MapPoint,
  type MapRegistration,
  type MapResidual,
  registerMap,
} from './map/registration.js';
export { countsToInches, countsToMillimeters, type DigitizerPoint } from './map/units.js';
export { PacketDecoder, type PacketDecoderOptions } from './packets/decoder.js';
export { encodePacket } from './packets/encode.js';
export { PointerBridge, type PointerBridgeOptions, type TabletArea } from './pointer-bridge.js';
export { dgtProfile, dgtProfileNames } from './profiles/index.js';
export { SimulatedTablet, type TabletCursor } from './simulator/tablet.js';
