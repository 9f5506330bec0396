import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['{shared,electron,renderer,scripts}/**/*.test.ts'],
    setupFiles: ['electron/testing/setup.ts'],
    silent: 'passed-only',
    // Limits against hangs only: tests use real files and processes, often on a busy machine.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
})
