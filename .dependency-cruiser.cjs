/** The packages that each package may import. The apps may import any package. */
const MAY_IMPORT = {
  score: [],
  edits: ['score'],
  merge: ['score', 'edits'],
  document: ['score', 'merge'],
  engraver: ['score'],
  playback: ['score'],
  formats: ['score', 'engraver', 'playback'],
  editor: ['score', 'edits', 'document'],
  sync: ['score', 'merge', 'document'],
};

/** The engraver's folders: what its stages share, and then the stages. Each may import only those before it. */
const ENGRAVER_ORDER = [
  'font',
  'display',
  'metrics',
  'kinds',
  'work',
  'part',
  'staves',
  'cell',
  'measure',
  'breaking',
  'system',
  'page',
];

const TESTS = '\\.test\\.ts$';
const forbid = (name, from, to) => ({ name, severity: 'error', from: { pathNot: TESTS, ...from }, to });

module.exports = {
  forbidden: [
    ...Object.entries(MAY_IMPORT).map(([name, allowed]) =>
      forbid(
        `${name}-imports-upstream-only`,
        { path: `^packages/${name}/src` },
        { path: '^(packages|apps)/', pathNot: `^packages/(${[name, ...allowed].join('|')})/` },
      ),
    ),
    ...ENGRAVER_ORDER.map((name, index) =>
      forbid(
        `engraver-${name}-imports-earlier-stages-only`,
        { path: `^packages/engraver/src/${name}/` },
        {
          path: '^packages/engraver/src/',
          pathNot: `^packages/engraver/src/(${ENGRAVER_ORDER.slice(0, index + 1).join('|')})/`,
        },
      ),
    ),
    forbid('page-and-server-stay-apart', { path: '^apps/(web|server)/' }, { path: '^apps/', pathNot: '^apps/$1/' }),
    forbid('yjs-stays-in-document-and-sync', { path: '^packages/(?!document|sync)' }, { path: '/node_modules/yjs/' }),
    // A file named for Node has a twin for browsers, which its package's `imports` choose.
    forbid(
      'packages-run-in-a-browser',
      { path: '^packages/[^/]+/src', pathNot: [TESTS, '-node\\.ts$'] },
      { dependencyTypes: ['core'] },
    ),
  ],
  options: {
    // Imports of types count too.
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '^(packages|apps)/[^/]+/(dist|node_modules)/' },
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
