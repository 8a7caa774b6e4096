import { execFileSync, spawnSync } from 'node:child_process'
import { basename, extname, join } from 'node:path'
import { pathToFileURL } from 'node:url'

export function hasLibreOffice() {
  return spawnSync('soffice', ['--version']).status === 0
}

/** Has LibreOffice open a file and save it in `format` under `folder`. Returns the new file's path. */
export function convert(path: string, format: string, folder: string) {
  const target = join(folder, 'converted')
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`
  execFileSync('soffice', [profile, '--headless', '--convert-to', format, '--outdir', target, path], {
    stdio: 'pipe',
  })
  return join(target, `${basename(path, extname(path))}.${format.split(':')[0]}`)
}
