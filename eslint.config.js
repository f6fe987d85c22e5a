import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';
import { layers, SIMULATION } from './scripts/layers.js';

/** These differ in their last bits between JavaScript engines, or between runs. */
const UNPORTABLE_MATH =
  'random sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh pow exp expm1 log log2 log10 log1p hypot cbrt';
const HOST_GLOBALS =
  'window document navigator location localStorage globalThis process fetch crypto Date performance setTimeout setInterval requestAnimationFrame';

export default defineConfig(
  { ignores: ['dist', 'test-results'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { 'no-undef': 'off', eqeqeq: 'error' } },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { squidge: { rules: { layers } } },
    rules: {
      'squidge/layers': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  {
    files: SIMULATION.map((folder) => `src/${folder}/**`),
    rules: {
      'no-restricted-globals': [
        'error',
        ...HOST_GLOBALS.split(' ').map((name) => ({ name, message: 'The simulation knows no DOM and no clock.' })),
      ],
      'no-restricted-properties': [
        'error',
        ...UNPORTABLE_MATH.split(' ').map((property) => ({
          object: 'Math',
          property,
          message: 'It is not the same to the bit everywhere. Use src/math.',
        })),
      ],
      'no-restricted-syntax': [
        'error',
        { selector: '[operator="**"], [operator="**="]', message: 'It is not the same to the bit everywhere.' },
      ],
    },
  },
);
