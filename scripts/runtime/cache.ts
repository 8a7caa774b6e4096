import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs'
import { homedir } from 'node:os'
import { join, resolve } from 'node:path'

const DRAFT_PREFIX = 'draft-'
const ABANDONED_AFTER_MS = 6 * 60 * 60 * 1000

/** Outside the checkout, so that it outlives `npm ci` and serves every clone. */
export function cacheFolder(): string {
  const { TRIPLEMATCH_CACHE_FOLDER, XDG_CACHE_HOME } = process.env
  const folder = TRIPLEMATCH_CACHE_FOLDER || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'triplematch')
  mkdirSync(folder, { recursive: true })
  return resolve(folder)
}

/**
 * The cache's folder of this name, made first if it is not there. `make` works in a private draft folder and
 * names the folder to keep, which enters the cache by one rename. So an entry is whole or absent, whether a
 * run is interrupted or races another.
 */
export async function cached(name: string, make: (draft: string) => Promise<string>): Promise<string> {
  const entry = join(cacheFolder(), name)
  if (existsSync(entry)) return entry
  removeAbandonedDrafts()
  const draft = mkdtempSync(join(cacheFolder(), DRAFT_PREFIX))
  try {
    renameSync(await make(draft), entry)
  } catch (error) {
    const anotherRunWon = existsSync(entry)
    if (!anotherRunWon) throw error
  } finally {
    rmSync(draft, { recursive: true, force: true })
  }
  return entry
}

export function changedWithin(path: string, milliseconds: number): boolean {
  const stats = statSync(path, { throwIfNoEntry: false })
  return stats !== undefined && Date.now() - stats.mtimeMs < milliseconds
}

function removeAbandonedDrafts(): void {
  for (const name of readdirSync(cacheFolder())) {
    const path = join(cacheFolder(), name)
    if (name.startsWith(DRAFT_PREFIX) && !changedWithin(path, ABANDONED_AFTER_MS)) {
      rmSync(path, { recursive: true, force: true })
    }
  }
}
