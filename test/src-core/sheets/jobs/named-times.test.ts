import { describe, expect, test } from 'vitest'
import { importedJob, jobPlan, memberCalled, thingsOf } from '../../../support/jobs'

const STAFF = 'Name,Department\nAna Silva,Maths\nBen Cole,Physics\nCy Dunn,English'
const SHIFTS = 'Shift,Start,End\nEarly,07:00,15:00\nLate,15:00,23:00\nNight,23:00,07:00'

describe('numbered sessions', () => {
  const files = (first: string, second: string) => ({
    'exams.csv': `Date,Session,Course,Invigilators\n14/06/2027,${first},Algebra,2\n14/06/2027,${second},Optics,1`,
    'staff.csv': STAFF,
    'unavailable.csv': `Name,Date,Session\nAna Silva,14/06/2027,${second}`,
  })

  test.each([
    ['1', '2'],
    ['1.0', '２'],
    ['S1', 'S2'],
    ['Session I', 'Session II'],
    ['1st period', '2nd period'],
  ])('%s and %s take the hours that she gives, in every sheet', (first, second) => {
    const { problem } = importedJob(files(first, second), {
      answers: { sessions: '8:30-10:00, 14:00-16:00' },
    })
    expect(thingsOf(problem)).toEqual([
      'Algebra 2027-06-14T08:30 2027-06-14T10:00 x2',
      'Optics 2027-06-14T14:00 2027-06-14T16:00 x1',
    ])
    expect(memberCalled(problem, 'Ana Silva').away).toEqual([['2027-06-14T14:00', '2027-06-14T16:00']])
    expect(memberCalled(problem, 'Optics').details?.Session).toBe(second)
  })

  test('an update knows the hours that she gave before', () => {
    const { problem: base } = importedJob(files('1', '2'), {
      answers: { sessions: '8:30-10:00, 14:00-16:00' },
    })
    expect(thingsOf(importedJob(files('1', '2'), { base }).problem)).toEqual(thingsOf(base))
    const { problem } = importedJob({ 'sick.csv': 'Name,Date,Session\nBen Cole,14/06/2027,1' }, { base })
    expect(memberCalled(problem, 'Ben Cole').away).toEqual([['2027-06-14T08:30', '2027-06-14T10:00']])
  })

  test('she may choose the column herself, and is told how its cells were read', () => {
    const choices = [{ holds: 1 as const, columns: { 0: 'date' as const, 1: 'start' as const } }]
    const { problem, told } = importedJob(files('1', '2'), {
      choices,
      answers: { sessions: '8:30-10:00, 14:00-16:00' },
    })
    expect(memberCalled(problem, 'Algebra').start).toBe('2027-06-14T08:30')
    expect(told).toContain('"1" as 08:30-10:00, "2" as 14:00-16:00.')
  })

  test('too few hours are refused', () => {
    const { outcome, questions } = jobPlan(files('1', '2'), { answers: { sessions: '8:30-10:00' } })
    expect([outcome, questions[0].fault]).toEqual([
      null,
      'Give hours for each session: 2 in all, without days.',
    ])
  })

  test('a grid of free periods meets a timetable of periods, and an exam in two is one', () => {
    const { problem } = importedJob(
      {
        'exams.csv': 'Exam,Day,Period,Invigilators\nAlgebra,Monday,P1-2,1\nOptics,Monday,P3,1',
        'free periods.csv': 'Teacher,Mon P1,Mon P2,Mon P3\nAna Silva,x,x,\nBen Cole,,x,x',
      },
      { answers: { sessions: '9:00-10:00, 10:00-11:00, 11:30-12:30' } },
    )
    expect(thingsOf(problem)).toEqual(['Algebra Mon 09:00 Mon 11:00 x1', 'Optics Mon 11:30 Mon 12:30 x1'])
    expect(problem.lists[0].members.map(({ away }) => away)).toEqual([
      [['Mon 11:30', 'Mon 12:30']],
      [['Mon 09:00', 'Mon 10:00']],
    ])
  })

  test("slot numbers are those of the timetable's own column, and not its exams' numbers", () => {
    const { problem, answers } = importedJob({
      'exams.csv':
        'Exam ID,Exam,Date,Start,End,Slot\n1,Art,14/06/2027,9:00,11:00,1\n2,Law,14/06/2027,9:00,11:00,1\n3,PE,15/06/2027,9:00,11:00,2',
      'staff.csv': 'Name,Slots available\nAna Silva,"1, 2"\nBen Cole,2',
    })
    expect(answers).not.toHaveProperty('sessions')
    expect(memberCalled(problem, 'Ben Cole').away).toEqual([
      ['2027-06-14T00:00', '2027-06-15T09:00'],
      ['2027-06-15T11:00', '2027-06-16T00:00'],
    ])
  })
})

