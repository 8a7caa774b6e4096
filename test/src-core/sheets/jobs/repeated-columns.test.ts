// Rows that say the same kind of thing several times over.
import { expect, test } from 'vitest'
import { readTables, withPeriods } from '@core/sheets/import/table/read-tables'
import { planSheets } from '@core/sheets/jobs/plan'
import { readBack } from '@core/sheets/jobs/preview/read-back'
import { EXAMS_CSV, importedJob, memberCalled } from '../../../support/jobs'
import { membersOf, pairsOf } from '../../../support/sheets'

const STAFF = 'Name,Subject\nAna Silva,Maths\nRui Costa,Physics'

function absencesOfAna(away: string) {
  const { problem } = importedJob({ 'exams.csv': EXAMS_CSV, 'staff.csv': STAFF, 'days off.csv': away })
  return memberCalled(problem, 'Ana Silva').away!.map((span) =>
    span.map((time) => time.slice(8)).join(' to '),
  )
}

test('every day of "Date 1, Date 2" is an absence', () => {
  expect(absencesOfAna('Name,Date 1,Date 2\nAna Silva,14/06/2027,16/06/2027\nRui Costa,15/06/2027,')).toEqual(
    ['14T00:00 to 15T00:00', '16T00:00 to 17T00:00'],
  )
})

test('so is every run of a day, a start and an end, even past the headings', () => {
  const away = `Name,Day 1,Start 1,End 1,Day 2,Start 2,End 2
Ana Silva,14/06/2027,09:00,10:00,15/06/2027,13:00,14:00,16/06/2027,09:00,12:00
Rui Costa,15/06/2027,09:00,11:00`
  expect(absencesOfAna(away)).toEqual([
    '14T09:00 to 14T10:00',
    '15T13:00 to 15T14:00',
    '16T09:00 to 16T12:00',
  ])
})

test('two starts beside two ends are two periods of that day', () => {
  const staff = 'Worker,Mon Start,Mon End,Tue Start,Tue End\nAna,"9,14","12,17",9,17\nRui,9,17,0,0'
  const shifts = 'Shift,Day,Start,End\nDesk,Mon,09:00,17:00\nTill,Tue,09:00,17:00'
  const { away } = memberCalled(importedJob({ 'shifts.csv': shifts, 'staff.csv': staff }).problem, 'Ana')
  expect(away!.slice(0, 2)).toEqual([
    ['Mon 00:00', 'Mon 09:00'],
    ['Mon 12:00', 'Mon 14:00'],
  ])
})

test('"Person 1" and "Person 2" over numbers are people, and no posts', () => {
  const grid = 'Day,Person 1,Person 2,Person 3,Person 4\nMon 9-10,1,2,3,2\nTue 9-10,2,1,1,3\nWed 9-10,3,3,2,1'
  expect(membersOf(importedJob({ 'shifts.csv': grid }, { job: 'shifts' }).problem)[0]).toEqual([
    ...['Person 1', 'Person 2', 'Person 3', 'Person 4'],
  ])
})

test('courses may be chosen by their "Course number", by pupils with a name in two parts', () => {
  const files = {
    'courses.csv': 'Course number,Course name,Max students\n11,Clay,5\n12,Drums,5\n13,Judo,5',
    'form.csv': `Student Information (First),Student Information (Last),First choice,Second choice
Sam,Okoro,11,13
Kim,Voss,12,11
Lea,Fox,13,12`,
  }
  expect(pairsOf(importedJob(files, { job: 'workshops' }).problem)).toBe(
    'Sam Okoro: Clay=2, Judo | Kim Voss: Clay, Drums=2 | Lea Fox: Drums, Judo=2',
  )
})

test("each person's week may follow the last with no empty row between", () => {
  const weeks = 'Ana,Mon,Tue\n9:00,x,\n10:00,x,x\nRui,Mon,Tue\n9:00,,x\n10:00,x,'
  const files = [{ name: 'weeks.csv', bytes: new TextEncoder().encode(weeks) }]
  const { outcome } = planSheets(withPeriods(files.flatMap(readTables)), { job: 'shifts' })
  expect(pairsOf(outcome!.problem)).toBe('Ana: Mon 9:00, Mon 10:00, Tue 10:00 | Rui: Mon 10:00, Tue 9:00')
})

test('people may sign up under the same shifts of each day', () => {
  const sheet = 'Monday,,Tuesday,\nMorning,Afternoon,Morning,Afternoon\nAna,Rui,Ana,Eva\nEva,,Rui,'
  expect(pairsOf(importedJob({ 'sheet.csv': sheet }, { job: 'shifts' }).problem)).toBe(
    'Ana: Monday Morning, Tuesday Morning | Eva: Monday Morning, Tuesday Afternoon | Rui: Monday Afternoon, Tuesday Morning',
  )
})

test('the days on which leave was asked for and granted are no absences', () => {
  const away = `Name,Start date,End date,Date submitted,Date approved
Ana Silva,21/06/2027,22/06/2027,10/06/2027,16/06/2027
Rui Costa,14/06/2027,15/06/2027,01/06/2027,03/06/2027`
  expect(absencesOfAna(away)).toEqual(['21T00:00 to 23T00:00'])
})

test('"any" under one week frees that week alone', () => {
  const staff = 'Name,Available week 1,Available week 2\nAna Silva,Mon,Tue\nRui Costa,any,Mon'
  const exams = 'Exam,Date,Start\nAlgebra,15/06/2027,09:00\nOptics,22/06/2027,09:00'
  const { problem } = importedJob(
    { 'exams.csv': exams, 'staff.csv': staff },
    { answers: { 'first-week': '14 June 2027' } },
  )
  expect(readBack(problem, 0, 2)[1].sentences.at(-1)).toBe('Can have 1 of the 2 exams: Algebra.')
})
