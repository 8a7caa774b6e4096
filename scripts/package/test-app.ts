// Packs the built app as a release would, outside the checkout, and runs end-to-end tests against it.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'electron-builder'
import type { Configuration } from 'electron-builder'
import release from '../../electron-builder.config.ts'
import manifest from '../../package.json' with { type: 'json' }
import { inTemporaryFolder, run, script } from '../commands.ts'
import { withDisplay } from '../runtime/display.ts'
import { prepareRuntime } from '../runtime/index.ts'

const SPECS = ['main-job.spec.ts', 'package.spec.ts']
const EXECUTABLES: Record<string, string> = {
  linux: release.linux.executableName,
  win32: `${manifest.productName}.exe`,
  darwin: join(`${manifest.productName}.app`, 'Contents', 'MacOS', manifest.productName),
}

/** Gives the path of the packaged executable. */
async function pack(output: string, changes: Configuration = {}): Promise<string> {
  const config: Configuration = {
    ...release,
    ...changes,
    directories: { ...release.directories, output },
    // Playwright drives the main process through its inspector.
    electronFuses: {
      ...release.electronFuses,
      ...changes.electronFuses,
      enableNodeCliInspectArguments: true,
    },
  }
  await build({ config, dir: true, [process.arch]: true })
  const unpacked = readdirSync(output).find((name) => /^(linux|win|mac)/.test(name))!
  return join(output, unpacked, EXECUTABLES[process.platform])
}

await script(async () => {
  const { packaging } = await prepareRuntime()
  return inTemporaryFolder(async (folder) => {
    // A space in the path, as on most people's machines.
    const executable = await pack(join(folder, 'packaged app'), packaging)
    return withDisplay((display) =>
      run('playwright', ['test', ...SPECS], { env: { ...display, TRIPLEMATCH_PACKAGED_APP: executable } }),
    )
  })
})