test('numbered days begin on the day that she gives', () => {
  const files = {
    'shifts.csv': 'Day,Shift,Start,End,Needed\n1,Gate,09:00,13:00,2\n2,Bar,13:00,18:00,1',
    'volunteers.csv': 'Name,Day 1,Day 2\nAna Silva,yes,no\nBen Cole,yes,yes',
  }
  const { problem } = importedJob(files, { answers: { 'first-day': '30 July 2027' } })
  expect(thingsOf(problem)).toEqual([
    'Gate 2027-07-30T09:00 2027-07-30T13:00 x2',
    'Bar 2027-07-31T13:00 2027-07-31T18:00 x1',
  ])
  expect(memberCalled(problem, 'Ana Silva').away).toEqual([['2027-07-31T00:00', '2027-08-01T00:00']])
  expect(thingsOf(importedJob(files, { base: problem }).problem)).toEqual(thingsOf(problem))
  expect(thingsOf(importedJob(files).problem)[1]).toBe('Bar Tue 13:00 Tue 18:00 x1')
})

test("a month's grid of leave gives the days of the rota too", () => {
  const { problem } = importedJob({
    'shifts.csv': 'Shift,Start,End,Staff required\nDay,08:00,20:00,2',
    'leave June 2027.csv': 'Name,1,2,3,4,5\nAna Silva,OFF,,,,\nBen Cole,,,,OFF,',
  })
  expect(problem.lists[1].members.map(({ start }) => start!.slice(5, 10))).toEqual([
    '06-01',
    '06-02',
    '06-03',
    '06-04',
    '06-05',
  ])
  expect(memberCalled(problem, 'Ben Cole').away).toEqual([['2027-06-04T00:00', '2027-06-05T00:00']])
})

describe('a sheet that defines shifts or slots', () => {
  const WANTED = [
    'Early Mon 07:00 Mon 15:00 x2',
    'Night Mon 23:00 Tue 07:00 x1',
    'Late Tue 15:00 Tue 23:00 x3',
  ].sort()

  test.each([
    ['rows', 'Day,Shift,Required\nMon,Early,2\nMon,Night,1\nTue,Late,3'],
    ['shifts across', 'Day,Early,Late,Night\nMon,2,0,1\nTue,0,3,0'],
    ['days across', 'Shift,Mon,Tue\nEarly,2,0\nLate,0,3\nNight,1,0'],
  ])('gives its hours to needs in %s', (_, demand) => {
    const { problem, sheets } = importedJob({
      'shifts.csv': SHIFTS,
      'demand.csv': demand,
      'staff.csv': STAFF,
    })
    expect(thingsOf(problem).sort()).toEqual(WANTED)
    expect(sheets.map(({ holds }) => holds)).toEqual(['lookup', 1, 0])
  })

  test('needs may go by the kind of day, and a request off by the shift', () => {
    const { problem } = importedJob({
      'shifts.csv': SHIFTS,
      'coverage.csv': 'Type,Shift,Required\nWeekday,Early,3\nWeekend,Early,1',
      'staff.csv': STAFF,
      'days off.csv': 'Name,Day,Shift\nAna Silva,Tuesday,Early',
    })
    expect(problem.lists[1].members.map(({ capacity }) => capacity)).toEqual([3, 3, 3, 3, 3, 1, 1])
    expect(memberCalled(problem, 'Ana Silva').away).toEqual([['Tue 07:00', 'Tue 15:00']])
  })

  test('gives exams and absences their days too', () => {
    const { problem } = importedJob({
      'exams.csv': 'Course,Slot,Invigilators\nAlgebra,T1,2\nOptics,T2,1\nPoetry,T2,1',
      'slots.csv': 'Slot,Date,Start,End\nT1,14/06/2027,09:00,11:00\nT2,15/06/2027,13:00,15:00',
      'staff.csv': 'Name,Unavailable\nAna Silva,T2\nBen Cole,',
    })
    expect(thingsOf(problem)[2]).toBe('Poetry 2027-06-15T13:00 2027-06-15T15:00 x1')
    expect(memberCalled(problem, 'Ana Silva').away).toEqual([['2027-06-15T13:00', '2027-06-15T15:00']])
  })
})

test.each([
  ['Date,Session,Exam', '14/06/2027,A,Algebra', '14/06/2027,B,Optics'],
  ['Date,Time,Exam', '14/06/2027,Session A,Algebra', '14/06/2027,Session B,Optics'],
  ['Date,Exam,Room', '14/06/2027 (A),Algebra,Hall', '14/06/2027 (B),Optics,Hall'],
])('sessions may have letters, under %s', (...rows) => {
  const answers = { sessions: '08:00-10:00, 14:00-15:00' }
  const { problem } = importedJob({ 'exams.csv': rows.join('\n'), 'staff.csv': STAFF }, { answers })
  expect(thingsOf(problem)).toEqual([
    'Algebra 2027-06-14T08:00 2027-06-14T10:00 x1',
    'Optics 2027-06-14T14:00 2027-06-14T15:00 x1',
  ])
})
