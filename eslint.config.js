import js from '@eslint/js';
import next from 'eslint-config-next/core-web-vitals';
import { defineConfig, globalIgnores } from 'eslint/config';
import { readdirSync } from 'node:fs';
import { builtinModules } from 'node:module';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.ts', '**/*.spec.ts', '**/testing/**', 'e2e/{support,screenshots}/**'];

const REACT = ['{app,components,context}/**/*.{ts,tsx}'];

/** Each layer may import only those after it. */
const LAYERS = ['app', 'components', 'context', 'lib', 'config'];
const NODE_ONLY = ['bench', 'cli', 'e2e', 'localnet', 'scripts'];

/** Folders of `lib` and `components` that are shared. Every other folder there is a feature. */
const SHARED = {
  lib: [
    'actions',
    'amount',
    'chain',
    'deploy',
    'ibc',
    'json',
    'overview',
    'registry',
    'search',
    'settings',
    'storage',
    'testing',
    'text',
    'tx',
    'wallet',
  ],
  components: ['actions', 'chain', 'ibc', 'shell', 'tx', 'ui'],
};

const foldersOf = (root) =>
  readdirSync(new URL(root, import.meta.url), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name);

const layerZones = LAYERS.map((layer, position) => ({
  target: layer,
  from: [...LAYERS.slice(0, position), ...NODE_ONLY],
  message: `Imports run one way: ${LAYERS.join(' → ')}.`,
}));

const featureZones = Object.entries(SHARED).flatMap(([root, shared]) =>
  foldersOf(root)
    .filter((folder) => !shared.includes(folder))
    .map((feature) => ({
      // One glob: the rule goes through every target of every zone for each file.
      target: `{${Object.keys(SHARED).join(',')}}/!(${feature}|registry)/**`,
      from: `${root}/${feature}`,
      // A part that few routes need may have an index of its own.
      except: ['./index.ts', './credit/index.ts'],
      message: 'Import another feature through its index.ts.',
    })),
);

const zones = [
  ...layerZones,
  ...featureZones,
  {
    target: ['cli', 'localnet'],
    from: ['app', 'components', 'context'],
    message: 'The command and the local network use lib and config only.',
  },
  {
    target: 'components/ui',
    from: ['context', 'lib', 'config'],
    message: 'components/ui knows nothing of chains.',
  },
];

/**
 * Of Next's two resolvers, the first fails on every `@/` import, slowly, before the second finds it.
 * Its React rules are kept to the folders that have React.
 */
const nextConfigs = next.flatMap(({ rules = {}, settings, ...config }) => {
  const pick = (record, keep) =>
    Object.fromEntries(Object.entries(record).filter(([key]) => keep(key)));
  const isGeneral = (rule) => rule.startsWith('import/');
  const resolvers = settings?.['import/resolver'];
  if (!resolvers)
    return Object.keys(rules).length > 0 ? { ...config, files: REACT, rules } : config;
  return [
    {
      ...config,
      settings: {
        ...settings,
        'import/resolver': pick(resolvers, (name) => name.includes('typescript')),
      },
      rules: pick(rules, isGeneral),
    },
    { files: REACT, rules: pick(rules, (rule) => !isGeneral(rule)) },
  ];
});

export default defineConfig(
  globalIgnores(['.next/', 'dist/', 'contracts/', 'test-results/', 'next-env.d.ts']),
  js.configs.recommended,
  nextConfigs,
  typescript.configs.strict,
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [typescript.configs.strictTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/consistent-type-assertions': ['error', { assertionStyle: 'never' }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
      'import/no-restricted-paths': ['error', { zones }],
    },
  },
  {
    files: ['lib/**', 'config/**'],
    ignores: TESTS,
    rules: {
      'no-restricted-globals': ['error', 'Buffer', 'process'],
      'no-restricted-imports': [
        'error',
        {
          paths: [...builtinModules, 'react', 'react-dom', 'next'],
          patterns: ['node:*', 'next/*', '@tanstack/*'],
        },
      ],
    },
  },
);
