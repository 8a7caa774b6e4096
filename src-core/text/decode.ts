export interface DecodedText {
  text: string
  encoding: string
}

const UTF8_MARK = [0xef, 0xbb, 0xbf]
const PIECE_BYTES = 2 ** 15

/** UTF-16 shows in its byte-order mark, or else in the zero byte of each Latin letter. */
function utf16Variant(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  const sample = bytes.subarray(0, 1024)
  const zeros = [0, 0]
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0))
  if (Math.max(...zeros) <= Math.max(sample.length / 16, 4 * Math.min(...zeros))) return null
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be'
}

/** Reads UTF-8 or UTF-16, with or without a byte-order mark. Null when the bytes are neither. */
export function decodeUnicode(bytes: Uint8Array): DecodedText | null {
  const encoding = utf16Variant(bytes) ?? 'utf-8'
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), encoding }
  } catch {
    return null
  }
}

export const isContinuationByte = (byte: number): boolean => (byte & 0xc0) === 0x80

/** The bytes after any byte-order mark, if they are UTF-8. Checked in pieces, so that no long string is made. */
export function validUtf8(bytes: Uint8Array): Uint8Array | null {
  if (utf16Variant(bytes)) return null
  const decoder = new TextDecoder('utf-8', { fatal: true })
  try {
    for (let start = 0, end = 0; start < bytes.length; start = end) {
      end = start + PIECE_BYTES
      while (isContinuationByte(bytes[end])) end++
      decoder.decode(bytes.subarray(start, end))
    }
  } catch {
    return null
  }
  return bytes.subarray(UTF8_MARK.every((byte, at) => bytes[at] === byte) ? UTF8_MARK.length : 0)
}

/** Streams, since otherwise some Node versions read Windows-1252 as Latin-1 and lose the euro sign. */
export function decodeAs(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding)
  return decoder.decode(bytes, { stream: true }) + decoder.decode()
}
