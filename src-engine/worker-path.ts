import { join } from 'node:path'

/** The built file of `<name>.worker.ts`. Code that runs unbundled names the folder in the environment. */
export function workerPath(name: string): string {
  return join(process.env.TRIPLEMATCH_WORKER_FOLDER ?? __dirname, `${name}.worker.cjs`)
}
