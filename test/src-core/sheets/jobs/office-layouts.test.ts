// Headings, totals, notes and withdrawals in the sheets of an office.
import { describe, expect, test } from 'vitest'
import { awayOf, exams, job, STAFF, WEEK, withExams, withStaff } from '../../../support/exams'
import { importedJob, memberCalled } from '../../../support/jobs'
import { painted } from '../../../support/painted'
import { pairsOf } from '../../../support/sheets'

const namesIn = ({ problem }, list: number) => problem.lists[list].members.map(({ name }) => name)

describe('what is withdrawn', () => {
  const rows = [
    'Date,Start,End,Exam',
    '10/05/2027,09:00,10:00,Algebra',
    '11/05/2027,09:00,10:00,S:Latin',
    ',13:00,14:00,Optics',
  ]

  test('a struck-out exam is left out, and hands its day on', () => {
    const read = importedJob({ ...painted(...rows), 'staff.csv': STAFF }, { job })
    expect(exams(read)).toEqual(['Algebra 10T09:00 10T10:00 x1', 'Optics 11T13:00 11T14:00 x1'])
  })

  test('it counts if the user says so', () => {
    const choices = [{ answers: [['struck-out', 'in']] }]
    expect(exams(importedJob({ ...painted(...rows), 'staff.csv': STAFF }, { job, choices }))).toHaveLength(3)
  })

  test('a struck-out absence is none, and a struck-out person is nobody', () => {
    const staff = painted('Name,Days off', 'Ana,S:10/05/2027', 'S:Rui,12/05/2027', 'Eva,12/05/2027')
    const read = importedJob({ 'timetable.csv': WEEK, ...staff }, { job })
    expect(namesIn(read, 0)).toEqual(['Ana', 'Eva'])
    expect([awayOf(read), awayOf(read, 'Eva')]).toEqual(['', '12..13'])
  })

  test('a cancelled exam hands its day on', () => {
    const read = withExams(
      'Date,Start,End,Exam,Status\n10/05/2027,09:00,10:00,Algebra,\n11/05/2027,09:00,10:00,Latin,Cancelled\n,13:00,14:00,Optics,',
    )
    expect(exams(read)[1]).toBe('Optics 11T13:00 11T14:00 x1')
  })

  test('a note takes someone out only if it holds for the whole time', () => {
    const read = withStaff('Name,Notes\nAna,Research leave - do not use\nRui,Exempt from hall duty\nEva,')
    expect(namesIn(read, 0)).toEqual(['Rui', 'Eva'])
  })
})

