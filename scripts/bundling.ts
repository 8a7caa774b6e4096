// What the app's, the command line's and the tests' Vite configurations share.
import { readdirSync } from 'node:fs'
import { basename, resolve } from 'node:path'

export const alias: Record<string, string> = Object.fromEntries(
  ['core', 'engine', 'main', 'renderer'].map((name) => [`@${name}`, resolve(`src-${name}`)]),
)

/** Every `*.worker.ts` under a folder is an entry of its own, built beside the code that starts it. */
export function workerEntries(folder: string): Record<string, string> {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  return Object.fromEntries(
    files
      .filter((file) => file.endsWith('.worker.ts'))
      .map((file) => [basename(file, '.ts'), resolve(folder, file)]),
  )
}

/** One flat folder of CommonJS files, so that `__dirname` finds the workers from any chunk. */
export const flatCommonJs = {
  format: 'cjs',
  entryFileNames: '[name].cjs',
  chunkFileNames: '[name]-[hash].cjs',
} as const

/** The licences of the libraries in a bundle, written beside it. */
export const license = { fileName: 'THIRD-PARTY-LICENCES.md' }
