// Timetables and availability as an exams office keeps them.
import { describe, expect, test } from 'vitest'
import { importedJob, memberCalled, thingsOf } from '../../../support/jobs'

type Read = ReturnType<typeof importedJob>
const job = 'invigilation' as const
const STAFF = 'Name\nAna\nRui'
const WEEK =
  'Exam,Date,Start,End\nAlgebra,10/05/2027,09:00,11:00\nOptics,12/05/2027,13:30,15:00\nPoetry,20/05/2027,09:00,10:00'
const may = (text: string) => text.replaceAll('2027-05-', '').replaceAll('T00:00', '')
const exams = ({ problem }: Read) => thingsOf(problem).map(may)
const awayOf = ({ problem }: Read, name = 'Ana') =>
  may((memberCalled(problem, name).away ?? []).map((span) => span.join('..')).join(' '))
const withExams = (timetable: string, options = {}) =>
  importedJob({ 'timetable.csv': timetable, 'staff.csv': STAFF }, { job, ...options })
const withStaff = (staff: string, file = 'staff.csv') =>
  importedJob({ 'timetable.csv': WEEK, [file]: staff }, { job })

describe('rooms', () => {
  const shared = `Date,Start,Length,Paper,Subject,Room,No. of Candidates
10/05/2027,09:00,60,Biology F,Biology,Hall,40
10/05/2027,09:00,90,Latin,Classics,Hall,5
10/05/2027,09:00,60,Biology F,Biology,B12,4`

  test('the number of candidates is no code', () => {
    expect(withExams(shared).problem.lists[1].members.map(({ capacity }) => capacity)).toEqual([2, 1, 1])
  })

  test('papers in one room may be one duty, which lasts as long as the longest', () => {
    const read = withExams(shared, { choices: [{ answers: [['shared-rooms', 'yes']] }] })
    expect(exams(read)).toEqual([
      'Biology F and Latin 10T09:00 10T10:30 x2',
      'Biology F 10T09:00 10T10:00 x1',
    ])
    expect(read.problem.lists[1].members[0].details).toMatchObject({
      'No. of Candidates': 45,
      Subject: ['Biology', 'Classics'],
    })
  })

  test('papers in one room have the largest of their needs', () => {
    const timetable =
      'Date,Start,End,Paper,Room,Invigilators\n10/05/2027,09:00,10:00,Biology,Hall,3\n10/05/2027,09:00,10:00,Latin,Hall,1'
    const read = withExams(timetable, { choices: [{ answers: [['shared-rooms', 'yes']] }] })
    expect(exams(read)).toEqual(['Biology and Latin 10T09:00 10T10:00 x3'])
  })

  test('a seating list is counted by room', () => {
    const rows = Array.from(
      { length: 35 },
      (_, at) => `${900 + at},Pupil ${at},10/05/2027,09:00,60,Latin,${at < 33 ? 'Hall' : 'B12'},A${at}`,
    )
    const read = withExams(
      `Candidate No,Candidate Name,Date,Start,Duration,Paper,Room,Seat\n${rows.join('\n')}`,
    )
    expect(exams(read)).toEqual(['Latin (Hall) 10T09:00 10T10:00 x2', 'Latin (B12) 10T09:00 10T10:00 x1'])
    expect(read.problem.lists[1].members[0].details).toEqual({ Room: 'Hall', Candidates: 33, Needed: 2 })
  })

  test.each([
    ['Rooms,Invigilators', 'Hall,2\n,,,B12,1', 'Hall,1'],
    ['Rooms (invigilators)', '"Hall (2), B12 (1)"', 'Hall (1)'],
    ['Rooms', '"Hall (50), B12 (4)"', 'Hall (20)'],
  ])('each room of an exam is staffed, under %s', (headings, first, second) => {
    const read = withExams(
      `Date,Time,Exam,${headings}\n10/05/2027,09:00-10:00,Latin,${first}\n11/05/2027,09:00-10:00,Art,${second}`,
    )
    expect(exams(read)).toEqual([
      'Latin (Hall) 10T09:00 10T10:00 x2',
      'Latin (B12) 10T09:00 10T10:00 x1',
      'Art 11T09:00 11T10:00 x1',
    ])
  })

  test('rooms without numbers are taken apart if one of them also stands alone', () => {
    const timetable = (room: string) =>
      `Date,Time,Exam,Room\n10/05/2027,09:00-10:00,Latin,"Hall, East"\n11/05/2027,09:00-10:00,Art,${room}`
    expect(['Hall', 'Gym'].map((room) => exams(withExams(timetable(room))).length)).toEqual([3, 2])
  })
})

