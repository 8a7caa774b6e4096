import { defineConfig } from 'vite'
import { alias, flatCommonJs, license, workerEntries } from './scripts/bundling.ts'

export default defineConfig({
  resolve: { alias },
  logLevel: 'warn',
  // HiGHS finds its WebAssembly beside its own script, so it alone stays outside the bundle.
  ssr: { noExternal: true, external: ['highs'] },
  build: {
    ssr: true,
    target: 'node18',
    license,
    outDir: 'out/cli',
    rolldownOptions: {
      input: { triplematch: 'src-cli/index.ts', ...workerEntries('src-engine') },
      output: flatCommonJs,
    },
  },
})
