// Jest's jsdom environment hides `TextEncoder` and `TextDecoder`, though Node is there to give them.
// The build puts these in place of the two globals in every module: see `inject` in tsup.config.ts.

type Codecs = Pick<typeof globalThis, 'TextEncoder' | 'TextDecoder'>;

interface Globals extends Partial<Codecs> {
  process?: { getBuiltinModule?: (name: 'node:util') => Codecs };
}

function findCodec<Name extends keyof Codecs>(name: Name): Codecs[Name] {
  const globals = globalThis as Globals;
  return (globals[name] ?? globals.process?.getBuiltinModule?.('node:util')[name]) as Codecs[Name];
}

export const TextEncoder = /* @__PURE__ */ findCodec('TextEncoder');
export const TextDecoder = /* @__PURE__ */ findCodec('TextDecoder');
