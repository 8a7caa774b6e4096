import { expect, test } from 'vitest'
import { importedJob, memberCalled } from '../../../support/jobs'
import { membersOf, pairsOf } from '../../../support/sheets'

const STUDENTS = 'Student,Supervisor\nSam,Dr Lind\nKim,Dr Bose\nJo,Dr Lind'
const FREE = 'Examiner,Mon 09:00,Mon 09:45,Tue 09:00\nDr Lind,x,x,\nDr Bose,,x,x\nDr Ruiz,x,x,x'

test('supervisors must attend, a second examiner is chosen, and the times offered become sittings', () => {
  const { job, problem, answers } = importedJob(
    { 'students.csv': STUDENTS, 'free.csv': FREE },
    { answers: { rooms: 'A, B' } },
  )
  expect([job, answers.length, answers.more]).toEqual(['panels', '45', '1'])
  expect(membersOf(problem)[2].slice(0, 3)).toEqual(['Mon 09:00, A', 'Mon 09:00, B', 'Mon 09:45, A'])
  expect(memberCalled(problem, 'Sam').capacity).toBe(2)
  expect(memberCalled(problem, 'Dr Lind').away).toEqual([['Tue 09:00', 'Tue 09:45']])
  expect(problem.rules).toEqual([
    { rule: 'team', list: 'b', same: 'c' },
    { rule: 'limit', each: ['c'], measure: 'different', of: 'b', most: 1 },
    { rule: 'no-overlap', each: ['a'] },
    {
      rule: 'limit',
      each: ['b'],
      where: [{ left: 'a', is: 'same', right: 'b.Supervisor' }],
      least: 1,
      ifUsed: true,
    },
  ])
})

test('a panel that is named in columns meets whole, on the days and in the rooms that the absences speak of', () => {
  const { problem, answers } = importedJob({
    'defences.csv':
      'student,title,supervisor,assessor1,assessor2,mentor\nSam,Tides,Lind,Bose,Ruiz,\nKim,Moss,Bose,Ruiz,,',
    'unavailable.csv':
      'name,type,day,start_time,end_time\nLind,person,2027-06-14,09:00,12:00\nAula,room,2027-06-15,13:00,17:00',
  })
  expect(pairsOf(problem)).toBe('Lind: Sam | Bose: Sam, Kim | Ruiz: Sam, Kim')
  expect(problem.lists[1].members.map(({ capacity }) => capacity)).toEqual([3, 2])
  expect(answers).toMatchObject({
    days: '2027-06-14, 2027-06-15',
    hours: '09:00-17:00',
    rooms: 'Aula',
    more: '0',
  })
  expect(membersOf(problem)[2].at(-1)).toBe('Tue 15 Jun 12:00, Aula')
})

test.each([
  'Course,Examiner\nBotany,Ruiz\nBotany,Bose\nGeology,Ruiz',
  'Botany,Geology\nPlants of Europe,Rocks and soils\nRuiz,Ruiz\nBose,',
])('roles come from tick columns, and subjects from the look-up sheet %j', (courses) => {
  const { problem, questions } = importedJob(
    {
      'students.csv': 'Student,Supervisor,Course\nSam,Lind,Botany\nKim,Bose,Geology',
      'staff.csv': 'Name,President,Member,Mon 9:00,Mon 10:00\nLind,x,,x,x\nBose,,x,x,x\nRuiz,x,x,x,',
      'courses.csv': courses,
    },
    { answers: { roles: 'President' } },
  )
  expect(questions.find(({ id }) => id === 'roles')?.options).toEqual(['President', 'Member'])
  expect(memberCalled(problem, 'Ruiz').details).toEqual({
    Roles: ['President', 'Member'],
    Course: ['Botany', 'Geology'],
  })
  expect(
    problem.rules.flatMap((rule) => ('where' in rule ? rule.where!.map(({ left }) => left) : [])),
  ).toEqual(['a.Roles', 'a.Course', 'a'])
})

test('people who are named side by side must meet, whatever the headings say', () => {
  const { job, problem } = importedJob({
    'when.csv': 'Pelaaja,Thursday,Friday\nAna,"15:00, 16:00",\nRui,15:00,15:00\nEva,,15:00',
    'ottelut.csv': 'Koti,Vieras\nAna,Rui\nEva,Rui',
  })
  expect([job, pairsOf(problem)]).toEqual([
    'panels',
    'Ana: Ana and Rui | Rui: Ana and Rui, Eva and Rui | Eva: Eva and Rui',
  ])
})

test('interviews need no named staff, and take their sittings from a sheet', () => {
  const { job, problem, answers } = importedJob({
    'applicants.csv': 'Applicant\nSam\nKim',
    'interviewers.csv': 'Interviewer ID,Name\nI1,Lind\nI2,Bose',
    'busy.csv': 'Interviewer ID,Date,From,To\nI2,2027-06-14,09:00,09:30',
    'slots.csv': 'Date,Start,End\n2027-06-14,09:00,09:30\n2027-06-14,09:40,10:10',
  })
  expect([job, answers.more, membersOf(problem)[2]]).toEqual([
    'panels',
    '2',
    ['Mon 14 Jun 09:00', 'Mon 14 Jun 09:40'],
  ])
  expect(memberCalled(problem, 'Bose').away).toEqual([['2027-06-14T09:00', '2027-06-14T09:30']])
})

