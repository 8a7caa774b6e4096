import { unzipSync } from 'fflate'
import { InputError } from '../../input-error'
import { MAX_FILE_BYTES } from '../../problem/model'
import { decodeUnicode } from '../../text/decode'
import { damaged } from './sheet'

/** Gives the text of a workbook's part by its path, or undefined if there is no such part. */
export type Parts = (path: string) => string | undefined

const partKey = (path: string): string => path.replaceAll('\\', '/').replace(/^\//, '').toLowerCase()

function unzip(
  bytes: Uint8Array,
  filter: NonNullable<Parameters<typeof unzipSync>[1]>['filter'],
): Uint8Array[] {
  try {
    return Object.values(unzipSync(bytes, { filter }))
  } catch (error) {
    throw error instanceof InputError ? error : damaged()
  }
}

/** Checks the sizes that the archive declares before unpacking anything; a part never unpacks past its own. */
export function openZip(bytes: Uint8Array): Parts {
  let total = 0
  unzip(bytes, ({ size, originalSize }) => {
    total += originalSize
    if (total > MAX_FILE_BYTES)
      throw new InputError(`it unpacks to more than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB.`)
    // Packing never makes a part much larger, so the declared size is false.
    if (size > 2 * originalSize + 1024) throw damaged()
    return false
  })
  return (path) => {
    const [part] = unzip(bytes, ({ name }) => partKey(name) === partKey(path))
    if (!part) return undefined
    const text = decodeUnicode(part)?.text
    if (!text?.trimEnd().endsWith('>')) throw damaged()
    return text
  }
}
