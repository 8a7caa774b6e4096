// Columns such as "Can do phones", beside shifts that are called so.
import { expect, test } from 'vitest'
import { bestPlan } from '../../../support/best-plan'
import { importedJob } from '../../../support/jobs'

const job = 'shifts'
const SHIFTS = 'Shift,Day,Start,End,Needed\nBar,Mon,09:00,12:00,3\nWeekday workshop,Tue,09:00,12:00,3'
const withColumn = (heading) => `Name,${heading}\nAna,Y\nRui,Yes\nEva,N`
const atBar = ({ problem }) => bestPlan(problem).filter((place) => place.endsWith('Bar'))

test('a yes counts however it is written', () => {
  const read = importedJob({ 'shifts.csv': SHIFTS, 'staff.csv': withColumn('Can do bar') }, { job })
  expect(atBar(read)).toEqual(['Ana: Bar', 'Rui: Bar'])
})

test.each(['Can do weekends', 'Able to work?', 'Not trained on bar'])(
  '"%s" restricts no shift',
  (heading) => {
    const read = importedJob({ 'shifts.csv': SHIFTS, 'staff.csv': withColumn(heading) }, { job })
    expect(read.answers.skills).toBeUndefined()
  },
)

test('an update may bring the column, and then someone who gains the skill', () => {
  const first = importedJob({ 'shifts.csv': SHIFTS, 'staff.csv': 'Name\nAna\nRui\nEva' }, { job })
  const second = importedJob({ 'staff.csv': withColumn('Can do bar') }, { base: first.problem })
  const third = importedJob(
    { 'staff.csv': withColumn('Can do bar').replace('Eva,N', 'Eva,y') },
    { base: second.problem },
  )
  expect([first, second, third].map((read) => atBar(read).length)).toEqual([3, 2, 3])
})

test('an update keeps to a no', () => {
  const files = { 'shifts.csv': SHIFTS, 'staff.csv': withColumn('Can do bar') }
  const base = importedJob(files, { job, answers: { skills: '' } }).problem
  expect(importedJob(files, { base }).problem.rules).toEqual(base.rules)
})
