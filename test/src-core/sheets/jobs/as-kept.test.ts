// Sheets as schools and departments keep them.
import { expect, test } from 'vitest'
import { EXAMS_CSV, importedJob, jobPlan, memberCalled, thingsOf } from '../../../support/jobs'
import { membersOf, pairsOf } from '../../../support/sheets'

const withStaff = (staff: string, options = {}) =>
  importedJob({ 'exams.csv': EXAMS_CSV, 'staff.csv': staff }, options)
const withExams = (exams: string, options = {}) =>
  importedJob({ 'exams.csv': exams, 'invigilators.csv': 'Name\nAna\nRui' }, options)
const june = (text: string) => text.replaceAll('2027-06-', '').replaceAll('T00:00', '')
const things = ({ problem }: ReturnType<typeof importedJob>) => thingsOf(problem).map(june)
const absences = ({ problem }: ReturnType<typeof importedJob>) =>
  problem.lists[0].members.map(({ name, away = [] }) =>
    june([name, ...away.map((span) => span.join('..'))].join(' ')),
  )

test('a column of titles is no part of a name', () => {
  const { problem } = withStaff('Title,First name,Last name\nMs,Ana,Silva\nDr,Rui,Costa')
  expect(membersOf(problem)[0]).toEqual(['Ana Silva', 'Rui Costa'])
})

test('surname and forename may stand above a second row of headings', () => {
  const staff = 'Surname,Forename,14/06/2027,,15/06/2027,\n,,AM,PM,AM,PM\nSilva,Ana,Y,Y,Y,\nCosta,Rui,Y,,Y,Y'
  expect(absences(withStaff(staff))).toEqual(['Ana Silva 15T12:00..15T18:00', 'Rui Costa 14T12:00..14T18:00'])
})

test('someone whose working days have no exams is given none', () => {
  const read = withStaff('Name,Days worked\nAna,Thu/Fri\nRui,All\nEva,Mon-Tue')
  expect(absences(read)).toEqual(['Ana 14..17', 'Rui', 'Eva 16..17'])
  expect(read.told).not.toContain('No sheet says when')
})

test('a cell may turn its heading round', () => {
  expect(absences(withStaff('Name,Available\nAna,not Tuesdays\nRui,Mon only\nEva,any'))).toEqual([
    'Ana 15..16',
    'Rui 15..17',
    'Eva',
  ])
  expect(absences(withStaff('Name,Non-working day\nAna,Monday\nRui,\nEva,Wed'))).toEqual([
    'Ana 14..15',
    'Rui',
    'Eva 16..17',
  ])
})

test('two columns may hold the ends of an absence', () => {
  const staff = 'Name,Away from,Away to\nAna,14/06/2027,16/06/2027\nRui,,\nEva,15/06/2027,'
  expect(absences(withStaff(staff))).toEqual(['Ana 14..17', 'Rui', 'Eva 15..16'])
})

test('a form may ask for mornings and afternoons apart', () => {
  const form = `Timestamp,Name,Which mornings can you do?,Which afternoons can you do?
01/05/2027 10:00:00,Ana,"14 June, 15 June",14 June
01/05/2027 10:05:00,Rui,16 June,"15 June, 16 June"`
  expect(absences(withStaff(form))).toEqual([
    'Ana 14T18:00..15 15T12:00..17',
    'Rui 14..15T12:00 15T18:00..16 16T18:00..17',
  ])
})

test('notes about days are read, unless she says that the reading is wrong', () => {
  const staff = 'Name,Notes\nAna,Not available 14 June\nRui,First aider\nEva,Tuesdays only'
  const read = withStaff(staff)
  expect(absences(read)).toEqual(['Ana 14..15', 'Rui', 'Eva 14..15 16..17'])
  expect(read.doubts).toEqual([
    'We read "Not available 14 June" as away Mon 14 Jun 2027 and "Tuesdays only" as free only Tue. Is that right?',
  ])
  expect(read.told).toContain('No absence was taken from "First aider"')
  const choices = [{}, read.sheets[1].questions[0].options[1].correction]
  expect(absences(withStaff(staff, { choices }))).toEqual(['Ana', 'Rui', 'Eva'])
})

test('one odd cell in a short column is named, and does not change what the column is', () => {
  const exams =
    'Exam,Date,Start,Invigilators\nArt,14/06/2027,9:00,2\nLaw,15/06/2027,9:00,ask Jo\nPE,16/06/2027,9:00,3'
  expect(jobPlan({ 'exams.csv': exams }).sheets[0].fault?.text).toContain('"ask Jo" in D3')
  expect(withExams(exams.replace(/\nPE.*/, '')).doubts[0]).toContain(
    'Does it say how many people are needed?',
  )
})

