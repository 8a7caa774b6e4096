import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { outputOf, ScriptError, step } from '../commands.ts'

const ELECTRON_PACKAGES = [
  'libgtk-3-0',
  'libnss3',
  'libasound2',
  'libgbm1',
  'libxss1',
  'libxtst6',
  'fonts-dejavu-core',
]

export const isRoot: boolean = process.getuid?.() === 0

export async function installElectronLibraries(executable: string): Promise<void> {
  if (process.platform !== 'linux') return
  // Someone whose desktop already runs Electron is not sent to fetch an administrator.
  if (!isRoot && !(await outputOf('ldd', [executable])).includes('not found')) return
  await installPackages(ELECTRON_PACKAGES)
}

/** Installs the package of each command that is not on the PATH. */
export async function installCommands(packageByCommand: Record<string, string>): Promise<void> {
  const missing = Object.keys(packageByCommand).filter((command) => !isOnPath(command))
  if (missing.length === 0) return
  if (!isOnPath('apt-get')) throw new ScriptError(`Install ${missing.join(' and ')}, then try again.`)
  await installPackages(missing.map((command) => packageByCommand[command]))
}

async function installPackages(names: string[]): Promise<void> {
  if (!isOnPath('apt-get')) return
  const installed = await installedPackages()
  const missing = names.filter((name) => !installed.has(name))
  if (missing.length === 0) return
  if (!isRoot) {
    const command = `sudo apt-get update && sudo apt-get install ${(await currentNames(missing)).join(' ')}`
    throw new ScriptError(`Some system packages are missing. Run this, then try again:\n\n  ${command}\n`)
  }
  await step(`Installing system packages: ${missing.join(', ')}`, async () => {
    // One unreachable source, or another update under way, need not stop the install.
    await aptGet(['update']).catch(() => {})
    await aptGet(['install', '--yes', '--no-install-recommends', ...(await currentNames(missing))])
  })
}

function aptGet(args: string[]): Promise<string> {
  return outputOf('apt-get', ['-o', 'DPkg::Lock::Timeout=600', ...args], {
    env: { DEBIAN_FRONTEND: 'noninteractive' },
  })
}

async function installedPackages(): Promise<Set<string>> {
  const table = await outputOf('dpkg-query', ['--show', '--showformat=${db:Status-Status} ${Package}\\n'])
  return new Set([...table.matchAll(/^installed (\S+?)(?:t64)?$/gm)].map((match) => match[1]))
}

/** Debian 13 and Ubuntu 24.04 added "t64" to the names of some libraries. */
async function currentNames(names: string[]): Promise<string[]> {
  const known = new Set((await outputOf('apt-cache', ['pkgnames', 'lib'])).split('\n'))
  return names.map((name) => (known.has(`${name}t64`) ? `${name}t64` : name))
}

function isOnPath(command: string): boolean {
  return (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, command)))
}