describe('needs', () => {
  test('a total of invigilators and relievers is the need, and notes give the hours of the sessions', () => {
    const read = withExams(`No,Date,Session,Hall Invigilators,Reliever,Total
1,10/05/2027,FN,14,2,16
2,,AN,6,1,7
3,11/05/2027,FN,12,2,14
,,,,,
FN: 10.00 AM to 1.00 PM  AN: 2.00 PM to 5.00 PM,,,,,
,,,,,
Coordinator,,,,,Controller`)
    expect(exams(read)).toEqual([
      'Mon 10 May 10:00 10T10:00 10T13:00 x16',
      'Mon 10 May 14:00 10T14:00 10T17:00 x7',
      'Tue 11 May 10:00 11T10:00 11T13:00 x14',
    ])
  })

  test('a note gives the candidates for each invigilator, and the fewest in a room', () => {
    const read = withExams(`Exam,Date,Start,End,Seated
Algebra,10/05/2027,09:00,10:00,121
Latin,11/05/2027,09:00,10:00,5
,,,,
"1 invigilator per 40 students, minimum 2 per venue",,,,`)
    expect(read.problem.lists[1].members.map(({ capacity }) => capacity)).toEqual([4, 2])
  })

  test('"2 + 1 roving" are three', () => {
    expect(
      exams(
        withExams(
          'Exam,Date,Start,End,Invigilators\nArt,10/05/2027,09:00,10:00,2 + 1 roving\nLatin,11/05/2027,09:00,10:00,2\nLogic,12/05/2027,09:00,10:00,1',
        ),
      )[0],
    ).toMatch(/x3$/)
  })

  test('a planner’s cell may give the length, the room and the candidates on one line', () => {
    const planner =
      'Week 1,Mon 10 May 2027,Tue 11 May 2027\n"Morning\n9.00am",Art (2h) - Hall - 64 students,Latin (1h) - C12 - 11 students\n"Afternoon\n1.30pm",Logic (1h) - Hall - 30 students,'
    expect(exams(importedJob({ 'exam planner.csv': planner, 'staff.csv': STAFF }, { job }))).toEqual([
      'Art 10T09:00 10T11:00 x3',
      'Latin 11T09:00 11T10:00 x1',
      'Logic 10T13:30 10T14:30 x1',
    ])
  })

  test('a note gives the start of each session', () => {
    const read = withExams(
      '"Start times: morning 9.15, afternoon 1.30",,,\n,,,\nExam,Date,Session,Length\nArt,10/05/2027,Morning,60\nLatin,10/05/2027,Afternoon,90',
    )
    expect(exams(read)).toEqual(['Art 10T09:15 10T10:15 x1', 'Latin 10T13:30 10T15:00 x1'])
  })

  test('people across a timetable may have their surnames cut short', () => {
    const { problem } = importedJob(
      {
        'timetable.csv':
          'Date,Exam,Start,End,Need,Ana Si,Ana Li\n10/05/2027,Art,09:00,10:00,1,yes,no\n11/05/2027,Latin,09:00,10:00,1,no,yes',
        'staff.csv': 'Name\nAna Silva\nAna Lind',
      },
      { job },
    )
    expect(pairsOf(problem)).toBe('Ana Silva: Art | Ana Lind: Latin')
  })

  test('a length may repeat the unit of its heading', () => {
    const read = withExams(
      'Exam,Date,Start,Length (h)\nArt,10/05/2027,09:00,2.5 h\nLatin,11/05/2027,09:00,1.5 h',
    )
    expect(exams(read)[0]).toBe('Art 10T09:00 10T11:30 x1')
  })

  test('an empty row may follow two rows of headings', () => {
    const read = withExams(`Mocks,,,,,,
updated in April,,,,,,
Date,Start,End,Exam,Invigilators needed,,Total
,,,,Sports Hall,IT2,
,,,,,,
10/05/2027,09:00,10:00,Algebra,4,1,5
11/05/2027,09:00,10:00,Latin,2,,2`)
    expect(exams(read)).toHaveLength(3)
  })

  test('reserves are needed too', () => {
    const read = withExams(
      'Date,Start,End,Invigilators required,Reserve\n10/05/2027,09:00,10:00,10,1\n11/05/2027,09:00,10:00,8,2',
    )
    expect(read.summary).toMatch(/need 21 invigilators/)
  })

  test('rooms under "Invigilators needed" each have their need', () => {
    const read = withExams(`Date,Start,End,Exam,Invigilators needed,,Total
,,,,Sports Hall,IT2,
10/05/2027,09:00,10:00,Algebra,4,1,5
11/05/2027,09:00,10:00,Latin,2,,2`)
    expect(exams(read)).toEqual([
      'Algebra (Sports Hall) 10T09:00 10T10:00 x4',
      'Algebra (IT2) 10T09:00 10T10:00 x1',
      'Latin 11T09:00 11T10:00 x2',
    ])
  })

  test('only those arrangements that are roles of the staff ask for one', () => {
    const { problem } = importedJob(
      {
        'timetable.csv':
          'Exam,Date,Start,End,Room,Arrangement\nLatin,10/05/2027,09:00,10:00,A1,Scribe\nLatin,10/05/2027,09:00,10:00,A2,Laptop',
        'staff.csv': 'Name,Role\nAna,Scribe\nRui,Reader',
      },
      { job },
    )
    expect(problem.lists[1].members.map(({ details }) => details!['Role needed'])).toEqual([
      'Scribe',
      undefined,
    ])
    expect(problem.rules).toContainEqual(expect.objectContaining({ most: 0 }))
  })

  test('posts down the side and hours under days give a shift for each cell', () => {
    const needs = `Role,Notes,Friday 25 June 2027,,Saturday 26 June 2027,
,,08:30-12:30,12:30-16:30,08:30-12:30,12:30-16:30
Desk,,6,5,4,6
Tours,trained only,6,6,2,3`
    const { problem } = importedJob({ 'needed.csv': needs, 'staff.csv': STAFF }, { job: 'shifts' })
    expect(problem.lists[1].members[6]).toMatchObject({ name: 'Tours (Sat 26 Jun 08:30)', capacity: 2 })
  })

  test('a blank rota runs on each of its days', () => {
    const rota =
      'Duty,Time,Place,Staff per day,Monday,Tuesday\nBreak,10.50-11.10,Canteen,2,,\nLunch,12.30-13.10,Yard,3,,'
    const { summary } = importedJob({ 'rota.csv': rota, 'staff.csv': STAFF }, { job: 'shifts' })
    expect(summary).toMatch(/^4 duties on 2 days need 10 people/)
  })

  test('"Paper 1" is named with its course', () => {
    const rows = ['Music', 'Latin', 'Art'].flatMap((course, at) =>
      [1, 2].map((paper) => `${course},Paper ${paper},1${at}/05/2027,${8 + paper}:00`),
    )
    expect(namesIn(withExams(`Course,Paper,Date,Start\n${rows.join('\n')}`), 1).slice(0, 2)).toEqual([
      'Music Paper 1',
      'Music Paper 2',
    ])
  })
})

