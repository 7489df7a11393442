import js from '@eslint/js';
import vue from 'eslint-plugin-vue';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

// The rules on imports are in .dependency-cruiser.js.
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
  {
    files: ['src/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...[
          "FunctionDeclaration[returnType.typeAnnotation.typeName.name='Task']:not([id.name=/(^t|T)ask$/])",
          "MethodDefinition[value.returnType.typeAnnotation.typeName.name='Task']:not([key.name=/(^t|T)ask$/])",
          "VariableDeclarator[init.returnType.typeAnnotation.typeName.name='Task']:not([id.name=/(^t|T)ask$/])",
        ].map((selector) => ({ selector, message: 'The name of a function that returns a Task ends in "Task".' })),
      ],
    },
  },
);
