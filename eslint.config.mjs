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

/** Each layer with those that it may import. */
const LAYERS = {
  core: [],
  picture: ['core'],
  capture: ['core'],
  script: ['core', 'glyphs'],
  firmware: ['core', 'script'],
  glyphs: ['core', 'script', 'firmware', 'export'], // which is also a folder of its own

  export: ['core', 'script', 'firmware', 'glyphs'],
};
const notFrom = (names) => ({
  regex: `(^|/)(\\.\\.|src)/(${names.join('|')})`,
  message: 'This layer may not import that one.',
});
const layer = (name) => {
  const others = Object.keys(LAYERS).filter(
    (other) => other !== name && !LAYERS[name].includes(other),
  );
  return boundary(
    [`src/${name}/**`],
    NODE,
    VSCODE,
    HOSTS,
    notFrom([...others.map((other) => `${other}/`), 'protocol']),
  );
};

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
  Object.keys(LAYERS).map(layer),
  boundary(['src/core/*'], only('\\./', 'The core imports nothing outside itself.')),
  boundary(
    ['src/core/*/*'],
    only('\\./|\\.\\./(?!\\.)', 'The core imports nothing outside itself.'),
  ),
  boundary(['src/cli/**', 'src/disk/**'], VSCODE, HOSTS),
  boundary(['src/extension/**'], NODE, HOSTS),
  boundary(
    ['webview/**'],
    NODE,
    VSCODE,
    HOSTS,
    notFrom(['script', 'firmware', 'export', 'core/emulator', 'core/driver', 'core/device']),
  ),
);
