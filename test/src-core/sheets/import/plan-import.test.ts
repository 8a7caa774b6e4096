import { describe, expect, test } from 'vitest'
import { applyEdits } from '@core/problem/apply-edits'
import { changesBetween } from '@core/sheets/jobs/preview/changes'
import { findNearMisses } from '@core/sheets/import/lists/near-misses'
import { imported, membersOf, pairsOf, planOf } from '../../../support/sheets'

const AB = 'Tutor,Art,Logic\nAna,x,\nRui,x,x'
const BC = 'Exam,Mon,Tue\nArt,x,\nLogic,,x'
const CA = 'Slot,Rui,Ana\nTue,x,\nMon,x,x'

describe('tables are tied to lists by their names', () => {
  test.each([[[BC, CA]], [[CA, BC]]])('in any order and either way round', ([second, third]) => {
    const { problem, summary } = imported({ 'one.csv': AB, 'two.csv': second, 'three.csv': third })
    expect(summary).toBe('2 tutors, 2 exams, 2 slots, 8 allowed pairs')
    expect(pairsOf(problem, 'bc')).toBe('Art: Mon | Logic: Tue')
    expect(pairsOf(problem, 'ac')).toMatch(/^Ana: Mon \| Rui: (Mon, Tue|Tue, Mon)$/)
  })

  test('a list of members may come first', () => {
    const { problem } = imported({ 'slots.csv': 'Name,Capacity\nMon,4\nTue,5', 'one.csv': AB, 'two.csv': BC })
    expect(problem.lists[2].members.map(({ capacity }) => capacity)).toEqual([4, 5])
  })

  test('a table that is not given allows every pair, with a notice', () => {
    const { problem, notices } = imported({ 'one.csv': AB, 'two.csv': BC })
    expect(pairsOf(problem, 'ac')).toBe('Ana: Mon, Tue | Rui: Mon, Tue')
    expect(notices).toBe('No table was given for Tutors and Slots, so every pair is allowed.')
  })

  test('lists take their names from the files where no heading gives them', () => {
    const { problem } = imported({
      'tutors-exams.csv': AB.replace('Tutor', ''),
      'rooms_exams.csv': BC.replace('Exam', ''),
    })
    expect(problem.lists.map(({ name }) => name)).toEqual(['Tutors', 'Exams', 'Rooms'])
  })

  test('numbered lists are told apart by their lengths', () => {
    const { problem } = imported({
      'one.csv': ',1,2,3\n1,1,0,0\n2,0,1,1',
      'two.csv': ',1,2\n1,1,0\n2,0,1\n3,0,1\n4,1,0',
      'three.csv': ',1,2,3,4\n1,1,0,0,0\n2,0,0,1,0\n3,0,0,0,1',
    })
    expect([pairsOf(problem, 'ac'), pairsOf(problem, 'bc')]).toEqual([
      '1: 1, 4 | 2: 2, 3',
      '1: 1 | 2: 3 | 3: 4',
    ])
  })

  test('two lists of the same people are told apart by their headings', () => {
    const { problem } = imported({
      'one.csv': 'Student,Supervisor\nSam,Ana\nKim,Rui',
      'two.csv': 'Marker,Supervisor\nAna,Rui\nRui,Ana',
      'three.csv': 'Student,Marker\nSam,Rui\nKim,Ana\nKim,Rui',
    })
    expect([pairsOf(problem, 'bc'), pairsOf(problem, 'ac')]).toEqual([
      'Ana: Rui | Rui: Ana',
      'Sam: Rui | Kim: Ana, Rui',
    ])
  })

  test('where nothing tells them apart, the user is asked', () => {
    const [one, two, three] = ['1,0\n2,0,1', '1,1\n2,0,1', '0,1\n2,1,1'].map((cells) => `,1,2\n1,${cells}`)
    const files = { 'one.csv': one, 'two.csv': two, 'three.csv': three }
    expect(() => imported(files)).toThrow('two.csv: its names fit more than one list')
    const corrections = [{}, { lists: { 0: 2, 1: 1 } }, { lists: { 0: 0, 1: 2 } }] as const
    expect(pairsOf(imported(files, { corrections: [...corrections] }).problem, 'bc')).toBe('1: 1 | 2: 1, 2')
    expect(pairsOf(imported({ 'ab.csv': one, 'ac.csv': three, 'bc.csv': two }).problem, 'bc')).toBe(
      '1: 1, 2 | 2: 2',
    )
  })

  test('a fourth list is refused', () => {
    expect(() =>
      imported({ 'one.csv': AB, 'two.csv': BC, 'three.csv': 'Tutor,Hall,Lab 2\nAna,x,\nRui,,x' }),
    ).toThrow(/are in none of the three lists/)
  })

  test("another table's names show that a first row is data", () => {
    const { problem } = imported({ 'one.csv': AB, 'two.csv': 'Art,Mon\nLogic,Tue' })
    expect(pairsOf(problem, 'bc')).toBe('Art: Mon | Logic: Tue')
  })

  test('projects with their supervisors and places', () => {
    const { problem } = imported({
      'bids.csv': 'Student ID,1st choice,2nd choice\n1,12,11\n2,11,13',
      'projects.csv': 'Project,Supervisor,Places\n11,Ana,2\n12,Ana,1\n13,Rui,1',
      'staff.csv': 'Supervisor,Load\nAna,3\nRui,1',
    })
    expect(pairsOf(problem, 'bc')).toBe('12: Ana | 11: Ana | 13: Rui')
    expect(problem.lists.map(({ members }) => members.map(({ capacity }) => capacity))).toEqual([
      [1, 1],
      [1, 2, 1],
      [3, 1],
    ])
  })
})

