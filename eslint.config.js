import js from '@eslint/js';
import vue from 'eslint-plugin-vue';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Each layer of the core may import only those before it. */
const LAYERS = [
  'geometry',
  'xml',
  'model',
  'document',
  'kbl',
  'package',
  'harness',
  'commands',
  'checks',
  'reports',
  'compare',
  'drawing',
  'formboard',
  'preview',
];
const SHELLS = ['bridge', 'node', 'main', 'preload', 'renderer', 'cli'];
const PLATFORM = '^(node:|electron$)';
const UI = '^(vue|pinia|d3-.*|reka-ui|three(/.*)?)$';

const folders = (names, way = '(\\.\\./)+') => `^${way}(${names.join('|')})(/|$)`;
function forbid(files, ...regexes) {
  const patterns = regexes.map((regex) => ({ regex, message: 'Imports point one way: see docs/architecture.md.' }));
  return { files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}
const shellsBut = (...allowed) => folders(SHELLS.filter((shell) => !allowed.includes(shell)));

export default defineConfig(
  { ignores: ['out', 'dist', 'test-results', '**/node_modules', '**/*.generated.ts'] },
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/essential'],
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['{src,scripts,bench}/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, extraFileExtensions: ['.vue'] } },
    // Pinia's actions are plain functions, and are passed around as such.
    rules: { '@typescript-eslint/unbound-method': 'off' },
  },
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: ts.parser } },
    rules: { 'vue/no-v-html': 'error' },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['src/core/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'process', 'Buffer', 'fetch'] },
  },
  forbid('src/core/*.ts', PLATFORM, UI, folders([...LAYERS, ...SHELLS], '(\\.\\.?/)+')),
  LAYERS.map((layer, i) => forbid(`src/core/${layer}/**`, PLATFORM, UI, folders([...LAYERS.slice(i + 1), ...SHELLS]))),
  forbid('src/bridge/**', PLATFORM, UI, shellsBut('bridge')),
  forbid('src/node/**', '^electron$', UI, shellsBut('node')),
  forbid('src/cli/**', '^electron$', UI, shellsBut('cli', 'node')),
  forbid('src/main/**', UI, shellsBut('main', 'node', 'bridge')),
  forbid('src/preload/**', '^node:', UI, shellsBut('preload', 'bridge')),
  forbid('src/renderer/**', PLATFORM, shellsBut('renderer', 'bridge')),
);
