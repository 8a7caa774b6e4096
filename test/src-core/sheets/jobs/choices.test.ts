import { expect, test } from 'vitest'
import { importedJob, memberCalled } from '../../../support/jobs'
import { membersOf, pairsOf } from '../../../support/sheets'

const CHOICES = 'Name,1st choice,2nd choice\nSam,Tides,Moss\nKim,Tides,Glass\nJo,Moss,Tides\nAl,Tides,Moss'

test('choices alone are two lists, and the places are asked for', () => {
  const { job, problem, answers, summary } = importedJob({ 'form.csv': CHOICES })
  expect([job, problem.listCount, problem.focus, answers.places]).toEqual(['projects', 2, 0, '2'])
  expect(summary).toBe('4 students need 4 places; 3 projects have 6 places.')
  expect(pairsOf(problem)).toMatch(/^Sam: Tides=2, Moss \| Kim: Tides=2, Glass/)
})

test('a supervisor whom no sheet limits has no limit, on the command line too', () => {
  const files = {
    'form.csv': CHOICES,
    'topics.csv': 'Topic,Capacity,Supervisor\nTides,2,Lind\nMoss,1,Lind\nGlass,1,Lind',
  }
  const { problem, answers } = importedJob(files, { prefersPlain: true })
  expect([answers['per-supervisor'], memberCalled(problem, 'Lind').capacity]).toEqual(['', Infinity])
})

test('codes lead to names, and make no members of their own', () => {
  const { problem } = importedJob({
    'projects.csv':
      'project_id,project_title,supervisor_id,supervisor_name,max_students\nP1,Tides,S1,Dr Lind,1\nP2,Moss,S2,Dr Bose,2\nP3,Glass,S2,Dr Bose,2',
    'supervisors.csv': 'supervisor_id,supervisor_name,capacity\nS1,Dr Lind,1\nS2,Dr Bose,4',
    'students.csv': 'student_id,student_name,choice_1,choice_2\nA1,Sam,P2,P1\nA2,Kim,P3,P2',
  })
  expect(pairsOf(problem)).toBe('Sam: Tides, Moss=2 | Kim: Moss, Glass=2')
  expect(pairsOf(problem, 'bc')).toBe('Tides: Dr Lind | Moss: Dr Bose | Glass: Dr Bose')
  expect(memberCalled(problem, 'Dr Bose').capacity).toBe(4)
})

test('a preferred choice has backups, and namesakes keep their own choices', () => {
  const { problem } = importedJob({
    'students.csv':
      'First Name,Last Name,Grade,Preferred module,Backup,Student ID\nSam,Lee,71,Art,Law,11\nKim,Roy,58,Law,Art,12\nSam,Lee,64,Law,Art,13',
    'supervisors.csv': 'Name,Module 1,Module 2\nLind,Art,\nBose,Law,Art',
  })
  expect(pairsOf(problem)).toBe('Sam Lee (11): Art=2, Law | Kim Roy: Art, Law=2 | Sam Lee (13): Art, Law=2')
  expect(pairsOf(problem, 'bc')).toBe('Art: Lind, Bose | Law: Bose')
})

test('workshops have seats in each round, and rounds keep their own hours', () => {
  const { job, problem, summary } = importedJob({
    'pupils.csv': 'Pupil,Class,Choice 1,Choice 2\nSam,8A,Clay,Drums\nKim,8B,Drums,Clay\nJo,8A,Clay,Drums',
    'workshops.csv': 'Workshop,Seats,Room\nClay,2,Art\nDrums,5,Music',
    'rounds.csv': 'Round,Date,Start,End\nMorning,2027-07-09,09:00,10:30\nMidday,2027-07-09,11:00,12:30',
  })
  expect([job, summary]).toEqual([
    'workshops',
    '2 workshops have 7 seats in a round, for 3 pupils in 2 rounds.',
  ])
  expect(memberCalled(problem, 'Midday')).toMatchObject({
    start: '2027-07-09T11:00',
    end: '2027-07-09T12:30',
  })
  expect(memberCalled(problem, 'Sam')).toMatchObject({ capacity: 2, details: { Class: '8A' } })
  expect(problem.rules).toContainEqual({ rule: 'limit', each: ['b', 'c'], most: 'b.Seats' })
})

