import { resolve } from 'node:path'
import { defineConfig } from 'vitest/config'
import { alias } from './scripts/bundling.ts'

export default defineConfig({
  resolve: { alias },
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/build-cli.ts',
    setupFiles: 'test/support/seed-properties.ts',
    env: { TRIPLEMATCH_WORKER_FOLDER: resolve('out/cli') },
    testTimeout: 120_000,
  },
})