describe('absences', () => {
  test('the half of a day stays with an ordinal', () => {
    expect(awayOf(withStaff('Name,Away\nAna,Wed 12th pm\nRui,10 May'))).toBe('12T12:00..12T18:00')
  })

  test.each([
    [
      '"MonStart" and "MonEnd"',
      'Name,MonStart,MonEnd,TueStart,TueEnd\nAna,09:00,12:00,09:00,12:00\nRui,09:00,17:00,,',
      '10..10T09:00 10T12:00..11T09:00 11T12:00..17T09:00 17T12:00..18T09:00 18T12:00..21',
    ],
    ['days with a dash', 'Naam,ma 10-5,di 11-5,wo 12-5,do 13-5,do 20-5\nAna,x,x,,x,x\nRui,x,,x,x,', '12..13'],
    ['"Nil"', 'Name,Not available on\nAna,12/05/2027\nRui,Nil', '12..13'],
    ['"Days Out"', 'Name,Days Out\nAna,"10/05/2027, 12/05/2027"\nRui,', '10..11 12..13'],
    [
      'days under a heading that says neither',
      'Name,Dates\nAna,"10/05/2027, 12/05/2027"\nRui,\nEva,',
      '10..11 12..13',
    ],
    ['a lone "Away from"', 'Name,Away from\nAna,19/05/2027\nRui,', '19..21'],
    [
      'a day and its hours in two columns',
      'Name,Own exam (date),Own exam (time)\nAna,12/05/2027,09:00-12:00\nRui,,',
      '12T09:00..12T12:00',
    ],
    [
      'an X among "All day"',
      'Name,10/05/2027,12/05/2027,20/05/2027\nAna,All day,X,All day\nRui,AM,All day,PM',
      '11..20',
    ],
  ])('%s', (_, staff, away) => expect(awayOf(withStaff(staff))).toBe(away))

  test('"All day" stands among hours, and a day that ends in 27 is no hour', () => {
    const absences =
      'Staff member,From,To,Time\nAna,2027-05-25,2027-05-27,All day\nAna,2027-05-10,2027-05-10,08:00-12:00'
    const read = importedJob({ 'timetable.csv': WEEK, 'staff.csv': STAFF, 'absences.csv': absences }, { job })
    expect(awayOf(read)).toBe('10T08:00..10T12:00 25..28')
  })

  test('headings that are merged over two rows are no person', () => {
    const read = withStaff(`Surname,First name,Duties,10/05/2027,10/05/2027,12/05/2027,12/05/2027
Surname,First name,Duties,AM,PM,AM,PM
Silva,Ana,3,no,yes,yes,yes
Lind,Rui,2,yes,yes,yes,no`)
    expect(read.problem.lists[0].members.map(({ name, capacity }) => `${name} ${capacity}`)).toEqual([
      'Ana Silva 3',
      'Rui Lind 2',
    ])
    expect(awayOf(read, 'Ana Silva')).toBe('10..10T12:00')
  })

  test('headings that stand in the upper row alone head their columns', () => {
    const read = withStaff(
      'NOM,Prénom,10/05/2027,,12/05/2027,\n,,matin,après-midi,matin,après-midi\nSilva,Ana,non,oui,oui,oui\nLind,Rui,oui,oui,oui,non',
    )
    expect(awayOf(read, 'Ana Silva')).toBe('10..10T12:00')
    expect(read.told).not.toMatch(/starts in row/)
  })

  test('a heading may rule out in brackets', () => {
    const { problem } = withStaff(
      "Name,Teaches (can't proctor),Days off\nAna,Algebra,\nRui,Optics,20/05/2027",
    )
    expect(pairsOf(problem)).toBe('Ana: Optics, Poetry | Rui: Algebra, Poetry')
  })

  test('a count under the ticks is nobody, where names follow numbers', () => {
    const read = withStaff(
      'Staff No.,Name,10/05/2027,12/05/2027,20/05/2027\n41,Ana,x,x,\n57,Rui,x,,x\n63,Eva,x,x,x\n,Available,3,2,2',
    )
    expect(namesIn(read, 0)).toEqual(['Ana', 'Rui', 'Eva'])
  })

  test('weekdays outrank the order of another sheet’s dates', () => {
    const read = importedJob(
      {
        'timetable.csv': 'Exam,Date,Start,End\nArt,5/10/2027,09:00,10:00\nLatin,5/13/2027,09:00,10:00',
        'staff.csv': 'Name,Mon 10/05,Tue 11/05,Wed 12/05\nAna,yes,no,yes\nRui,yes,yes,no',
      },
      { job },
    )
    expect(awayOf(read)).toBe('11..12')
  })

  test('a table of pay is set aside', () => {
    const { sheets } = importedJob(
      {
        'timetable.csv': WEEK,
        'staff.csv': 'Name,Grade\nAna,Senior\nRui,Junior',
        'rates.csv': 'Grade,Per session\nSenior,68.50\nJunior,52.25',
      },
      { job },
    )
    expect(sheets.map(({ holds }) => holds)).toEqual([1, 0, 'skip'])
  })
})