test("a parents' evening gets its rounds from the answers", () => {
  const { problem } = importedJob(
    { 'requests.csv': 'Parent,Teachers\nLee,"Lind, Bose"\nRoy,Bose' },
    { job: 'workshops', answers: { start: 'Thu 16:00', length: '10', seats: '1', rounds: '3' } },
  )
  expect(membersOf(problem)).toEqual([
    ['Lee', 'Roy'],
    ['Lind', 'Bose'],
    ['Thu 16:00', 'Thu 16:10', 'Thu 16:20'],
  ])
})

test('choices for each day hold for that round alone', () => {
  const { job, problem } = importedJob({
    'form.csv':
      'Pupil,Monday 1st choice,Monday 2nd choice,Tuesday 1st choice,Tuesday 2nd choice\nSam,Kites,Chess,Clay,Kites\nKim,Chess,Clay,Kites,Chess',
  })
  const names = membersOf(problem)
  const ofSam = problem
    .only!.filter(([pupil]) => !pupil)
    .map(([, club, round]) => `${names[2][round]} ${names[1][club]}`)
  expect([job, ofSam]).toEqual([
    'workshops',
    ['Monday Kites', 'Monday Chess', 'Tuesday Clay', 'Tuesday Kites'],
  ])
})

test('the date on which someone chose is no time of theirs', () => {
  const form =
    'Full name,Date,First choice,Second choice\nSam,3 May 2027 10:12,Tides,Moss\nKim,4 May 2027 16:40,Moss,Tides'
  expect(pairsOf(importedJob({ 'form.csv': form }).problem)).toBe('Sam: Tides=2, Moss | Kim: Tides, Moss=2')
})

test('a column before the choices describes the students', () => {
  const { problem } = importedJob({
    'form.csv': 'Name,Programme,Choice 1,Choice 2\nSam,BSc,Tides,Moss\nKim,MSc,Moss,Tides',
  })
  expect(pairsOf(problem)).toBe('Sam: Tides=2, Moss | Kim: Tides, Moss=2')
  expect(memberCalled(problem, 'Kim').details).toEqual({ Programme: 'MSc' })
})

test("a student who is a supervisor's namesake does not make the students supervisors", () => {
  const { problem } = importedJob({
    'form.csv':
      'Your name,Degree,Choice 1,Choice 2\nEva Lind,BSc,Tides,Moss\nKim Roy,MSc,Moss,Tides\nJo Park,BSc,Moss,',
    'projects.csv': 'Project,Places,Supervisor\nTides,2,Eva Lind\nMoss,2,Raj Bose\nGlass,1,Li Wu',
  })
  expect(membersOf(problem)[0]).toEqual(['Eva Lind', 'Kim Roy', 'Jo Park'])
})

test('headings without spaces state ranks too, and the time of sending is no name', () => {
  const rows = [
    '41,Tides,Moss,03/05/2027 09:10',
    '17,Moss,Glass,03/05/2027 09:25',
    '29,Glass,Tides,04/05/2027 10:05',
  ]
  const { problem } = importedJob({
    'form.csv': `ID,FirstChoice,SecondChoice,Entry_DateUpdated\n${rows.join('\n')}`,
  })
  expect(pairsOf(problem)).toBe('41: Tides=2, Moss | 17: Moss=2, Glass | 29: Tides, Glass=2')
})

