import {
  chmodSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { readUserFile, writeUserFile } from '@engine/files'

const folder = mkdtempSync(join(tmpdir(), 'triplematch-files-'))
afterAll(() => rmSync(folder, { recursive: true }))

test('a file is replaced whole, and a read-only one is left as it was', async () => {
  const path = join(folder, 'out.csv')
  await writeUserFile(path, 'first')
  await writeUserFile(path, new TextEncoder().encode('second'))
  chmodSync(path, 0o444)
  await expect(writeUserFile(path, 'third')).rejects.toThrow('out.csv could not be written: it is read-only')
  expect(readFileSync(path, 'utf8')).toBe('second')
  expect(readdirSync(folder)).toEqual(['out.csv'])
})

test('what cannot be read or written is named with its cause', async () => {
  await expect(writeUserFile(join(folder, 'no', 'out.csv'), '')).rejects.toThrow('no such file or folder')
  await expect(readUserFile(folder)).rejects.toThrow('it is a folder')
  const huge = join(folder, 'huge.json')
  writeFileSync(huge, '')
  truncateSync(huge, 201 * 2 ** 20)
  await expect(readUserFile(huge)).rejects.toThrow('is 201 MB; the limit is 200 MB')
})