describe('times of exams', () => {
  test.each([
    [',Morning,,,Afternoon,,\nDate,Exam,Length,Invigilators,Exam,Length,Invigilators'],
    ['Date,AM exam,AM length,AM invigilators,PM exam,PM length,PM invigilators'],
  ])('the morning and the afternoon may stand side by side', (headings) => {
    const rows = '10/05/2027,Latin,1h,2,,,\n,Greek,2h,1,Art,1h30,3\n11/05/2027,,,,Music,1h,1'
    expect(exams(withExams(`${headings}\n${rows}`, { answers: { 'half-days': '08:45, 13:30' } }))).toEqual([
      'Latin 10T08:45 10T09:45 x2',
      'Greek 10T08:45 10T10:45 x1',
      'Art 10T13:30 10T15:00 x3',
      'Music 11T13:30 11T14:30 x1',
    ])
  })

  test('an update keeps the hours of the half-days', () => {
    const timetable = 'Exam,Date,Session\nLatin,10/05/2027,AM\nArt,10/05/2027,PM'
    const { problem: base } = withExams(timetable, { answers: { 'half-days': '08:45-11:00, 13:30-15:00' } })
    expect(exams(withExams(`${timetable}\nGreek,11/05/2027,PM`, { base })).at(-1)).toBe(
      'Greek 11T13:30 11T15:00 x1',
    )
  })

  test('a date may have a column for each of its parts', () => {
    const read = withExams(
      'Day,Month,Year,Start,End,Exam\n10,5,2027,09:30,11:00,Latin\n11,May,2027,14:00,15:00,Art',
    )
    expect(exams(read)).toEqual(['Latin 10T09:30 10T11:00 x1', 'Art 11T14:00 11T15:00 x1'])
  })

  test('invigilators stay for the extra time, unless she says otherwise', () => {
    const timetable =
      'Date,Exam,Start,Finish,Finish with extra time\n10/05/2027,Latin,09:00,10:00,10:15\n11/05/2027,Art,09:00,11:00,11:30'
    const read = withExams(timetable)
    expect(exams(read)[0]).toBe('Latin 10T09:00 10T10:15 x1')
    const { correction } = read.sheets[0].questions[0].options[1]
    expect(exams(withExams(timetable, { choices: [correction] }))[0]).toBe('Latin 10T09:00 10T10:00 x1')
  })
})

describe('when people can come', () => {
  test.each([
    ['Unavailable', 'from 12 May', '12..21'],
    ['Unavailable', '12 May onwards', '12..21'],
    ['Unavailable', 'after 12 May', '13..21'],
    ['Unavailable', 'until 12 May', '10..13'],
    ['Unavailable', 'before 12 May', '10..12'],
    ['Unavailable', '"10 May, 19 May onwards"', '10..11 19..21'],
    ['Unavailable', 'w/c 10 May', '10..17'],
    ['Unavailable', 'week commencing 17/05/2027', '17..24'],
    ['Available', 'from 12 May', '10..12'],
    ['Available', 'until 12 May', '13..21'],
  ])('%s: %s', (heading, text, away) => {
    expect(awayOf(withStaff(`Name,${heading}\nAna,${text}\nRui,11 May\nEva,12 May`))).toBe(away)
  })

  test('weekdays under the start of a week have its dates', () => {
    const grid =
      ',w/c 10 May,,,,,w/c 17 May,,,,\nName,M,T,W,Th,F,M,T,W,Th,F\nAna,y,y,,y,y,y,y,y,,y\nRui,y,y,y,y,y,y,y,y,y,y'
    expect(awayOf(withStaff(grid))).toBe('12..13 20..21')
    const asked = [10, 17].map((day) => `Week commencing ${day}th May - when can you work?`)
    const form = withStaff(
      `Name,${asked}\nAna,Monday;Tuesday;,Thursday;\nRui,Wednesday;,None this week;\nEva,Friday;,Monday;`,
    )
    expect(['Ana', 'Rui'].map((name) => awayOf(form, name))).toEqual(['12..20', '10..12 13..21'])
  })

  test('names may stand under the halves of each day', () => {
    const read = withStaff(
      'Date,AM,PM\n10/05/2027,"Ana Silva, Rui Costa",Rui Costa\n12/05/2027,Rui Costa,Ana Silva',
      'available.csv',
    )
    expect(awayOf(read, 'Ana Silva')).toBe('10T12:00..12T12:00 12T18:00..21')
  })

  test('the morning lasts as long as its exams do', () => {
    const read = importedJob({
      'exams.csv': 'Exam,Date,Start,End\nLatin,10/05/2027,09:30,12:30\nArt,10/05/2027,14:00,17:00',
      'staff.csv': 'Name,Unavailable\nAna,10 May pm\nRui,10 May am',
    })
    expect(['Ana', 'Rui'].map((name) => awayOf(read, name))).toEqual(['10T12:30..10T18:00', '10..10T12:30'])
  })

  test('sittings are made on days that examiners offer whole, too', () => {
    const { problem } = importedJob(
      {
        'vivas.csv': 'Student,Supervisor\nSam,Lind\nKim,Bose',
        'availability.csv': 'Name,Mon,Tue\nLind,9-11,all day\nBose,9-12,pm',
      },
      { job: 'panels' },
    )
    expect(problem.lists[2].members.map(({ start }) => start)).toEqual([
      ...['09', '10', '11'].map((hour) => `Mon ${hour}:00`),
      ...['09', '10', '11', '13', '14', '15', '16'].map((hour) => `Tue ${hour}:00`),
    ])
  })
})
