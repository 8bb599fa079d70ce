// Who may import whom. docs/architecture.md explains the layout.

/** Any module may import these, and each of them those before it. */
const FLOOR = ['core', 'text', 'style'];

/** What each other module may import besides. A folder of modules stands for each module in it. */
const MAY_IMPORT = {
  'protocols/tokenizer': [],
  'protocols/keys': [],
  'protocols/vtx': ['protocols/tokenizer'],
  'protocols/rfc292': [],
  'protocols/tektronix': [],
  'protocols/regis': [],
  'protocols/sixel': [],
  'protocols/image-files': [],
  terminal: ['protocols/tokenizer', 'protocols/keys', 'protocols/vtx'],
  pictures: ['protocols'],
  extensions: ['protocols', 'pictures', 'extensions'],
  'devices/input': ['protocols/keys'],
  'devices/locator': ['protocols'],
  'devices/digitizer': [],
  'devices/serial': ['devices/digitizer'],
  render: ['terminal', 'protocols/image-files', 'protocols/vtx'],
  documents: ['protocols', 'terminal', 'render', 'documents'],
  adapters: ['entries'],
};

/** Inside `terminal`, each layer and what it must not know. */
const LAYERS_ABOVE = {
  screen: ['commands', 'dialects', 'feed', 'host', 'read', 'serialize'],
  commands: ['dialects', 'feed', 'host', 'read', 'serialize'],
  dialects: ['serialize'],
};

/** Only these may use Node's modules. */
const USE_NODE = ['cli', 'devices/serial'];

/** Captures the module that a file belongs to. */
const MODULE = '^(src/(?:(?:protocols|extensions|devices|documents|adapters)/)?[^/]+)/';

const inside = (folders, root = 'src') => `^${root}/(${folders.join('|')})/`;
const rule = (name, from, to) => ({ name, severity: 'error', from, to });

const mayImportOnly = (name, allowed) =>
  rule(
    `imports-of-${name}`,
    { path: inside([name]) },
    { path: '^src/', pathNot: inside([name, ...allowed]) },
  );

export default {
  forbidden: [
    rule('no-circle', {}, { circular: true }),
    rule(
      'front-door',
      { path: MODULE },
      { path: '^src/', pathNot: ['^$1/', `${MODULE}index\\.ts$`, '^src/entries/'] },
    ),
    rule('no-way-back', { pathNot: inside(['entries', 'adapters']) }, { path: '^src/entries/' }),
    ...FLOOR.map((name, i) => mayImportOnly(name, FLOOR.slice(0, i))),
    ...Object.entries(MAY_IMPORT).map(([name, others]) =>
      mayImportOnly(name, [...FLOOR, ...others]),
    ),
    ...Object.entries(LAYERS_ABOVE).map(([layer, above]) =>
      rule(
        `layer-${layer}`,
        { path: inside([layer], 'src/terminal') },
        { path: inside(above, 'src/terminal') },
      ),
    ),
    rule('no-node-module', { pathNot: inside(USE_NODE) }, { dependencyTypes: ['core'] }),
    // The build puts fflate into the bundles that need it, and serialport is an optional peer.
    rule(
      'no-dependency',
      { path: '^src/' },
      { path: 'node_modules', pathNot: '/(fflate|serialport)/' },
    ),
  ],
  options: { tsPreCompilationDeps: true, doNotFollow: { path: 'node_modules' } },
};
