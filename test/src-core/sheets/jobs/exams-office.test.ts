// Timetables and availability as an exams office keeps them.
import { describe, expect, test } from 'vitest'
import { awayOf, exams, job, STAFF, WEEK, withExams, withStaff } from '../../../support/exams'
import { importedJob, memberCalled } from '../../../support/jobs'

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
    expect(exams(read)).toEqual(['Biology F + Latin 10T09:00 10T10:30 x2', 'Biology F 10T09:00 10T10:00 x1'])
    expect(read.problem.lists[1].members[0].details).toMatchObject({
      'No. of Candidates': 45,
      Subject: ['Biology', 'Classics'],
    })
  })

  test('papers in one room have the largest of their needs', () => {
    const timetable =
      'Date,Start,End,Paper,Room,Invigilators\n10/05/2027,09:00,10:00,Biology,Hall,3\n10/05/2027,09:00,10:00,Latin,Hall,1'
    const read = withExams(timetable, { choices: [{ answers: [['shared-rooms', 'yes']] }] })
    expect(exams(read)).toEqual(['Biology + Latin 10T09:00 10T10:00 x3'])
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

describe('times among other words', () => {
  test.each([
    ['Remarks', 'On duty leave 11/05 to 13/05', '11..14'],
    ['Remarks', 'Medical leave up to 12/05', '10..13'],
    ['Remarks', '"Away, back 19 May"', '10..19'],
    ['Remarks', 'Not on Wednesday', '12..13 19..20'],
    ['Clashes', 'Art exam 12th & 20th', '12..13 20..21'],
    ['Holidays', 'away from 18th', '18..21'],
    ['Unavailable', 'Thursday afternoon lab', '13T12:00..13T18:00 20T12:00..20T18:00'],
    ['Remarks', 'Would prefer not 12 May', ''],
  ])('%s: %s', (heading, text, away) => {
    expect(awayOf(withStaff(`Name,Subject,${heading}\nAna,Art,${text}\nRui,Law,not 11 May\nEva,Art,`))).toBe(
      away,
    )
  })

  test('"only" in a note narrows what the other columns offer', () => {
    const read = withStaff('Name,Available,Notes\nAna,"10 May, 12 May",Wednesdays only\nRui,10 May,')
    expect(awayOf(read)).toBe('10..12 13..21')
  })

  test('a note may exempt someone', () => {
    const { problem } = withStaff(
      'Name,Subject,Remark\nAna,Art,Exempted (chief)\nRui,Law,Not on Monday\nEva,Art,',
    )
    expect(problem.lists[0].members.map(({ name }) => name)).toEqual(['Rui', 'Eva'])
  })

  test('a no in other words is a no under a day', () => {
    const read = withStaff(
      'Name,10 May,12 May\nAna,no cover,9-12\nRui,Not available;,9-17\nEva,9-12,9-12\nTom,9-12,9-12',
    )
    expect([awayOf(read), awayOf(read, 'Rui')]).toEqual([
      '10..12T09:00 12T12:00..21',
      '10..12T09:00 12T17:00..21',
    ])
  })
})

describe('sheets of availability', () => {
  test('the later answer to a form stands', () => {
    const rows = [
      '1,03/05/2027 09:01:11,Ana,Morning;,Morning;',
      '2,03/05/2027 10:02:12,Rui,Morning;,Afternoon;',
      '3,04/05/2027 10:03:13,Ana,Not available;,Afternoon;',
    ]
    const read = withStaff(`ID,Completion time,Name,10 May,12 May\n${rows.join('\n')}`)
    expect([read.problem.lists[0].members.length, awayOf(read)]).toEqual([2, '10..12T12:00 12T18:00..21'])
  })

  test('days in a form’s headings have the order and the year of the exams', () => {
    const read = importedJob({
      'exams.csv': 'Exam,Date,Start,End\nLatin,2024-05-02,09:00,10:00\nArt,2024-05-03,09:00,10:00',
      'form.csv': 'Name,When? [5/2],When? [5/3]\nAna,9-12,\nRui,9-12,9-12',
    })
    expect(memberCalled(read.problem, 'Ana').away!.at(-1)).toEqual(['2024-05-02T12:00', '2024-05-04T00:00'])
  })

  test('a row that counts the yeses is nobody', () => {
    const { problem } = withStaff('Name,10 May,12 May,20 May\nAna,Y,N,Y\nRui,Y,Y,N\nAvailable,2,1,1')
    expect(problem.lists[0].members.map(({ name }) => name)).toEqual(['Ana', 'Rui'])
  })

  test('the halves of the day may stand in a column without a heading', () => {
    const read = withStaff(
      'Date,,Ana,Rui,Eva\n10 May,am,x,x,\n,pm,,x,x\n12 May,am,x,,x\n,pm,x,x,x',
      'available.csv',
    )
    expect(awayOf(read)).toBe('10T12:00..10T18:00')
  })

  test('teachers are free where their timetable is empty', () => {
    const lessons =
      'Name,Mon 09:00-10:00,Mon 10:00-11:00,Wed 14:00-15:00\nAna,7A Maths,,10A\nRui,8B Art,9C Art,\nEva,,Mtg,11 Law'
    expect(awayOf(withStaff(lessons))).toBe(
      '10T09:00..10T10:00 12T14:00..12T15:00 17T09:00..17T10:00 19T14:00..19T15:00',
    )
  })

  test('a date that describes each person is no absence', () => {
    const read = importedJob({
      'timetable.csv': WEEK,
      'staff.csv': STAFF,
      'contacts.csv': 'Name,DBS checked\nAna,07/04/2025\nRui,26/06/2025',
    })
    expect(awayOf(read)).toBe('')
  })
})

describe('timetables', () => {
  test('a wall chart describes each exam in its cell', () => {
    const chart = `Week 1,Monday 10 May,Tuesday 11 May
Morning 9.00,"Latin (1h 20m)\nGym - 72\nHall - 5\n\nArt (45m)\nRoom 4 - 20",Law (1h)
Afternoon 1.30,Music (2h),`
    const read = importedJob({ 'mocks.csv': chart, 'staff.csv': STAFF }, { job })
    expect(exams(read)).toEqual([
      'Latin (Gym) 10T09:00 10T10:20 x3',
      'Latin (Hall) 10T09:00 10T10:20 x1',
      'Art 10T09:00 10T09:45 x1',
      'Law 11T09:00 11T10:00 x1',
      'Music 10T13:30 10T15:30 x1',
    ])
  })

  test('a table of sizes gives the needs', () => {
    const { problem } = importedJob({
      'exams.csv':
        'Exam,Date,Start,Size\nLatin,10/05/2027,09:00,50\nArt,11/05/2027,09:00,51\nLaw,12/05/2027,09:00,400',
      'staff.csv': STAFF,
      'ratios.csv': 'Candidates,Invigilators\n1-50,2\n51-120,3\n121+,5',
    })
    expect(problem.lists[1].members.map(({ capacity }) => capacity)).toEqual([2, 3, 5])
  })

  test('hours beside a range of days hold on each day, and a closed shift needs nobody', () => {
    const duties = importedJob(
      { 'duties.csv': 'Duty,Time,Days,Staff\nGate,8.15-8.40,Mon-Wed,2\nYard,10.50-11.10,Fri,1' },
      { job: 'shifts' },
    )
    expect(duties.problem.lists[1].members.map(({ start, end }) => `${start}-${end}`)).toEqual([
      ...['Mon', 'Tue', 'Wed'].map((day) => `${day} 08:15-${day} 08:40`),
      'Fri 10:50-Fri 11:10',
    ])
    const cover =
      'Tutors needed,Monday,Tuesday\n10:00-12:00,2,1\n12:00-14:00,2,3\n14:00-16:00,2,3\n16:00-18:00,1,closed'
    expect(importedJob({ 'coverage.csv': cover }, { job: 'shifts' }).problem.lists[1].members).toHaveLength(7)
  })
})
