import { cpSync } from 'node:fs'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'
import type { Plugin } from 'vite'
import { alias, flatCommonJs, license, workerEntries } from './scripts/bundling.ts'

/** better-sqlite3's JavaScript is bundled; its native files go beside the bundle. */
const sqliteBinaries: Plugin = {
  name: 'sqlite-binaries',
  writeBundle: ({ dir }) =>
    cpSync('node_modules/better-sqlite3/prebuilds', `${dir}/native`, { recursive: true }),
}

export default defineConfig({
  main: {
    resolve: { alias },
    plugins: [sqliteBinaries],
    build: {
      target: 'node18',
      license,
      rolldownOptions: {
        input: {
          index: 'src-main/index.ts',
          utility: 'src-main/tasks/utility.ts',
          ...workerEntries('src-engine'),
        },
        output: flatCommonJs,
      },
    },
  },
  preload: {
    build: {
      target: 'node18',
      rolldownOptions: { input: { preload: 'src-main/preload.ts' }, output: flatCommonJs },
    },
  },
  renderer: {
    root: 'src-renderer',
    resolve: { alias },
    plugins: [vue()],
    build: {
      target: 'chrome114',
      license,
      outDir: 'out/renderer',
      minify: true,
      // The content policy allows no data: URLs for fonts or scripts.
      assetsInlineLimit: 0,
      rolldownOptions: { input: 'src-renderer/index.html' },
    },
  },
})
