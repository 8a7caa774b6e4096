import type { Configuration } from 'electron-builder'
import { installElectronLibraries, isRoot } from './debian.ts'
import { installedOfficialElectron, installOfficialElectron } from './official.ts'
import { officialOrStandBy } from './stand-by/index.ts'

export interface Runtime {
  executable: string
  /** What the executable needs in its environment. */
  env: NodeJS.ProcessEnv
  /** What electron-builder must do differently to make a package for testing from this Electron. */
  packaging?: Configuration
}

/** Chromium refuses to start its sandbox as root. Everyone else keeps it. */
export const sandboxArguments: string[] = isRoot ? ['--no-sandbox'] : []

/** An Electron that can run the built app, fetched and given its system libraries if need be. */
export async function prepareRuntime(): Promise<Runtime> {
  // Editors built on Electron leave this in their terminals, and it turns Electron into plain Node.
  delete process.env.ELECTRON_RUN_AS_NODE
  const installed = installedOfficialElectron()
  const runtime = installed
    ? { executable: installed, env: {} }
    : await officialOrStandBy(installOfficialElectron)
  await installElectronLibraries(runtime.executable)
  return runtime
}
