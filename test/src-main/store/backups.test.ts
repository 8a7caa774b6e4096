import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeEach, expect, it } from 'vitest'
import { randomProblem } from '@core/problem/generate'
import { backUp, backUpBeforeMigration, backupFolder, listBackups } from '@main/store/backups'
import { connector } from '@main/store/connection'
import type { Database } from '@main/store/connection'
import { openStore } from '@main/store/open'
import { listProblems } from '@main/store/problem-reads'
import { insertProblem } from '@main/store/problem-writes'
import { sampleProblem, temporaryFolder } from '../../support/sample-database'

const connect = connector()
const inJune = (day: number, hour: number) => new Date(2026, 5, day, hour).getTime()
let folder: string
let db: Database

beforeEach(({ onTestFinished }) => {
  folder = temporaryFolder(onTestFinished)
  db = openStore(connect, folder).db
  return () => void db.close()
})

it('keeps the newest three, the last of each of seven working days, and those made before a migration', async () => {
  backUpBeforeMigration(db, folder)
  writeFileSync(join(backupFolder(folder), 'my own copy.sqlite'), '')
  for (const day of [1, 2, 3, 4, 5, 8, 9, 10, 22])
    for (const hour of [9, 11, 13, 15]) await backUp(db, folder, inJune(day, hour))

  const backups = listBackups(folder)
  expect(backups.filter(({ permanent }) => !permanent).map(({ time }) => time)).toEqual([
    ...[15, 13, 11].map((hour) => inJune(22, hour)),
    ...[10, 9, 8, 5, 4, 3].map((day) => inJune(day, 15)),
  ])
  expect(backups.filter(({ permanent }) => permanent)).toHaveLength(1)
  expect(readdirSync(backupFolder(folder))).toHaveLength(backups.length + 1)
})

it('makes a sound backup while edits go on', async () => {
  insertProblem(db, randomProblem({ size: 1500, density: 0.5, seed: 1 }))
  let edits = 0
  let editing = setImmediate(function edit() {
    insertProblem(db, sampleProblem())
    if (++edits < 10) editing = setImmediate(edit)
  })
  await backUp(db, folder)
  clearImmediate(editing)

  const backup = connect(listBackups(folder)[0].path, { readonly: true })
  expect(edits).toBe(10)
  expect(backup.pragma('integrity_check', { simple: true })).toBe('ok')
  expect(listProblems(backup)).toEqual(listProblems(db))
  backup.close()
})

it('leaves nothing of a backup that was cut short, and keeps the earlier ones', async () => {
  await backUp(db, folder, 1000)
  const earlier = readdirSync(backupFolder(folder))
  insertProblem(db, randomProblem({ size: 1500, density: 0.5, seed: 1 }))
  const cutShort = backUp(db, folder, 2000)
  setImmediate(() => setImmediate(() => db.close()))
  await expect(cutShort).rejects.toThrow()
  expect(readdirSync(backupFolder(folder))).toEqual(earlier)
})
