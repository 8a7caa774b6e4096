import { InputError } from '../../input-error'
import { MAX_FILE_BYTES } from '../model'

/** Call with the size on disk, before reading the file. */
export function checkFileSize(byteLength: number, fileName: string): void {
  const megabytes = (bytes: number): string => `${Math.ceil(bytes / 2 ** 20)} MB`
  if (byteLength > MAX_FILE_BYTES)
    throw new InputError(
      `${fileName} is ${megabytes(byteLength)}; the limit is ${megabytes(MAX_FILE_BYTES)}.`,
    )
}
