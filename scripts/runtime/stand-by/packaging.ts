import { copyFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import type { Configuration } from 'electron-builder'
import { STAND_BY_VERSION } from './electron.ts'

/** For `npm run test:package` alone. No installer is ever made from this. */
export function standByPackaging(electronFolder: string, sqliteBinding: string): Configuration {
  return {
    electronDist: electronFolder,
    electronVersion: STAND_BY_VERSION,
    // This Electron is older than the fuse.
    electronFuses: { grantFileProtocolExtraPrivileges: undefined },
    afterPack: ({ appOutDir }) => {
      const resources = join(appOutDir, 'resources')
      rmSync(join(resources, 'app'), { recursive: true })
      copyFileSync(sqliteBinding, join(resources, 'app.asar.unpacked/out/main/native/linux-x64.node'))
    },
  }
}