test.each([
  ['without their titles', 'Ana Lind', 'Rui Bose'],
  ['with a title for only one', 'Dr Ana Lind', 'Rui Bose'],
  ['family name first', '"Lind, Ana"', '"Bose, R."'],
])('a poll may name the supervisors %s', (_, lind, bose) => {
  const { problem, told } = importedJob({
    'students.csv': 'Student,Supervisor\nSam,Dr Ana Lind\nKim,Dr Rui Bose',
    'poll.csv': `Name,Mon 09:00,Mon 09:45,Tue 09:00\n${lind},x,x,\n${bose},,x,x\nEva Ruiz,x,x,x`,
  })
  expect(membersOf(problem)[0]).toEqual(['Dr Ana Lind', 'Dr Rui Bose', 'Eva Ruiz'])
  expect(memberCalled(problem, 'Dr Rui Bose').away).toEqual([['Mon 09:00', 'Mon 09:45']])
  expect(told).toContain('for Dr Rui Bose')
})

test('people who come alone with their free times are candidates, and each room has a panel', () => {
  const files = {
    'form.csv': 'Name,Availability\nSam,Mon 09:00-10:00\nKim,Mon 09:00-11:00\nJo,Mon 10:00-11:00',
  }
  const { problem, doubts } = importedJob(files, { job: 'panels', answers: { rooms: 'A, B' } })
  expect(membersOf(problem).slice(0, 2)).toEqual([
    ['Panel in A', 'Panel in B'],
    ['Sam', 'Kim', 'Jo'],
  ])
  expect(pairsOf(problem, 'ac')).toBe(
    'Panel in A: Mon 09:00, A, Mon 10:00, A | Panel in B: Mon 09:00, B, Mon 10:00, B',
  )
  expect(memberCalled(problem, 'Sam').capacity).toBe(1)
  expect(doubts).toEqual(['This is the only list of people. Who are they?'])
  expect(
    importedJob(files, { job: 'panels', answers: { 'unnamed-panels': 'no' } }).problem.lists[0].members,
  ).toEqual([])
})

test('ticks under the same headings, for staff and for candidates, are their subjects', () => {
  const { problem } = importedJob(
    {
      'examiners.csv': 'Examiner,Role,Moss,Tides,Glass\nLind,Chair,1,0,1\nBose,Member,0,1,0',
      'students.csv': 'Student,Supervisor,Moss,Tides,Glass\nSam,Lind,0,1,0\nKim,Bose,1,0,0',
    },
    { job: 'panels' },
  )
  expect(['Lind', 'Sam'].map((name) => memberCalled(problem, name).details!.Subjects)).toEqual([
    ['Moss', 'Glass'],
    ['Tides'],
  ])
  expect(JSON.stringify(problem.rules)).toContain('{"left":"a.Subjects","is":"same","right":"b.Subjects"}')
})

test('a supervisor may have to stay off the panel, in an update too', () => {
  const files = { 'students.csv': STUDENTS, 'free.csv': FREE }
  const { problem: base } = importedJob(files, { answers: { barred: 'Supervisor' } })
  const { problem } = importedJob({ 'students.csv': `${STUDENTS}\nAl,Dr Ruiz` }, { base })
  for (const { rules, lists } of [base, problem]) {
    expect(rules.filter((rule) => 'where' in rule)).toEqual([
      { rule: 'fit', where: [{ left: 'a', is: 'different', right: 'b.Supervisor' }] },
    ])
    expect(new Set(lists[1].members.map(({ capacity }) => capacity))).toEqual(new Set([2]))
  }
})

test('surnames lead to whole names, and a reader who is to be decided has a seat', () => {
  const { problem, told } = importedJob({
    'students.csv': 'Student,Advisor,Second reader\nSam,Lind,Bose\nKim,Bose,TBD',
    'free.csv': 'Examiner,Mon 09:00,Mon 10:00\nA/Prof Ana Lind,x,\nRui Bose,,x\nEva Ruiz,x,x',
  })
  expect(problem.lists[0].members).toHaveLength(3)
  expect(told).toContain('"Rui Bose" for Bose')
  expect(memberCalled(problem, 'Lind').away).toEqual([['Mon 10:00', 'Mon 11:00']])
  expect(memberCalled(problem, 'Kim').capacity).toBe(2)
})

test('a title gives the length, and a room’s weekdays hold on the examiners’ dates', () => {
  const { problem } = importedJob({
    'rooms.csv': 'Room,Booked\nA,All week\nB,Mon\nC,Mon-Tue',
    'students.csv': `Vivas are 30 minutes each\n\n${STUDENTS}`,
    'free.csv': 'Examiner,7 June 2027 09:00-10:00,8 June 2027 09:00-10:00\nDr Lind,x,x\nDr Bose,x,x',
  })
  expect(membersOf(problem)[2].filter((name) => name.endsWith('B'))).toEqual([
    'Mon 7 Jun 09:00, B',
    'Mon 7 Jun 09:30, B',
  ])
  expect(problem.lists[2].members).toHaveLength(10)
})