describe('panels', () => {
  const CANDIDATES = 'Student,Supervisor\nSam,A. SILVA\nKim,J. LEMAIRE\nLee,A. SILVA'
  const panels = (files) => importedJob({ 'students.csv': CANDIDATES, ...files }, { job: 'panels' })

  test('an initial and a surname are the person who is named in full', () => {
    const read = panels({
      'availability.csv': 'Name,10/05/2027,11/05/2027\nSILVA Ana,x,\nLEMAIRE Jean-Paul,x,x',
    })
    expect(namesIn(read, 0)).toEqual(['A. SILVA', 'J. LEMAIRE'])
    expect(awayOf(read, 'A. SILVA')).toBe('11..12')
  })

  test('the hours for which a room is booked are divided into sittings', () => {
    const read = panels({
      'venues.csv': 'Venue,Date,From,To\nHall,10/05/2027,09:00,12:00\nChapel,10/05/2027,11:00,14:00',
    })
    expect(namesIn(read, 2).map((name) => name.slice(11))).toEqual([
      '09:00, Hall',
      '10:00, Hall',
      '11:00, Hall',
      '11:00, Chapel',
      '12:00, Chapel',
      '13:00, Chapel',
    ])
  })

  test('a poll of hours alone gives the hours and the length', () => {
    const read = panels({
      'poll.csv': 'Name,10:00-10:30,10:30-11:00,13:00-13:30\nA. SILVA,x,,x\nJ. LEMAIRE,x,x,',
    })
    expect(read.answers).toMatchObject({ hours: '10:00-11:00, 13:00-13:30', length: '30' })
  })

  test('a form about defences is the staff’s, if it names the supervisors', () => {
    const read = panels({
      'Defense availability.csv':
        'Name,When are you free?\nAna Silva,10/05/2027\nJean Lemaire,"10/05/2027, 11/05/2027"',
    })
    expect(namesIn(read, 1)).toEqual(['Sam', 'Kim', 'Lee'])
    expect(awayOf(read, 'Ana Silva')).toBe('11..12')
  })

  test('a group is examined together', () => {
    const rows = ['G1', 'G2', 'G3'].flatMap((group) =>
      ['Sam', 'Kim'].map((name) => `${group},${name} ${group},Dr Lind`),
    )
    const files = { 'students.csv': `Group No.,Name of Student,Guide\n${rows.join('\n')}` }
    const { problem } = importedJob(files, { job: 'panels' })
    expect(problem.lists[1].members[2]).toMatchObject({
      name: 'G3',
      details: { 'Name of Student': ['Sam G3', 'Kim G3'] },
    })
    expect(
      namesIn(importedJob(files, { job: 'panels', choices: [{ columns: { 0: 'detail' } }] }), 1),
    ).toHaveLength(6)
  })

  test('beside Mme, an M is Monsieur', () => {
    const read = importedJob(
      {
        'students.csv': 'Student,Supervisor\nSam,Mme Hamel\nKim,M. Carré',
        'availability.csv': 'Name,10/05/2027,11/05/2027\nHAMEL Léa,x,x\nCARRÉ François,x,',
      },
      { job: 'panels' },
    )
    expect(namesIn(read, 0)).toEqual(['Mme Hamel', 'M. Carré'])
  })

  test('a poll of starts has its day in the title', () => {
    const read = panels({
      'poll.csv':
        'Interviews on 9 February 2027,,,\nName,15:40,16:00,16:20\nA. SILVA,yes,no,yes\nJ. LEMAIRE,yes,yes,no',
    })
    expect(read.answers).toMatchObject({ days: '2027-02-09', hours: '15:40-16:40', length: '20' })
  })

  test('a blank schedule has each room at each time', () => {
    const read = panels({
      'schedule.csv': 'Date,From,To,Boardroom,Room 2\n10/05/2027,09:30,09:55,,\n,10:00,10:25,,',
    })
    expect(read.problem.lists[2].members).toHaveLength(4)
  })

  test('sections in capitals are no candidates, and a heading may bar the teacher', () => {
    const rows = ['Sam', 'Kim', 'Lee', 'Eva'].map((name) => `${name},2,Viola,Dr Lind`)
    const read = importedJob(
      {
        'students.csv': `Student,Year,Instrument,Teacher (not on panel)\nSTRINGS,,,\n${rows.join('\n')}`,
        'staff.csv': 'Examiner\nDr Lind\nDr Rao\nDr Wu',
      },
      { job: 'panels' },
    )
    expect(namesIn(read, 1)).toEqual(['Sam', 'Kim', 'Lee', 'Eva'])
    expect(read.answers.barred).toBe('Teacher (not on panel)')
  })
})

