/**
 * VTX's own sequences as typed commands, for emulators and for hosts.
 *
 * @module vtx
 */
export {
  encodeVtx,
  spriteToDataUri,
  VtxDecoder,
  type VtxDecoderEvent,
} from '../protocols/vtx/index.js';