test('a supervisor may offer several projects in one row', () => {
  const { problem } = importedJob({
    'form.csv': CHOICES,
    'offers.csv': 'Your name,Project 1,Places,Project 2,Places\nLind,Tides,2,Glass,1\nBose,Moss,3,,',
  })
  expect(pairsOf(problem, 'bc')).toBe('Tides: Lind | Glass: Lind | Moss: Bose')
  expect(problem.lists[1].members.map(({ capacity }) => capacity)).toEqual([2, 1, 3])
})

test('a programme has a row for each time that a workshop runs', () => {
  const { problem, told } = importedJob(
    {
      'form.csv': CHOICES,
      'programme.csv': `Workshop,Day,Start,End,Seats
Moss,Tue,09:00,10:00,4
Tides,Mon,09:00,10:00,3
Tides,Tue,09:00,10:00,2
Glass,Mon,11:00,12:00,5`,
    },
    { job: 'workshops' },
  )
  expect(pairsOf(problem, 'bc')).toBe('Moss: Tue 09:00 | Tides: Mon 09:00, Tue 09:00 | Glass: Mon 11:00')
  expect(memberCalled(problem, 'Mon 11:00')).toMatchObject({ start: 'Mon 11:00', end: 'Mon 12:00' })
  expect(memberCalled(problem, 'Tides').details!.Seats).toBe(2)
  expect(told).toContain('The seats differ from round to round for Tides')
})

test('two lists of other names are the two that the job needs', () => {
  const { problem } = importedJob(
    {
      'applicants.csv': 'Name,Email\nSam,s@example.org\nKim,k@example.org\nJo,j@example.org',
      'reviewers.csv': 'Reviewer,Type\nLind,Staff\nBose,Staff',
    },
    { job: 'projects' },
  )
  expect(membersOf(problem).slice(0, 2)).toEqual([
    ['Sam', 'Kim', 'Jo'],
    ['Lind', 'Bose'],
  ])
})

test('a supervisor’s own limit may stand beside her projects', () => {
  const projects = 'Supervisor,Max students,Title,Places\nLind,3,Tides,2\nLind,3,Glass,3\nBose,2,Moss,1'
  const { problem } = importedJob({ 'form.csv': CHOICES, 'projects.csv': projects })
  expect(problem.lists.slice(1).map(({ members }) => members.map(({ capacity }) => capacity))).toEqual([
    [2, 3, 1],
    [3, 2],
  ])
})

test('students may choose supervisors by surname, and some are placed already', () => {
  const { problem } = importedJob({
    'students.csv':
      'Student,Supervisor choice 1,Supervisor choice 2,Allocated\nSam,Ana Lind,Bose,\nKim,Lind,Rui Bose,Rui Bose\nJo,Rui Bose,Ana Lind,',
    'staff.csv': 'Supervisor,Load\nAna Lind,2\nRui Bose,2',
  })
  expect(pairsOf(problem)).toBe('Sam: Ana Lind=2, Rui Bose | Kim: Rui Bose | Jo: Ana Lind, Rui Bose=2')
  expect(problem.pins).toHaveLength(1)
})

test('a parents’ evening is cut from the hours that families give, on the day in its title', () => {
  const { problem } = importedJob(
    {
      'teachers.csv':
        '"Parents’ evening, 4 February 2027 - 10 minute appointments"\n\nTeacher,Subject,Room\nMs Lind,Art,Hall\nMr Bose,Law,Hall',
      'requests.csv': `Pupil,Parent,Teachers you would like to see,When can you attend?
Sam Reed,Ms Reed,Ms Lind (Art);Mr Bose (Law);,4:00pm - 4:20pm
Kim Lind,Mr Lind,Mr Bose (Law);,4:20pm - 4:40pm`,
    },
    { job: 'workshops' },
  )
  expect(pairsOf(problem)).toBe('Sam Reed: Ms Lind, Mr Bose | Kim Lind: Mr Bose')
  expect(membersOf(problem)[2]).toEqual(['00', '10', '20', '30'].map((minutes) => `Thu 4 Feb 16:${minutes}`))
})
