const js = require('@eslint/js');
const { defineConfig } = require('eslint/config');
const reactHooks = require('eslint-plugin-react-hooks');
const globals = require('globals');
const typescript = require('typescript-eslint');

/** Imports point one way, from the last of these layers to the first. */
const LAYERS = [
  ['hydraulics'],
  ['quantities'],
  ['catalog'],
  ['messages'],
  ['functions', 'audit'],
  ['library', 'taskpane', 'cli'],
];

const layerRules = LAYERS.slice(0, -1).map((layer, index) => ({
  files: layer.map((folder) => `src/${folder}/**`),
  rules: {
    '@typescript-eslint/no-restricted-imports': [
      'error',
      {
        patterns: LAYERS.slice(index + 1)
          .flat()
          .map((folder) => ({
            regex: `^(\\.\\./)+${folder}(/|$)`,
            allowTypeImports: layer.includes('messages'),
          })),
      },
    ],
  },
}));

module.exports = defineConfig(
  { ignores: ['dist', 'lib', 'coverage'] },
  js.configs.recommended,
  { rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: 'error' } },
  { files: ['**/*.js'], languageOptions: { sourceType: 'commonjs', globals: globals.node } },
  { files: ['test/**'], languageOptions: { globals: { ...globals.jest, ...globals.browser } } },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommended],
    plugins: { 'react-hooks': reactHooks },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
    },
  },
  layerRules,
);