describe('choices', () => {
  const CHOICES = 'Name,1st choice,2nd choice\nSam,Nursing,Law\nKim,Law,Film\nLee,absent,'

  test('a list begins with what is chosen, whoever presents it', () => {
    const read = importedJob(
      {
        'choices.csv': CHOICES,
        'Presenters.csv': 'Career,Presenter,Capacity per session\nNursing,Ana,20\nLaw,Rui,18\nFilm,Eva,9',
      },
      { job: 'workshops' },
    )
    expect(namesIn(read, 1)).toEqual(['Nursing', 'Law', 'Film'])
    expect(read.summary).toMatch(/47 seats/)
  })

  test('a range of team sizes is no time, and a total is no project', () => {
    const projects =
      'Project,Sponsor,Faculty Mentor,Team Size\nNursing,City,Dr Lind,4-6\nLaw,Court,Dr Rao,3-5\nFilm,City,Dr Lind,4-5\nTotal places,,,16'
    const read = importedJob({ 'choices.csv': CHOICES, 'projects.csv': projects }, { job: 'projects' })
    expect(namesIn(read, 1)).toEqual(['Nursing', 'Law', 'Film'])
    expect(memberCalled(read.problem, 'Law').capacity).toBe(5)
    expect(namesIn(read, 2)).toEqual(['Dr Lind', 'Dr Rao'])
  })

  test('numbers under numbered projects are ranks', () => {
    const headings = [1, 2, 3].map((number) => `My preferences [Project ${number}]`)
    const { problem } = importedJob(
      { 'form.csv': `Name,${headings}\nSam,2,3,1\nKim,1,2,3\nLee,3,1,2` },
      { job: 'projects' },
    )
    expect(pairsOf(problem)).toMatch(/^Sam: Project 1=2, Project 2, Project 3=3 /)
  })

  test('a reserve follows the numbered choices', () => {
    const { problem } = importedJob(
      {
        'choices.csv':
          'Student,Subject 1,Subject 2,Reserve\nSam,Art,Law,Film\nKim,Law,Film,Art\nLee,Film,Art,Law',
      },
      { job: 'workshops' },
    )
    expect(pairsOf(problem)).toMatch(/^Sam: Art=3, Law=2, Film /)
  })

  test('what is "nonpreferred" is not chosen', () => {
    const { problem } = importedJob(
      {
        'students.csv':
          'student,preferredcourse,nonpreferredcourse\nSam,"Art, Law",Film\nKim,"Law, Film",Art',
        'courses.csv': 'course,numberslots\nArt,2\nLaw,1\nFilm,3',
      },
      { job: 'projects' },
    )
    expect(pairsOf(problem)).toBe('Sam: Art, Law | Kim: Law, Film')
    expect(memberCalled(problem, 'Film').capacity).toBe(3)
  })

  test('a numbered list of projects needs no headings', () => {
    const read = importedJob(
      {
        'projects.csv': '1,Tides\n2,Bees\n3,Maps',
        'choices.csv': 'Name,Choice 1,Choice 2\nSam,2. Bees,1. Tides\nKim,3. Maps,2. Bees',
      },
      { job: 'projects' },
    )
    expect(pairsOf(read.problem)).toBe('Sam: Tides, Bees=2 | Kim: Bees, Maps=2')
  })

  test('choices may be numbered I, II and III under one heading', () => {
    const { problem } = importedJob(
      {
        'students.csv':
          'Roll No.,Name,Guide Preference,,\n,,I,II,III\n41,Sam,Lind,Rao,Wu\n42,Kim,Wu,Lind,Rao',
      },
      { job: 'projects' },
    )
    expect(pairsOf(problem)).toEqual(
      pairsOf(
        importedJob(
          { 'students.csv': 'Name,Choice 1,Choice 2,Choice 3\nSam,Lind,Rao,Wu\nKim,Wu,Lind,Rao' },
          { job: 'projects' },
        ).problem,
      ),
    )
  })
})