test('times kept as numbers are clock times, or else decimal hours', () => {
  const exams = (start: string, end: string) =>
    things(withExams(`Exam,Date,Start,End\nArt,14/06/2027,${start},${end}\nLaw,15/06/2027,14,16`))[0]
  expect(exams('9.3', '11.45')).toBe('Art 14T09:30 14T11:45 x1')
  expect(exams('9.5', '11.75')).toBe('Art 14T09:30 14T11:45 x1')
})

test('candidates give the number of invigilators, and cancelled rows are asked about', () => {
  const exams =
    'Exam,Date,Start,Cands,Notes\nArt,14/06/2027,9:00,61,\nLaw,15/06/2027,9:00,30,\nPE,16/06/2027,9:00,9,Cancelled'
  const needs = (options = {}) =>
    withExams(exams, options).problem.lists[1].members.map(({ capacity }) => capacity)
  expect(withExams(exams).doubts).toEqual(['Row 4 is marked "Cancelled". Should such rows be left out?'])
  expect([needs(), needs({ answers: { candidates: '20' } }), needs({ answers: { candidates: '' } })]).toEqual(
    [
      [3, 1],
      [4, 2],
      [1, 1],
    ],
  )
  expect(needs({ choices: [{ answers: [['cancelled', 'keep']] }] })).toEqual([3, 1, 1])
})

test('a timetable may have a column for each session, or for each room, or a row for each day', () => {
  expect(
    things(
      withExams(
        'Date,AM exam,Duration,PM exam,Duration\n14/06/2027,Maths,1:30,Art,1:00\n15/06/2027,Law,2:00,,',
      ),
    ),
  ).toEqual(['Maths 14T09:00 14T10:30 x1', 'Art 14T13:00 14T14:00 x1', 'Law 15T09:00 15T11:00 x1'])
  expect(
    things(
      withExams('Date,Start,Subject,Sports Hall,Gym\n14/06/2027,9:00,Maths,120,40\n15/06/2027,9:00,Art,,20'),
    ),
  ).toEqual([
    'Maths (Sports Hall) 14T09:00 14T11:00 x4',
    'Maths (Gym) 14T09:00 14T11:00 x2',
    'Art 15T09:00 15T11:00 x1',
  ])
  expect(
    things(
      withExams(
        'Time,Paper,Staff required\nMonday 14 June 2027\n9:00-11:00,Law,3\nTuesday 15 June 2027\n14:00-15:30,Art,2',
      ),
    ),
  ).toEqual(['Law 14T09:00 14T11:00 x3', 'Art 15T14:00 15T15:30 x2'])
})

test('course codes are no times, and say who can teach what', () => {
  const { problem } = importedJob({
    'labs.csv': 'Module,Day,Time,Needed\nCS101,Monday,10-12,2\nMA202,Tuesday,2-4,1',
    'people.csv': 'Name,Modules can teach\nAna,"CS101, MA202"\nRui,MA202\nEva,CS101; MA202',
  })
  expect(thingsOf(problem)).toEqual(['CS101 Mon 10:00 Mon 12:00 x2', 'MA202 Tue 14:00 Tue 16:00 x1'])
  expect(pairsOf(problem)).toBe('Ana: CS101, MA202 | Rui: MA202 | Eva: CS101, MA202')
})

test('a rota reads needs by kind of day, shifts by weekday, and least hours', () => {
  const { problem } = importedJob({
    'shifts.csv': 'Shift,Start,End,Weekday,Weekend\nOpen,08:00,12:00,2,1\nClose,12:00,17:00,1,0',
    'staff.csv': 'Name,Min hours,Monday,Tuesday\nAna,4,Open,OFF\nRui,8,Any,Close',
  })
  expect(problem.lists[1].members.map(({ capacity }) => capacity).join('')).toBe('222221111111')
  expect(memberCalled(problem, 'Ana')).toMatchObject({
    away: [
      ['Mon 00:00', 'Mon 08:00'],
      ['Mon 12:00', 'Sun 24:00'],
    ],
    details: { 'Least minutes': 240 },
  })
  expect(problem.rules).toContainEqual({
    rule: 'limit',
    each: ['a'],
    measure: 'sum',
    of: 'minutes',
    least: 'a.Least minutes',
  })
})

test('a poll finds examiners who are named with titles and universities', () => {
  const { problem } = importedJob({
    'vivas.csv': 'Candidate,Internal examiner,External examiner\nSam,Dr Ana Silva,Prof Rui Costa (Leeds)',
    'poll.csv': 'Name,14/06/2027 10:00,14/06/2027 11:00\nAna Silva,Yes,Yes\nRui Costa,No,Yes',
  })
  expect(membersOf(problem)[0]).toEqual(['Dr Ana Silva', 'Prof Rui Costa (Leeds)'])
  expect(problem.lists[0].members[1].away).toEqual([['2027-06-14T10:00', '2027-06-14T11:00']])
})

