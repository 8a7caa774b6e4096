// Sheets that only look like a special kind, and must be read as the plain ones that they are.
import { describe, expect, test } from 'vitest'
import { awayOf, exams, job, STAFF, WEEK, withExams, withStaff } from '../../../support/exams'
import { importedJob } from '../../../support/jobs'
import { pairsIn } from '../../../support/sheets'

const needsOf = ({ problem }) => problem.lists[1].members.map(({ capacity }) => capacity)
const peopleOf = ({ problem }) => problem.lists[0].members.map(({ name }) => name)

describe('timetables', () => {
  test('candidates are spread over the rooms of their row', () => {
    const read = withExams(
      'Exam,Date,Start,End,Room,Students\nAlgebra,10/05/2027,09:00,11:00,"Hall, Gym",200\nOptics,12/05/2027,13:30,15:00,Hall,90',
    )
    expect(needsOf(read)).toEqual([4, 4, 3])
  })

  test('a count of candidates makes it no seating list', () => {
    const rows = [120, 90, 60].map(
      (count, at) => `Paper ${at},10/05/2027,09:00,11:00,${at}001,Hall ${at},${count}`,
    )
    expect(
      needsOf(withExams(`Exam,Date,Start,End,Candidate no. from,Room,Candidates\n${rows.join('\n')}`)),
    ).toEqual([4, 3, 2])
  })

  test('added minutes do not replace the length', () => {
    const read = withExams(
      'Exam,Date,Start,Duration (mins),Extra time (mins)\nAlgebra,14/05/2027,09:00,120,30\nOptics,17/05/2027,13:30,90,23',
    )
    expect(exams(read)[0]).toBe('Algebra 14T09:00 14T11:00 x1')
  })

  test('Theatre Studies is no room', () => {
    const chart = 'Date,09:00,13:30\n10/05/2027,Maths; Theatre Studies,Art\n11/05/2027,English,Latin'
    expect(exams(importedJob({ 'exam timetable.csv': chart, 'staff.csv': STAFF }, { job }))).toHaveLength(5)
  })

  test.each([
    ['One break for every 2 hours', [4, 1]],
    ['1 reader per 4 students; 1 invigilator per 40', [3, 1]],
    ['1 invigilator per 30 students. Arrive at least 5 minutes early', [4, 1]],
  ])('the note %j gives the needs %j', (note, needs) => {
    const rows = 'Art,10/05/2027,09:00,10:00,120\nLatin,11/05/2027,09:00,10:00,5'
    expect(needsOf(withExams(`${note},,,,\n,,,,\nExam,Date,Start,End,Candidates\n${rows}`))).toEqual(needs)
  })

  test('a briefing is not the start of the morning', () => {
    const read = withExams(
      'Morning 8.30 briefing for invigilators,,,\n,,,\nExam,Date,Session,Length\nArt,10/05/2027,Morning,60\nLatin,11/05/2027,Morning,60',
    )
    expect(exams(read)[0]).toBe('Art 10T09:00 10T10:00 x1')
  })

  test('minutes are not added to a need', () => {
    const rows = ['2 + 15 min extra time', '2', '1'].map(
      (need, at) => `Paper ${at},1${at}/05/2027,09:00,${need}`,
    )
    expect(() => withExams(`Exam,Date,Start,Invigilators\n${rows.join('\n')}`)).toThrow(
      'is not a whole number',
    )
  })

  test.each([
    ['Status', 'OK', 'Cancelled'],
    ['Notes', '', 'Cancelled - no entries'],
  ])('an exam is cancelled under %s', (heading, kept, gone) => {
    const read = withExams(
      `Exam,Date,Start,End,${heading}\nArt,10/05/2027,09:00,10:00,${kept}\nLatin,11/05/2027,09:00,10:00,${gone}`,
    )
    expect(exams(read)).toHaveLength(1)
  })

  test('a note about calculators cancels nothing', () => {
    const read = withExams(
      'Exam,Date,Start,End,Notes\nAlgebra,10/05/2027,09:00,11:00,Do not use calculators\nArt,17/05/2027,09:00,11:00,',
    )
    expect(exams(read)).toHaveLength(2)
  })
})

describe('staff', () => {
  test.each([
    'Name,Notes\nAna,Covering maternity leave\nRui,Do not use as lead\nEva,',
    'Name,Notes\nAna,Maternity leave (until 11 May)\nRui,Sabbatical - from September\nEva,',
    'Name,DBS\nAna,Yes\nRui,Exempt\nEva,Yes',
    'No,Name,Dept,Phone,Email\n1,Ana,Maths,0123,a@example.org\n2,Rui,Art,0124,r@example.org\n,,,,\n,Eva,Art,,',
  ])('nobody is lost from %j', (staff) => expect(peopleOf(withStaff(staff))).toEqual(['Ana', 'Rui', 'Eva']))

  test.each([
    ['Name,Away from,Return date\nAna,10/05/2027,12/05/2027\nRui,,', '10..12'],
    ['Name,Leave from,Days\nAna,10/05/2027,3\nRui,,', '10..13'],
    ['Name,Notes\nAna,Available from 12 May\nRui,', '10..12'],
    ['Name,Notes\nAna,Exam on 12 May is no problem\nRui,Not on Friday', ''],
    ['Name,Notes\nAna,Can also do Friday\nRui,Not on Friday', ''],
    ['Name,Notes\nAna,DBS renewed 12/05/2027\nRui,Not on Friday', ''],
    ['Name,Notes\nAna,Not a problem to do Friday\nRui,Not on Friday', ''],
    ['Name,Unavailable\nAna,12 May (am only)\nRui,20/05/2027', '12..12T12:00'],
    [
      'Timestamp,Name,Date unavailable\n01/04/2027 10:00:00,Ana,10/05/2027\n02/04/2027 10:00:00,Ana,12/05/2027\n02/04/2027 11:00:00,Rui,14/05/2027',
      '10..11 12..13',
    ],
  ])('in %j, Ana is away at %j', (staff, away) => expect(awayOf(withStaff(staff))).toBe(away))
})

