import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { workerPath } from '../worker-path'

let compiled: Promise<WebAssembly.Module> | undefined

/** HiGHS, compiled once for the process: its threads share the code, and it stays optimised between solves. */
export function highsModule(): Promise<WebAssembly.Module> {
  return (compiled ??= (async () => {
    const path = createRequire(workerPath('solver')).resolve('highs/runtime')
    return WebAssembly.compile(await readFile(path))
  })())
}