test('a range of places gives the most, and a choice that no sheet lists is told', () => {
  const { problem, told } = importedJob({
    'choices.csv': 'Student,1st choice,2nd choice\nSam,Tides,Moss\nKim,Moss,Comets',
    'projects.csv': 'Project,Supervisor,Max students\nTides,Lind,2-3\nMoss,Lind,1\nSoil,Wu,2',
  })
  expect(memberCalled(problem, 'Tides').capacity).toBe(3)
  expect(told).toContain('lacks "Comets"')
})

test('bare hours under the start and finish of each day, and R for Thursday, say when people can come', () => {
  const hours = 'Name,Monday start,Monday finish,Tuesday start,Tuesday finish\nAna,8,12,8,5\nRui,13,17,,'
  expect(absences(withStaff(hours))[1]).toBe('Rui 14..14T13:00 14T17:00..17')
  const { problem } = importedJob({
    'labs.csv': 'Lab,When,Needed\nOptics,R 9a - 11a,1\nWaves,W 1p - 3p,1',
    'people.csv': 'Name,Busy\nAna,R 8a - 10a\nRui,W 4p - 5p',
  })
  expect(memberCalled(problem, 'Ana').away).toEqual([['Thu 08:00', 'Thu 10:00']])
})

test('a person may have a row for each role', () => {
  const { problem } = withStaff('Name,Role,Priority\nAna,Lead,1\nAna,Reader,2\nRui,Lead,3\nRui,Lead,1')
  expect(memberCalled(problem, 'Ana').details).toMatchObject({ Role: ['Lead', 'Reader'] })
})

test('workshops keep their seats beside the session in which they run', () => {
  const { problem } = importedJob(
    {
      'choices.csv': 'Pupil,First choice,Second choice\nSam,Robots,Bees\nKim,Bees,Robots',
      'workshops.csv': 'Workshop,Session,Places\nRobots,Mon 9:00,2\nBees,Tue 9:00,1',
    },
    { job: 'workshops' },
  )
  expect(membersOf(problem)[2]).toEqual(['Mon 09:00', 'Tue 09:00'])
  expect(memberCalled(problem, 'Bees')).toMatchObject({
    details: { Places: 1 },
    away: [
      ['Mon 00:00', 'Tue 09:00'],
      ['Tue 10:00', 'Sun 24:00'],
    ],
  })
})

test('people who choose each other are told that no job does that', () => {
  const files = { 'choices.csv': 'Name,Choice 1,Choice 2\nAna,Rui,Eva\nRui,Eva,Ana\nEva,Ana,Rui' }
  expect(importedJob(files, { job: 'projects' }).told).toContain('choose each other')
})

test('someone who is written beside an exam is kept there', () => {
  const exams = 'Exam,Date,Start,Dur (mins),Lead\nArt,14/06/2027,9:00,90,Ana\nLaw,15/06/2027,9:00,45,'
  expect(things(withExams(exams))).toEqual(['Art 14T09:00 14T10:30 x1', 'Law 15T09:00 15T09:45 x1'])
  expect(withExams(exams).problem.pins).toEqual([[0, 0, 0]])
})

test('"and" separates examiners, and the German So is Sunday', () => {
  const { problem } = importedJob({
    'vivas.csv': 'Student,Supervisor,Examiners\nSam Hill,Ana Silva,Rui Costa and Eva Novak',
    'away.csv': 'Examiner,Days off\nAna Silva,"Mi, Fr, So"',
  })
  expect(membersOf(problem)[0]).toEqual(['Ana Silva', 'Rui Costa', 'Eva Novak'])
  expect(memberCalled(problem, 'Ana Silva').away).toContainEqual(['Sun 00:00', 'Sun 24:00'])
})

test('choices and ticks that are kept as details are said to have no effect', () => {
  const { told } = importedJob(
    {
      'choices.csv':
        'Student,First choice,Second choice,Thrid choice\nSam Hill,Robots,Bees,Tides\nKim Park,Bees,Robots,Moss',
      'projects.csv': 'Project,Supervisor\nRobots,Ana Silva\nBees,Rui Costa',
      'students.csv': 'Student,Ana Silva,Rui Costa\nSam Hill,x,\nKim Park,x,x',
    },
    { job: 'projects' },
  )
  expect(told).not.toContain('under "Ana Silva" and "Rui Costa" has no effect')
  expect(told).toContain('under "Thrid choice" has no effect')
})
