// Mistakes in a sheet, and what it leaves unsaid, are put to the user.
import { expect, test } from 'vitest'
import { awayOf, exams, job, WEEK, withExams, withStaff } from '../../../support/exams'
import { importedJob, jobPlan } from '../../../support/jobs'

test.each([
  'Day,Date,Start,Exam\nMonday,10/05/2027,09:00,Algebra\nTuesday,18/05/2027,09:00,Latin\nTuesday,13/05/2027,09:00,Optics',
  'Date,Start,Exam\nMon 10 May 2027,09:00,Algebra\nTue 18 May 2027,09:00,Latin\nTue 13 May 2027,09:00,Optics',
])('a date that does not fall on its weekday is pointed out', (timetable) => {
  expect(withExams(timetable).doubts.join()).toContain(
    'their weekdays: row 4 says Tue, and was read as Thu 13 May 2027.',
  )
  expect(withExams(timetable.replace(/13(?=.*Optics)/, '25')).doubts).toEqual([])
})

test('days under a heading that says neither away nor free get a question, however full the column is', () => {
  const read = withStaff('Name,Poissa\nAna,10/05/2027; 11/05/2027\nRui,12/05/2027')
  expect(read.doubts).toEqual(['What do the days under "Poissa" say?'])
})

test('"Indispo" is no availability', () => {
  expect(awayOf(withStaff('Name,Indispo\nAna,10/05/2027; 11/05/2027\nRui,12/05/2027'))).toBe('10..12')
})

test('of a long list of hours, the entry at fault is named', () => {
  const hours = Array.from({ length: 17 }, (_, at) => `${at + 6}:00 - ${at + 6}:30`)
    .join(', ')
    .replace('12:00', '112:00')
  const staff = `Name,Availability\nAna,"${hours}"\nRui,"${hours}"\nEva,09:00-12:00`
  const { sheets } = jobPlan({ 'timetable.csv': WEEK, 'staff.csv': staff }, { job })
  expect(sheets[1].fault?.text).toContain(
    '"112:00 - 12:30" in B2 and "112:00 - 12:30" in B3 are not days or times',
  )
})

test("a register's column of their own schools does not tie the staff to those centres", () => {
  const read = importedJob(
    {
      'teachers.csv':
        'First name,Surname,Born,Email,Town,Sekolah\nAna,Silva,1980,a@example.org,Kulim,North\nRui,Costa,1975,r@example.org,Kulim,South\nEva,Lind,1990,e@example.org,Lunas,South',
      'centres.csv': 'Centre,Invigilators needed\nNorth,2\nSouth,1',
    },
    { job },
  )
  expect([...read.problem.tables.ab.cells]).toEqual([1, 1, 1, 1, 1, 1])
  expect(read.doubts).toContain('Does "Sekolah" say the only ones that each may have?')
})

test.each(['-', ' - ', '–', ' → '])('periods 1%s2 are lessons, and not the hour from one to two', (dash) => {
  const timetable = `Date,Period,Exam\n10/05/2027,1${dash}2,Algebra\n10/05/2027,3${dash}4,Latin`
  const answers = { sessions: '08:00-09:00, 09:00-10:00, 10:30-11:30, 11:30-12:30' }
  expect(exams(withExams(timetable, { answers }))).toEqual([
    'Algebra 10T08:00 10T10:00 x1',
    'Latin 10T10:30 10T12:30 x1',
  ])
})

test('a period from 9 to 12 is its hours', () => {
  const read = withExams('Date,Period,Exam\n10/05/2027,9-12,Algebra\n10/05/2027,1-4,Latin')
  expect(exams(read)).toEqual(['Algebra 10T09:00 10T12:00 x1', 'Latin 10T13:00 10T16:00 x1'])
})

test('a list of ranges may give the year of each', () => {
  expect(awayOf(withStaff('Name,Days off\nAna,"1-10 May 2027, 12-14 May 2027"\nRui,'))).toBe('01..11 12..15')
})
