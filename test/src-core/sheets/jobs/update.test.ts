import { expect, test } from 'vitest'
import { applyEdits } from '@core/problem/apply-edits'
import type { Problem } from '@core/problem/model'
import { previewImport } from '@core/sheets/jobs/preview/preview'
import type { PreviewRequest } from '@core/sheets/jobs/preview/preview'
import type { SheetChoices } from '@core/sheets/jobs/types'
import { EXAMS_CSV, STAFF_CSV, importedJob, memberCalled } from '../../../support/jobs'
import { membersOf } from '../../../support/sheets'

const FILES = { 'exams.csv': EXAMS_CSV, 'staff.csv': STAFF_CSV }
const june = (answers = {}) => importedJob(FILES, { answers }).problem

function previewOf(
  files: Record<string, string>,
  options: Partial<PreviewRequest>,
  choices: SheetChoices[] = [],
) {
  const given = Object.entries(files).map(([name, text]) => ({
    name,
    bytes: new TextEncoder().encode(text),
    choices,
  }))
  return previewImport({ files: given, region: 'en-GB', ...options })
}

/** As the window does it: by the preview's edits. */
function updated(base: Problem, files: Record<string, string>, options: Partial<PreviewRequest> = {}) {
  const outcome = previewOf(files, { base, ...options }).outcome!
  const problem = structuredClone(base)
  applyEdits(problem, outcome.edits)
  return { ...outcome, problem }
}

test('the same sheets change nothing', () => {
  const { edits, changes } = updated(june({ 'per-day': '1', length: '90' }), FILES)
  expect([edits, changes]).toEqual([[], { added: [], changed: [], removed: [] }])
})

test('new absences are added to the earlier ones, unless they are to replace them', () => {
  const sick = { 'sick.csv': 'Name,Days off\nAna Silva,14/06/2027\n"Costa, Rui",16/06/2027' }
  const { problem, changes, keepsAbsences, missing } = updated(june(), sick)
  expect(memberCalled(problem, 'Ana Silva').away).toEqual([['2027-06-14T00:00', '2027-06-16T00:00']])
  expect(memberCalled(problem, 'Eva Novak').away).toHaveLength(2)
  expect([keepsAbsences, missing]).toEqual([true, []])
  expect(changes).toEqual({
    added: ['Ana Silva is away on Mon 14 Jun 2027.', 'Rui Costa is away on Wed 16 Jun 2027.'],
    ...{ changed: [], removed: [] },
  })
  expect(updated(june(), sick, { replacesAbsences: true }).changes?.removed).toEqual([
    'Ana Silva is no longer away on Tue 15 Jun 2027.',
  ])
})

test("a new member gets the list's usual limit", () => {
  const staff = { 'staff.csv': `${STAFF_CSV}\nZoe Park,Art,,zoe@example.org` }
  expect(memberCalled(updated(june({ most: '6' }), staff).problem, 'Zoe Park').capacity).toBe(6)
  expect(memberCalled(updated(june(), staff).problem, 'Zoe Park')).toMatchObject({
    capacity: Infinity,
    share: 1,
  })
})

test("a new member of a plain table gets the list's usual limit too", () => {
  const grid = 'Tutor,Art,Law\nAna,x,\nRui,,x'
  const base = importedJob({ 'fits.csv': grid }, { answers: { 'limit-a': '3' } }).problem
  expect(memberCalled(updated(base, { 'fits.csv': `${grid}\nZoe,x,x` }).problem, 'Zoe').capacity).toBe(3)
})

test('what is added, changed and removed is listed, and nobody is removed unasked', () => {
  const exams = EXAMS_CSV.replace(
    'Optics,Physics,14/06/2027,13:30,Library,25,1',
    'Optics,Physics,15/06/2027,13:30,Gym,25,2',
  ).replace('Geometry', 'Calculus')
  const base = june({ length: '90', 'per-day': '1' })
  const kept = updated(base, { 'exams.csv': exams })
  expect(kept.changes).toEqual({
    added: ['New in Exams: Calculus.'],
    changed: [
      'Optics: the time is now Tue 15 Jun 2027, 13:30 to 15:00 (it was Mon 14 Jun 2027, 13:30 to 15:00).',
      'Optics: Room is now "Gym" (it was "Library").',
      'Optics: Invigilators needed is now "2" (it was "1").',
    ],
    removed: [],
  })
  expect(kept.missing).toEqual([
    'These sheets do not list Geometry among the exams. Unless removed, that one stays in the plan.',
  ])
  expect([memberCalled(kept.problem, 'Calculus').end, kept.problem.rules]).toEqual([
    '2027-06-16T15:00',
    base.rules,
  ])
  base.pins = [[0, 4, 0]]
  const cleared = updated(base, { 'exams.csv': exams }, { clearMissing: true })
  expect(membersOf(cleared.problem)[1]).not.toContain('Geometry')
  expect(cleared.changes?.removed).toEqual(['No longer in Exams: Geometry.', '1 pin: (Ana Silva, Geometry).'])
})

test("what was said of a sheet holds for next week's version of it", () => {
  const week = (day: number) =>
    `Paper,Date,Start,End,Crew\nArt,${day}/06/2027,9:00,11:00,3\nLaw,${day}/06/2027,13:00,15:00,2`
  const { remembered } = previewOf({ 'week 1.csv': week(14) }, {}, [{ columns: { 4: 'need' } }])
  const summaryWith = (options: Partial<PreviewRequest>) =>
    previewOf({ 'week 2.csv': week(21) }, options).outcome?.summary
  expect(summaryWith({ remembered })).toContain('need 5 invigilators')
  expect(summaryWith({})).toContain('need 2 invigilators')
})

test("another job's sheets are not taken for an update, and a sheet of new staff is", () => {
  const vivas = {
    'students.csv': 'Student,Supervisor\nSam,Dr Lind\nKim,Dr Bose',
    'free.csv': 'Examiner,Mon 09:00,Tue 09:00\nDr Lind,x,\nDr Bose,x,x',
  }
  expect(updated(june(), vivas).isUnrelated).toBe(true)
  expect(updated(june(), { 'new staff.csv': 'Name,Subject\nZoe Park,Art\nLi Wei,Law' }).isUnrelated).toBe(
    false,
  )
})
