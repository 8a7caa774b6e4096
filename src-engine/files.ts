// Reading and writing users' files, for the app and the command line alike.
import { constants } from 'node:fs'
import { access, readFile, stat, writeFile } from 'node:fs/promises'
import writeFileAtomic from 'write-file-atomic'
import { InputError } from '@core/input-error'
import { checkFileSize } from '@core/problem/file/size'

const NOT_PERMITTED = 'it is read-only, open in another program, or in a folder that you may not use'
const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such folder',
  EISDIR: 'it is a folder',
  EACCES: NOT_PERMITTED,
  EPERM: NOT_PERMITTED,
  EBUSY: 'it is open in another program; close it there and try again',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'your disk quota is used up',
  ENAMETOOLONG: 'the name is too long',
}

function explained(error: unknown, failure: string): unknown {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? '']
  return cause ? new InputError(`${failure}: ${cause}.`) : error
}

export async function readUserFile(path: string): Promise<Uint8Array> {
  try {
    checkFileSize((await stat(path)).size, path)
    return await readFile(path)
  } catch (error) {
    throw explained(error, `${path} could not be read`)
  }
}

/** Writes the whole file or leaves the old one as it was. */
export async function writeUserFile(path: string, content: string | Uint8Array): Promise<void> {
  const data = typeof content === 'string' ? content : Buffer.from(content)
  try {
    const present = await stat(path).catch(() => null)
    // A pipe or a device, such as /dev/stdout, must be written to and not replaced.
    if (present && !present.isFile()) return await writeFile(path, data)
    if (present) {
      // Renaming over a file takes no notice of its being read-only.
      if (!(present.mode & 0o222)) throw new InputError(`${path} could not be written: it is read-only.`)
      await access(path, constants.W_OK)
    }
    await writeFileAtomic(path, data)
  } catch (error) {
    throw explained(error, `${path} could not be written`)
  }
}
