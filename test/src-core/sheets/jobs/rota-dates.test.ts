// Rotas whose shifts have no dates of their own.
import { describe, expect, test } from 'vitest'
import { bestPlan } from '../../../support/best-plan'
import { importedJob, jobPlan, memberCalled, thingsOf } from '../../../support/jobs'

const job = 'shifts'
const faultOf = (files, answers) =>
  jobPlan(files, { job, answers }).questions.find(({ fault }) => fault)?.fault

describe('a form of absences alone', () => {
  const files = { 'on call.csv': 'Name,Days off\nAna Silva,1-2 July 2027\nRui Costa,10 July 2027\nEva Lind,' }

  test('gives a shift for each day from the first that is named to the last', () => {
    const { problem, answers } = importedJob(files, { job })
    expect(answers['rota-days']).toBe('2027-07-01 to 2027-07-10')
    expect(problem.lists[1].members).toHaveLength(10)
  })

  test('the shifts cover the days that the user gives, weekends too, and the last may be shorter', () => {
    const answers = { 'rota-days': '2 July 2027 - 18 July 2027', 'shift-days': '7' }
    const { problem, summary } = importedJob(files, { job, answers })
    expect(summary).toContain('3 shifts on 17 days')
    expect(thingsOf(problem)).toEqual([
      'Fri 2 Jul 2027-07-02T00:00 2027-07-09T00:00 x1',
      'Fri 9 Jul 2027-07-09T00:00 2027-07-16T00:00 x1',
      'Fri 16 Jul 2027-07-16T00:00 2027-07-19T00:00 x1',
    ])
  })

  test('a slip in one year does not stretch the rota', () => {
    const slipped = { 'on call.csv': files['on call.csv'] + '5 July 2017' }
    expect(importedJob(slipped, { job }).answers['rota-days']).toBe('2027-07-01 to 2027-07-10')
  })

  test('more than a year is refused, and so are hours', () => {
    expect(faultOf(files, { 'rota-days': '1 July 2027 - 1 July 2029' })).toBe('That is more than 366 days.')
    expect(faultOf(files, { 'rota-days': '09:00-12:00' })).toBe('Give days here, not hours.')
  })

  test("a table of the staff's surnames is no list of shifts", () => {
    const turns = 'Easter,Christmas,New Year\nSilva,Costa,Lind\nCosta,Lind,Silva\nLind,Silva,Costa'
    const read = importedJob({ ...files, 'counter.csv': turns }, { job })
    expect(read.sheets[1].holds).toBe('skip')
    expect(read.problem.lists[1].members).toHaveLength(10)
  })
})

describe('weekly needs beside holidays that have dates', () => {
  const needs = 'Time,Mon,Tue\n09:00,1,2\n10:00,1,0'
  const files = {
    'staff.csv': 'Name,Can do phones,Days off\nAna,Y,14/06/2027\nRui,Y,\nEva,N,',
    'Phones target.csv': needs,
  }
  const answers = { dates: '8 June 2027 - 14 June 2027' }

  test('stay weekly until the user gives dates, and she is told what that leaves out', () => {
    const read = importedJob(files, { job })
    expect(read.problem.lists[1].members[0].start).toBe('Mon 09:00')
    expect(read.answers.dates).toBe('')
    expect(read.told).toContain('The dates given for Ana were not used')
  })

  test('take place on each of her dates, in order', () => {
    const { problem } = importedJob(files, { job, answers })
    expect(thingsOf(problem)).toEqual([
      'Phones (Tue 8 Jun 09:00) 2027-06-08T09:00 2027-06-08T10:00 x2',
      'Phones (Mon 14 Jun 09:00) 2027-06-14T09:00 2027-06-14T10:00 x1',
      'Phones (Mon 14 Jun 10:00) 2027-06-14T10:00 2027-06-14T11:00 x1',
    ])
    expect(memberCalled(problem, 'Ana').away).toEqual([['2027-06-14T00:00', '2027-06-15T00:00']])
  })

  test('the plan heeds the holiday, and who can do the task', () => {
    const { problem } = importedJob(files, { job, answers })
    expect(bestPlan(problem)).toEqual([
      'Ana: Phones (Tue 8 Jun 09:00)',
      'Rui: Phones (Mon 14 Jun 09:00)',
      'Rui: Phones (Mon 14 Jun 10:00)',
      'Rui: Phones (Tue 8 Jun 09:00)',
    ])
  })

  test('the same sheets update the rota without adding to it', () => {
    const base = importedJob(files, { job, answers }).problem
    const { problem } = importedJob(files, { base })
    expect([thingsOf(problem), problem.rules]).toEqual([thingsOf(base), base.rules])
  })

  test('a longer rota keeps the shifts that it had', () => {
    const base = importedJob(files, { job, answers: { dates: '8 June 2027', length: '60' } }).problem
    const { problem } = importedJob(files, { base, answers })
    expect(thingsOf(problem)).toEqual(thingsOf(importedJob(files, { job, answers }).problem))
  })

  test('an update leaves out the week that the rota left out', () => {
    const base = importedJob(files, { job, answers: { dates: '7-8 June 2027, 21-22 June 2027' } }).problem
    expect(base.lists[1].members).toHaveLength(6)
    expect(thingsOf(importedJob(files, { base }).problem)).toEqual(thingsOf(base))
  })

  test('dates without any shift are refused', () => {
    expect(faultOf(files, { dates: '9 June 2027 - 10 June 2027' })).toBe('No shift falls on those days.')
  })

  test('days of the week are refused in place of dates', () => {
    expect(faultOf(files, { dates: 'Mon-Fri' })).toBe('Give dates, such as 7 June 2027 - 4 July 2027.')
  })

  test('a copy under a longer name is left out, where another desk with the same needs is read', () => {
    const countWith = (name) =>
      importedJob({ ...files, [name]: needs }, { job }).problem.lists[1].members.length
    expect([countWith('Phones target hourly.csv'), countWith('Law phones target.csv')]).toEqual([3, 6])
  })
})

test('a shift without a time may need people of several roles', () => {
  const { problem } = importedJob(
    {
      'people.csv': 'Name,Role\nAna,Cook\nRui,Waiter\nEva,Waiter',
      'shifts.csv': 'Shift,Cook - Capacity,Waiter - Capacity\nWedding,1,2\nFair,0,1',
      'free.csv': 'Name,Wedding,Fair\nAna,yes,yes\nRui,yes,no\nEva,yes,yes',
    },
    { job },
  )
  expect(bestPlan(problem)).toEqual([
    'Ana: Wedding Cook',
    'Eva: Fair Waiter',
    'Eva: Wedding Waiter',
    'Rui: Wedding Waiter',
  ])
})
