import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** A layer imports from itself and from those before it. */
const LAYERS = [
  'support',
  'kernels',
  'linalg',
  'geometry',
  'mesh',
  'model',
  'fem',
  'analysis',
  'formats',
  'project',
  'engines',
  'host',
  'cli',
];

/** Modules of `core` that need nothing from Node, so that the window may run them. */
const PURE_MODULES = [
  'support/i18n',
  'support/catalogues',
  'support/errors',
  'model/',
  'host/api/',
  'support/arrays',
  'geometry/vec3',
  'mesh/mesh.ts',
  'mesh/shapes/',
];

const restrictImports = (files, pattern) => ({
  files,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns: [pattern] }] },
});

const layerRules = LAYERS.map((layer, index) =>
  restrictImports([`core/${layer}/**`], {
    regex: `^(\\.\\./)+(${[...LAYERS.slice(index + 1), 'renderer', 'electron'].join('|')})/`,
    message: `core/${layer} imports only from the layers beneath it; see docs/architecture.md.`,
  }),
);

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.strict,
  vue.configs['flat/essential'],
  { languageOptions: { globals: globals.node } },
  { files: ['renderer/**', 'test/e2e/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: typescript.parser } } },
  {
    files: ['{core,electron,renderer}/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      eqeqeq: 'error',
    },
  },
  layerRules,
  restrictImports(['renderer/**'], {
    regex: `^node:|/core/(?!${PURE_MODULES.join('|')})`,
    // vtk.js has folders named Core.
    caseSensitive: true,
    allowTypeImports: true,
    message: 'The window takes only types and pure modules from core.',
  }),
);
