import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, test } from 'vitest'
import { paperPlan } from '@core/experiments/paper'
import { ExperimentLedger } from '@main/experiments/ledger'
import { connector } from '@main/store/connection'
import { openStore } from '@main/store/open'
import { outcomesFor } from '../../src-core/experiments/plans'

const plan = paperPlan(10)
const outcomes = outcomesFor(plan)
let folder, db, ledger

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'triplematch-test-'))
  db = openStore(connector(), folder).db
  ledger = new ExperimentLedger(db)
})

afterEach(() => {
  db.close()
  rmSync(folder, { recursive: true })
})

test('an experiment that never ended reads as interrupted at the next start, with what it had', () => {
  const experiment = ledger.begin(plan)
  for (const outcome of outcomes.slice(0, 3)) {
    experiment.outcomes.push(outcome)
    ledger.save(experiment)
  }
  expect(ledger.list()).toMatchObject([{ status: 'running', isUnsaved: false }])
  const reopened = new ExperimentLedger(db).get(experiment.id)
  expect(reopened).toMatchObject({ status: 'interrupted', plan })
  expect(new Set(reopened.outcomes)).toEqual(new Set(outcomes.slice(0, 3)))
})

test('on a full disk the results stay in memory, and are stored once there is room', () => {
  const experiment = ledger.begin(plan)
  db.pragma('max_page_count = 1')
  experiment.outcomes.push(...outcomes)
  ledger.save(experiment)
  expect(ledger.list()).toMatchObject([{ isUnsaved: true }])
  expect(ledger.get(experiment.id).outcomes).toEqual(outcomes)

  db.pragma('max_page_count = 100000')
  ledger.save(Object.assign(experiment, { status: 'finished' }))
  expect(ledger.list()).toMatchObject([{ status: 'finished', isUnsaved: false }])
  expect(new ExperimentLedger(db).get(experiment.id).outcomes).toHaveLength(outcomes.length)
})

test('on a read-only disk experiments run all the same, and are kept apart', () => {
  db.pragma('query_only = ON')
  const [first, second] = [ledger.begin(plan), ledger.begin(plan)]
  ledger.save(Object.assign(first, { status: 'finished', outcomes }))
  expect(ledger.list()).toMatchObject([{ isUnsaved: true }, { isUnsaved: true }])
  expect(ledger.get(first.id).outcomes).toEqual(outcomes)
  expect(ledger.get(second.id).outcomes).toEqual([])
})