test('an address belongs to the student beside it, whichever column comes first', () => {
  const rows = ['Algebra,sr@example.org,Sam', 'Optics,kp@example.org,Kim', 'Optics,sr@example.org,Sam']
  expect(pairsIn(`Exam,Email,Student\n${rows.join('\n')}`)).toBe('Sam: Algebra, Optics | Kim: Optics')
})

describe('updates', () => {
  test('an exam keeps its own need beside a table of sizes', () => {
    const files = {
      'timetable.csv':
        'Exam,Date,Start,End,Candidates,Invigilators needed\nAlgebra,10/05/2027,09:00,11:00,300,9\nOptics,12/05/2027,13:30,15:00,100,',
      'ratios.csv': 'Candidates,Invigilators\n1-50,2\n51+,3',
      'staff.csv': STAFF,
    }
    const base = importedJob(files, { job }).problem
    expect(needsOf(importedJob(files, { job, base }))).toEqual([9, 3])
  })

  test('a newcomer is not the colleague who has his surname', () => {
    const staff = 'Name,Days off\nMrs Smith,12/05/2027\nRui,'
    const base = withStaff(staff).problem
    const read = importedJob({ 'staff.csv': `${staff}\nJohn Smith,20/05/2027` }, { job, base })
    expect(peopleOf(read)).toEqual(['Mrs Smith', 'Rui', 'John Smith'])
  })

  test('students who were imported one by one do not become groups', () => {
    const rows = ['A', 'B', 'C'].flatMap((group) =>
      ['Sam', 'Kim'].map((name) => `${group},${name} ${group},Dr Lind`),
    )
    const files = { 'students.csv': `Group,Student,Supervisor\n${rows.join('\n')}` }
    const base = importedJob(files, { job: 'panels', choices: [{ columns: { 0: 'detail' } }] }).problem
    expect(importedJob(files, { job: 'panels', base }).problem.lists[1].members).toHaveLength(6)
  })

  test('Art and Design is one exam, and takes in no other', () => {
    const timetable = 'Exam,Date,Start,End,Room\nArt and Design,10/05/2027,09:00,10:00,Hall'
    const base = withExams(timetable).problem
    expect(exams(withExams(`${timetable}\nMusic,10/05/2027,09:00,11:00,Hall`, { base }))).toHaveLength(2)
  })

  test('an empty remark ends no absence', () => {
    const base = withStaff('Name,Days off\nAna,\nRui,12/05/2027').problem
    const files = { 'timetable.csv': WEEK, 'staff.csv': 'Name,Notes\nAna,Mornings only\nRui,' }
    expect(awayOf(importedJob(files, { job, base, replacesAbsences: true }), 'Rui')).toBe('12..13')
  })

  test('papers that share a room stay one duty, in any order', () => {
    const timetable = (...papers: string[]) =>
      `Exam,Date,Start,End,Room\n${papers.map((paper) => `${paper},10/05/2027,09:00,11:00,Hall`).join('\n')}`
    const base = withExams(timetable('Maths', 'Art'), {
      choices: [{ answers: [['shared-rooms', 'yes']] }],
    }).problem
    expect(exams(withExams(timetable('Art', 'Maths'), { base }))).toEqual([
      'Maths + Art 10T09:00 10T11:00 x1',
    ])
  })
})

test('a day with more times than the next keeps them all', () => {
  const staff =
    'Name,Grade,Mon 10 May 2027,,,,Tue 11 May 2027,\n,,9:00,11:00,13:00,15:00,9:00,11:00\nAna,Senior,y,y,y,n,y,y\nRui,Junior,y,y,y,y,y,y'
  expect(awayOf(withStaff(staff))).toBe('10T15:00..10T17:00')
})

test('a target year is no need', () => {
  expect(exams(withExams('Exam,Date,Start,End,Target year\nAlgebra,10/05/2027,09:00,10:00,11'))).toEqual([
    'Algebra 10T09:00 10T10:00 x1',
  ])
})

test('a long name with a remark, after a gap, is no note', () => {
  const read = withStaff('Name,Grade,Remarks\nAna,Senior,\nRui,Junior,\n,,\nMr Tom de la Reed (agency),,new')
  expect(read.problem.lists[0].members).toHaveLength(3)
})

test('the exams that a form asks about are chosen, however much else it asks', () => {
  const read = withStaff(
    'First name,Surname,Email,Phone,Exams\nAna,Silva,a@example.org,12,Algebra\nRui,Costa,r@example.org,13,Algebra',
  )
  expect(read.problem.tables.ab.cells).toContain(0)
})
