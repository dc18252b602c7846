import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const NODE = { regex: '^node:|(^|/)disk/', message: 'Only src/cli and src/disk may need Node.' };
const VSCODE = { regex: '^vscode$', message: 'Only src/extension imports vscode.' };
const HOSTS = { regex: '(^|/)(cli|extension|webview)/', message: 'Nothing imports a host.' };

/** What the files may not import. The layers are in docs/architecture.md. */
const boundary = (files, ...patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});
const only = (regex, message) => ({ regex: `^(?!${regex})`, message });
const layers = (...names) => ({
  regex: `(^|/)(${names.join('|')})(/|$)`,
  message: 'That layer is above this one.',
});

export default defineConfig(
  globalIgnores(['dist', '.vscode-test']),
  js.configs.recommended,
  { files: ['**/*.mjs'], languageOptions: { globals: globals.node } },
  { files: ['test/**/*.mjs'], languageOptions: { globals: globals.browser } },
  { files: ['test/**/*.ts', '*.mts'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.ts', 'webview/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked, typescript.configs.stylisticTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  boundary(['src/**'], NODE, VSCODE, HOSTS),
  boundary(['src/core/*'], only('\\./', 'The core imports nothing outside itself.')),
  boundary(
    ['src/core/*/*'],
    only('\\./|\\.\\./(?!\\.)', 'The core imports nothing outside itself.'),
  ),
  boundary(['src/picture/**'], NODE, VSCODE, HOSTS, layers('script', 'protocol')),
  boundary(
    ['src/capture/**'],
    NODE,
    VSCODE,
    HOSTS,
    layers('script', 'firmware', 'picture', 'protocol'),
  ),
  boundary(['src/firmware/**'], NODE, VSCODE, HOSTS, layers('capture', 'picture', 'protocol')),
  boundary(['src/cli/**', 'src/disk/**'], VSCODE, HOSTS),
  boundary(['src/extension/**'], NODE, HOSTS),
  boundary(['webview/**'], NODE, VSCODE, HOSTS, layers('script', 'emulator', 'driver', 'device')),
);
