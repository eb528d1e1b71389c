// Imports point toward the engine, never out of it, and form no cycle.

/** What each layer may import, besides itself. A layer that lies inside another's folder is no part of it. */
const LAYERS = {
  'src/lib/engine': [],
  'src/lib/formats': ['src/lib/engine'],
  'src/lib/report': ['src/lib/engine', 'src/lib/formats'],
  'src/lib/sync': ['src/lib/engine'],
  'src/lib/storage': ['src/lib/engine', 'src/lib/formats', 'src/lib/sync'],
  'src/lib/sync/client': ['src/lib/engine', 'src/lib/formats', 'src/lib/sync', 'src/lib/storage'],
  'src/lib/server': ['src/lib/engine', 'src/lib/formats', 'src/lib/report', 'src/lib/sync'],
  'src/lib/ui': [
    'src/lib/engine',
    'src/lib/formats',
    'src/lib/report',
    'src/lib/sync',
    'src/lib/storage',
    'src/lib/sync/client',
    'workers'
  ],
  'src/cli': ['src/lib/engine', 'src/lib/formats', 'src/lib/report', 'src/lib/sync', 'src/lib/server'],
  workers: ['src/lib/engine', 'src/lib/formats', 'src/lib/report']
};

const filesOf = (layer) => {
  const inner = Object.keys(LAYERS).filter((other) => other.startsWith(`${layer}/`));
  return `^${inner.map((other) => `(?!${other}/)`).join('')}${layer}/`;
};

export default {
  forbidden: [
    {
      name: 'no-cycles',
      comment: 'A recursive component may import itself.',
      severity: 'error',
      from: { path: '^(.+)$' },
      to: { circular: true, pathNot: '^$1$' }
    },
    {
      name: 'resolvable',
      comment: 'An import that cannot be followed would slip past every other rule.',
      severity: 'error',
      from: {},
      to: { couldNotResolve: true, pathNot: '^(\\$app/|\\$env/|\\$service-worker|\\./\\$types)' }
    },
    ...Object.entries(LAYERS).map(([layer, allowed]) => ({
      name: `direction:${layer}`,
      severity: 'error',
      from: { path: filesOf(layer) },
      to: { path: '^(src|workers)/', pathNot: [layer, ...allowed].map(filesOf) }
    })),
    {
      name: 'engine-is-pure',
      severity: 'error',
      from: { path: '^src/lib/engine/' },
      to: { pathNot: ['^src/', 'node_modules/zod/'] }
    },
    {
      name: 'models-stand-apart',
      comment:
        'What they share is in physics or models/house, and what they take from NEAT in groundwork.ts.',
      severity: 'error',
      from: { path: '^src/lib/engine/models/(neat|cira|hourly|house)/' },
      to: { path: '^src/lib/engine/models/(neat|cira|hourly)/', pathNot: '^src/lib/engine/models/$1/' }
    },
    {
      name: 'measures-know-no-model',
      severity: 'error',
      from: { path: '^src/lib/engine/measures/' },
      to: { path: '^src/lib/engine/models/' }
    }
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.imports.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['svelte', 'import', 'browser', 'default']
    }
  }
};