test('near misses and missing names are shown, and merged only on request', () => {
  const files = {
    'one.csv': 'Tutor,Art,Logic\nJon Smith,x,\nZoe\u0308,,x',
    'two.csv': 'Tutor,Mon,Tue\nJohn Smith,x,\n ZOË ,,x',
  }
  const { problem, nearMisses, missing } = imported(files)
  expect(membersOf(problem)[0]).toEqual(['Jon Smith', 'Zoe\u0308', 'John Smith'])
  expect(nearMisses.map(({ text }) => text)).toEqual([
    '"Jon Smith" and "John Smith" look alike, and were kept as two tutors.',
  ])
  expect(missing).toEqual([
    expect.stringMatching(/^John Smith is missing from one.csv/),
    expect.stringMatching(/^Jon Smith is missing from two.csv/),
  ])
  const merged = imported(files, { respellings: [nearMisses[0].remedies[1]] })
  expect([membersOf(merged.problem)[0], merged.missing]).toEqual([['John Smith', 'Zoe\u0308'], []])
})

test('names that differ on purpose are no near misses', () => {
  expect(
    findNearMisses([
      'Room 101',
      'Room 102',
      'Group A',
      'Group B',
      'Mon 9:00',
      'Sun 9:00',
      'Ana',
      'Ada',
      'Physics I',
      'Physics II',
    ]),
  ).toEqual([])
  for (const pair of [
    ['José', 'Jose'],
    ['Smith, Jo', 'Jo Smith'],
    ['007', '7'],
    ['Room1', 'Room 1'],
    ['Micheal', 'Michael'],
  ])
    expect(findNearMisses(pair)).toEqual([pair])
})

describe('corrections', () => {
  const corrected = (text: string, correction: object) =>
    pairsOf(imported({ 'one.csv': text }, { corrections: [correction] }).problem)

  test('rank r of R becomes R + 1 - r', () => {
    expect(corrected(',Art,Logic,Optics\nAna,1,4,\nRui,2,0,1', { numbers: 'ranks' })).toBe(
      'Ana: Art=4, Logic | Rui: Art=3, Optics=4',
    )
  })

  test('words are given a meaning', () => {
    const text = 'Tutor,Art,Logic\nAna,Lead,lead\nRui,Spare,OK'
    expect(planOf({ 'one.csv': text }).sheets[0].kinds).toEqual([
      { text: 'Lead', count: 2, value: null },
      { text: 'Spare', count: 1, value: null },
      { text: 'OK', count: 1, value: 1 },
    ])
    expect(
      corrected(text, {
        meanings: [
          ['lead', 3],
          ['spare', 0],
        ],
      }),
    ).toBe('Ana: Art=3, Logic=3 | Rui: Logic')
  })

  test('a sheet of clashes is inverted', () => {
    expect(imported({ 'unavailable.csv': AB }).notices).toContain('sounds like pairs to avoid')
    const form =
      'Timestamp,Name,When are you NOT available?\n1/5/2026 9:00:01,Ana,Mon\n1/5/2026 9:00:02,Rui,Tue'
    expect(corrected(form, {})).toBe('Ana: Tue | Rui: Mon')
    expect(imported({ 'form.csv': form }).notices).toContain('allowed or not?')
    expect(corrected(AB, { inverted: true })).toBe('Ana: Logic | Rui:')
    expect(corrected('Tutor,Exam\nAna,Art\nRui,Logic', { inverted: true })).toBe('Ana: Logic | Rui: Art')
  })

  test('the shape, the headings and a column', () => {
    expect(corrected('Ana,2\nRui,3', { shape: 'pairs' })).toBe('Ana: 2 | Rui: 3')
    expect(corrected('Ana,Art\nRui,Logic', { headerRow: null })).toBe('Ana: Art | Rui: Logic')
    expect(corrected(AB, { roles: { 1: 'ignore' } })).toBe('Ana: | Rui: Logic')
  })
})

describe('updating a problem', () => {
  const start = () => imported({ 'one.csv': AB, 'two.csv': BC, 'three.csv': CA }).problem
  const late = { 'late.csv': 'Name,Slot\nRui,Tue\nEva,Mon' }

  test('is one step that can be undone, and keeps what the sheet does not mention', () => {
    const base = start()
    const { edits, problem, notices } = imported(late, { base })
    expect(base).toEqual(start())
    expect(pairsOf(problem, 'ac')).toBe('Ana: Mon | Rui: Tue | Eva: Mon')
    expect(changesBetween(base, problem).added.join()).toContain('Eva')
    expect(notices).toContain('Ana is missing from late.csv')
    const undo = applyEdits(base, edits)
    expect(base).toEqual(problem)
    applyEdits(base, undo)
    expect([base.tables, membersOf(base)]).toEqual([start().tables, membersOf(start())])
  })

  test('may replace the whole table', () => {
    expect(pairsOf(imported(late, { base: start(), clearMissing: true }).problem, 'ac')).toBe(
      'Ana: | Rui: Tue | Eva: Mon',
    )
  })

  test('sets capacities', () => {
    const { edits } = imported({ 'loads.csv': 'Name,Max\nrui,3\nAna,1' }, { base: start() })
    expect(edits).toEqual([{ kind: 'update-members', list: 0, changes: [{ position: 1, capacity: 3 }] }])
  })
})
