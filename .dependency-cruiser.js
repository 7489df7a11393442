// Imports point one way and form no cycles. Imports of types count too.

const SUBJECTS = 'topology geometry parts wires variants routes connectors placements splices lengths bundles'.split(
  ' ',
);

/** Each of these folders of src/core may import only from those before it. */
const LAYERS = [
  ...['cache', 'geometry', 'xml', 'model', 'document', 'kbl', 'package'],
  ...SUBJECTS.map((subject) => `harness/${subject}`),
  ...[
    'describe',
    'optimiser',
    'commands',
    'wire-list',
    'checks',
    'reports',
    'compare',
    'drawing',
    'formboard',
    'preview',
  ],
];

/** The other folders of src that each folder may import from. */
const MAY_IMPORT = {
  core: [],
  bridge: ['core'],
  node: ['core'],
  library: ['core', 'node'],
  cli: ['core', 'node', 'library'],
  main: ['core', 'node', 'bridge'],
  preload: ['core', 'bridge'],
  renderer: ['core', 'bridge'],
};

const inside = (root, folders) => `^${root}/(${folders.join('|')})/`;
const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    forbid('no-cycles', {}, { circular: true }),
    forbid('core-layers', { path: '^src/core/[^/]+$' }, { path: '^src/core/[^/]+/' }),
    ...LAYERS.map((layer, i) =>
      forbid(
        'core-layers',
        { path: inside('src/core', [layer]) },
        { path: '^src/core/[^/]+/', pathNot: inside('src/core', LAYERS.slice(0, i + 1)) },
      ),
    ),
    ...Object.entries(MAY_IMPORT).map(([folder, others]) =>
      forbid(
        'top-folders',
        { path: inside('src', [folder]) },
        { path: '^src/', pathNot: inside('src', [folder, ...others]) },
      ),
    ),
    forbid(
      'no-node',
      { path: inside('src', ['core', 'bridge', 'preload', 'renderer']) },
      { dependencyTypes: ['core'] },
    ),
    forbid('no-electron', { pathNot: inside('src', ['main', 'preload']) }, { path: 'node_modules/electron/' }),
    forbid(
      'no-user-interface',
      { pathNot: inside('src', ['renderer']) },
      { path: 'node_modules/(vue|pinia|d3-[^/]+|reka-ui|three)/' },
    ),
  ],
  options: {
    doNotFollow: 'node_modules',
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'require', 'default'] },
  },
};
