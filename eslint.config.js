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

const ROOTS = Object.keys(SHARED);
const folders = new Set(ROOTS.flatMap(foldersOf).filter((folder) => folder !== 'registry'));

// Globs, because the rule would resolve each plain exception of each zone again for every file.
const featureZones = [...folders].map((folder) => ({
  target: ROOTS.map((root) => `${root}/${folder}`),
  from: Object.entries(SHARED).map(
    ([root, shared]) => `${root}/!(${[folder, ...shared].join('|')})/**`,
  ),
  // A part that few routes need may have an index of its own.
  except: [`${import.meta.dirname}/*/*/{,credit/}index.ts`],
  message: 'Import another feature through its index.ts.',
}));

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

const reactRules = next
  .flatMap(({ rules = {} }) => Object.keys(rules))
  .filter((rule) => !rule.startsWith('import/'));

export default defineConfig(
  globalIgnores(['.next/', 'dist/', 'contracts/', 'test-results/', 'next-env.d.ts']),
  js.configs.recommended,
  next,
  // Elsewhere they only cost time, and take Playwright's `use` for a hook.
  { ignores: REACT, rules: Object.fromEntries(reactRules.map((rule) => [rule, 'off'])) },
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