describe('a remark may stand beside what is no member', () => {
  test("a section's heading", () => {
    const read = withStaff(
      'Name,Grade,Phone,Remarks\nSCIENCE,,,checked\nAna,Senior,12,\nRui,Junior,13,new\nEva,Junior,14,\nTom,Senior,15,',
    )
    expect(namesIn(read, 0)).toEqual(['Ana', 'Rui', 'Eva', 'Tom'])
  })

  test('a day over its exams', () => {
    const read = withExams(
      'Start,End,Exam,Notes\n10/05/2027,,,Hall closed\n09:00,10:00,Algebra,\n11/05/2027,,,\n09:00,10:00,Latin,',
    )
    expect(exams(read)).toEqual(['Algebra 10T09:00 10T10:00 x1', 'Latin 11T09:00 11T10:00 x1'])
  })

  test('a note under the table', () => {
    const read = withExams(
      'Date,Start,Exam,Students,Remarks\n10/05/2027,09:00,Algebra,80,\n11/05/2027,09:00,Latin,20,\n,,,,\n"1 invigilator per 40 students, minimum 2 per venue",,,,agreed',
    )
    expect([read.answers.candidates, read.answers.fewest]).toEqual(['40', '2'])
  })
})

test('those who sign are no exam, even over a total', () => {
  const read = withExams(
    'No,Date,Start,Exam,Needed\n1,10/05/2027,09:00,Algebra,2\n2,11/05/2027,09:00,Latin,3\n,,,,\nCoordinator,,,Controller,\nTotal,,,,5',
  )
  expect(namesIn(read, 1)).toEqual(['Algebra', 'Latin'])
})

test.each([
  'Date,Start,Exam,Invigilators needed,,\n,,,Hall,Gym,Library',
  'Date,Start,Exam,,Invigilators needed,\n,,,Hall,Gym,Library',
  'Date,Start,Exam,,,Invigilators needed\n,,,Hall,Gym,Library',
  'Overview,Overview,Overview,Figures,Figures,Figures\nDate,Start,Exam,Invigilators needed,,\n,,,Hall,Gym,Library',
])('a heading may be typed over any of its columns', (headings) => {
  const { problem } = withExams(`${headings}\n10/05/2027,09:00,Algebra,3,2,\n11/05/2027,09:00,Latin,,2,1`)
  expect(problem.lists[1].members.map(({ name, capacity }) => `${name} x${capacity}`)).toEqual([
    'Algebra (Hall) x3',
    'Algebra (Gym) x2',
    'Latin (Gym) x2',
    'Latin (Library) x1',
  ])
})

test('a heading may have its end under its start, and spaces in its date', () => {
  const read = withStaff(
    'Name,"2027 05 10 09:00\n10:30","2027 05 11 09:00\n10:30"\nAna,no,yes\nRui,yes,yes',
    'poll.csv',
  )
  expect(awayOf(read)).toBe('10T09:00..10T10:30')
})

test('hours that a program wrote as 9.0 are hours', () => {
  const read = withStaff('Name,Mon 9.0,Mon 10.0,Tue 9.0\nAna,no,yes,yes\nRui,yes,yes,yes', 'poll.csv')
  expect(awayOf(read)).toBe('10T09:00..10T10:00 17T09:00..17T10:00')
})
