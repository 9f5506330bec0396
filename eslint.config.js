import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import reactHooks from 'eslint-plugin-react-hooks'
import typescript from 'typescript-eslint'

const TESTS = ['**/*.test.ts', '**/testing/**', 'e2e/**']

const ELECTRON = { regex: '^electron$', message: 'Only main.ts and preload.ts may import Electron.' }
const RENDERER = { regex: '^(#renderer|react|@mantine)|/renderer/', message: 'This layer has no screens.' }
const NODE = { regex: '^(node:|better-sqlite3)', message: 'This layer has no file system or database.' }
const BACKEND = { regex: '^#backend|/electron/', message: 'Imports run renderer → shared ← electron.' }
const TEST_SUPPORT = { regex: '^#testing|/testing/', message: 'Test support is for tests.' }

/**
 * @param {string[]} files
 * @param {object[]} patterns
 * @returns {import('eslint').Linter.Config}
 */
function forbidImports(files, patterns) {
  return {
    files,
    ignores: TESTS,
    rules: {
      '@typescript-eslint/no-restricted-imports': ['error', { patterns: [...patterns, TEST_SUPPORT] }],
    },
  }
}

export default defineConfig(
  { ignores: ['dist', 'release', '.dev-library', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.recommendedTypeChecked,
  {
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: 'error',
      'no-undef': 'off', // The type checker does this better.
      'no-nested-ternary': 'error',
      'max-lines': ['error', { max: 300, skipBlankLines: true, skipComments: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  { files: ['renderer/**'], extends: [reactHooks.configs.flat.recommended] },
  forbidImports(['shared/**'], [ELECTRON, RENDERER, NODE, BACKEND]),
  forbidImports(['electron/**'], [{ ...ELECTRON, allowTypeImports: true }, RENDERER]),
  forbidImports(['electron/main.ts', 'electron/preload.ts'], [RENDERER]),
  forbidImports(['renderer/**'], [ELECTRON, NODE, { ...BACKEND, allowTypeImports: true }]),
  {
    files: TESTS,
    extends: [typescript.configs.disableTypeChecked],
    rules: {
      'max-lines': ['error', { max: 450, skipBlankLines: true, skipComments: true }],
      '@typescript-eslint/explicit-function-return-type': 'off',
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
  { files: ['**/*.js'], rules: { '@typescript-eslint/explicit-function-return-type': 'off' } },
)
