/**
 * VTX's own sequences as typed commands, for emulators and for hosts.
 *
 * @module vtx
 */
export { VtxDecoder, type VtxDecoderEvent } from './decoder.js';
export { encodeVtx } from './encode.js';
export { spriteToDataUri } from './svg.js';
