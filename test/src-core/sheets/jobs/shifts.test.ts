import { expect, test } from 'vitest'
import { importedJob, memberCalled, thingsOf } from '../../../support/jobs'
import { pairsOf } from '../../../support/sheets'

const CREW = 'Name,Role\nAna,Nurse\nRui,Doctor\nEva,Nurse'
const SAME_POST = { rule: 'fit', where: [{ left: 'a.Role', is: 'same', right: 'b.Post' }] }

test('labs with their least and most, and a grid that is headed by their numbers', () => {
  const meanings: [string, number][] = [
    ['U', 0],
    ['W', 1],
    ['P', 2],
  ]
  const { job, problem, summary } = importedJob(
    {
      'labs.csv':
        'section,teacher,daytime,topic,min_ta,max_ta\n0,T01,W 950-1130,Stats,1,2\n1,T02,R 1145-125,Stats,2,2\n2,T01,W 250-430,Law,1,1',
      'tas.csv': 'name,max_assigned,0,1,2\nAna,1,U,W,P\nRui,2,P,W,U\nEva,1,W,U,U',
    },
    { choices: [{}, { meanings }] },
  )
  expect([job, summary]).toEqual([
    'shifts',
    '3 shifts on 2 days need 4 to 5 people; 3 people can give at most 4 shifts.',
  ])
  expect(thingsOf(problem)[1]).toBe('Stats (Thu 11:45) Thu 11:45 Thu 13:25 x2')
  expect(pairsOf(problem)).toMatch(/^Ana: Stats \(Thu 11:45\), Law=2 \| Rui: Stats \(Wed 09:50\)=2,/)
})

test.each([
  [
    'a column for each post',
    'Date,Start,End,Nurses,Doctors\n2027-06-14,22:00,06:00,2,1\n2027-06-15,08:00,16:00,1,0',
  ],
  [
    'posts in one cell',
    'Date,Start,End,Required\n2027-06-14,22:00,06:00,"2 nurses, 1 doctor"\n2027-06-15,08:00,16:00,nurses=1;doctors=0',
  ],
])('needs come as %s', (_, shifts) => {
  const { problem } = importedJob({ 'ward.csv': shifts, 'crew.csv': CREW })
  expect(thingsOf(problem)).toEqual([
    'Nurse (Mon 14 Jun 22:00) 2027-06-14T22:00 2027-06-15T06:00 x2',
    'Doctor 2027-06-14T22:00 2027-06-15T06:00 x1',
    'Nurse (Tue 15 Jun 08:00) 2027-06-15T08:00 2027-06-15T16:00 x1',
  ])
  expect(problem.rules).toContainEqual(SAME_POST)
})

test('needs come as a column for each day, with a question', () => {
  const { problem, doubts } = importedJob({
    'shifts.csv': 'Shift,Start,End,Mon,Tue,Remarks\nEarly,07:00,15:00,2,1,Bring keys\nLate,15:00,22:00,,3',
    'crew.csv': CREW,
  })
  expect(thingsOf(problem)).toEqual([
    'Early (Mon 07:00) Mon 07:00 Mon 15:00 x2',
    'Early (Tue 07:00) Tue 07:00 Tue 15:00 x1',
    'Late Tue 15:00 Tue 22:00 x3',
  ])
  expect(doubts).toEqual(['Do the numbers in this sheet say how many people are needed?'])
})

test("people's scores for days are not needs", () => {
  const { problem } = importedJob({ 'shifts.csv': 'Volunteer,Mon,Tue\nAna,2,1\nRui,,3' })
  expect(pairsOf(problem)).toBe('Ana: Mon=2, Tue | Rui: Tue=3')
})

test('shifts that have hours and no days take place on the days that are asked for', () => {
  const files = {
    'shifts.csv': 'Shift,Start,End,Needed\nEarly,07:00,15:00,2\nLate,15:00,22:00,1',
    'crew.csv': CREW,
  }
  expect(importedJob(files).summary).toMatch(/^10 shifts on 5 days need 15 people/)
  const { problem } = importedJob(files, { answers: { days: '19 June 2027 - 20 June 2027' } })
  expect(thingsOf(problem)[1]).toBe('Early (Sun 20 Jun 07:00) 2027-06-20T07:00 2027-06-20T15:00 x2')
})

test('numbered shifts are not taken for numbered staff, and need their role', () => {
  const { problem, answers } = importedJob({
    'shifts.csv': 'Shift ID,Day,Required Role,Hours\n1,SAT,Chef,8\n2,SAT,Cook,4\n3,SUN,Chef,8',
    'staff.csv':
      'Employee ID,Valid Roles,Max Hours,Days Unavailable\n1,"Cook,Chef",12,SUN\n2,Chef,30,\n3,Cook,30,',
  })
  expect(thingsOf(problem)[1]).toBe('2 Sat 09:00 Sat 13:00 x1')
  expect(answers).toMatchObject({ 'same-role': 'yes', 'hours-limit': 'In all' })
  expect(problem.lists[0].members[0].details).toMatchObject({
    'Valid Roles': ['Cook', 'Chef'],
    'Most minutes': 720,
  })
})

test('games take referees, whose grid of days becomes their absences', () => {
  const { job, problem } = importedJob({
    'games.csv':
      'Home,Away,Date,Kick-off,Pitch,Referees\nReds,U12 Blues,19/06/2027,10:00,North,2\nOwls,U12 Foxes,26/06/2027,10:00,South,1',
    'referees.csv': 'Referee,19/06/2027,26/06/2027,Club,Town\nAna,yes,no,Reds,Leeds\nRui,yes,yes,Owls,York',
  })
  expect([job, thingsOf(problem)[0]]).toEqual([
    'shifts',
    'Reds v U12 Blues 2027-06-19T10:00 2027-06-19T12:00 x2',
  ])
  expect(memberCalled(problem, 'Ana')).toMatchObject({
    away: [['2027-06-26T00:00', '2027-06-27T00:00']],
    details: { Club: 'Reds' },
  })
})

test('a poll alone is a rota in the window, and stays a plain table for scripts', () => {
  const files = { 'poll.csv': 'Name,Mon 09:00,Mon 11:00\nAna,x,\nRui,x,x' }
  expect(thingsOf(importedJob(files).problem)[0]).toBe('Mon 09:00 Mon 09:00 Mon 11:00 x1')
  const { job, guess, problem } = importedJob(files, { prefersPlain: true })
  expect([job, guess, problem.rules]).toEqual(['tables', 'shifts', []])
})

test.each([
  [
    'down the side',
    'Day,Time,Ana,Rui\nMon,09:00,1,0\nMon,11:00,1,1',
    'Ana: Mon 09:00, Mon 11:00 | Rui: Mon 11:00',
  ],
  [
    'as choices',
    'Name,1st choice,2nd choice\nAna,Mon 09:00,Mon 11:00\nRui,Mon 11:00,',
    'Ana: Mon 09:00=2, Mon 11:00 | Rui: Mon 11:00=2',
  ],
])('a poll may have its times %s', (_, poll, pairs) => {
  const { job, problem } = importedJob({ 'poll.csv': poll })
  expect([job, pairsOf(problem)]).toEqual(['shifts', pairs])
})

test('one grid may say both when people can come and which posts they can fill', () => {
  const { problem } = importedJob({
    'shifts needed.csv': 'Day,Bar,Door\nFriday,2,1\nSaturday,2,2',
    'team.csv': 'Name,Friday,Saturday,Bar,Door\nAna,x,,x,x\nRui,x,x,,x',
  })
  expect(pairsOf(problem)).toBe(
    'Ana: Bar (Fri), Door (Fri), Bar (Sat), Door (Sat) | Rui: Door (Fri), Door (Sat)',
  )
  expect(memberCalled(problem, 'Ana').away).toEqual([['Sat 00:00', 'Sun 00:00']])
})

test('numbered weeks stay apart, from the date that is asked for', () => {
  const labs =
    'Lab,Week,Day,Start,End\nOptics,3,Tue,09:00,11:00\nWaves,,Thu,09:00,11:00\nHeat,5,Tue,09:00,11:00'
  const { problem } = importedJob(
    { 'labs.csv': labs, 'crew.csv': CREW },
    { answers: { 'first-week': '4 October 2027' } },
  )
  expect(problem.lists[1].members.map(({ start }) => start)).toEqual([
    '2027-10-05T09:00',
    '2027-10-07T09:00',
    '2027-10-19T09:00',
  ])
})

test('a long table may call shifts by codes that look like times', () => {
  const { problem } = importedJob({
    'shifts.csv':
      'shift_id,date,start,end,demand,night_shift\nMon_AM,2027-06-14,07:00,15:00,2,0\nMon_PM,2027-06-14,15:00,23:00,1,1',
    'nurses.csv': 'nurse_id,name,vehicle capacity\nN1,Ana,4\nN2,Rui,7',
    'availability.csv': 'nurse_id,shift_id,available\nN1,Mon_AM,1\nN1,Mon_PM,0\nN2,Mon_AM,1\nN2,Mon_PM,1',
  })
  expect(pairsOf(problem)).toBe('Ana: Mon_AM | Rui: Mon_AM, Mon_PM')
  expect([memberCalled(problem, 'Mon_AM').capacity, memberCalled(problem, 'Ana').capacity]).toEqual([
    2,
    Infinity,
  ])
})

test('the days that are listed beside employees are when they can come', () => {
  const { problem } = importedJob({
    'shifts.csv': 'id,day,start,end\nS1,mon,09:00,17:00\nS2,tue,09:00,17:00',
    'employees.csv': 'id,days\nE1,mon|tue\nE2,tue|sun',
  })
  expect(memberCalled(problem, 'E2').away).toEqual([
    ['Mon 00:00', 'Tue 00:00'],
    ['Wed 00:00', 'Sun 00:00'],
  ])
})

test('a task takes place on the days that it ticks', () => {
  const { problem } = importedJob({
    'tasks.csv': 'Task,Start,End,Mon,Tue,Wed\nDesk,09:00,12:00,x,,x\nDoor,13:00,16:00,,x,',
    'crew.csv': CREW,
  })
  expect(problem.lists[1].members.map(({ start }) => start)).toEqual(['Mon 09:00', 'Wed 09:00', 'Tue 13:00'])
})

test("a shift's capacity gets a question", () => {
  const { doubts } = importedJob({
    'shifts.csv': 'Shift,Day,Start,End,Capacity\nDesk,Mon,09:00,12:00,4\nDoor,Tue,13:00,16:00,2',
  })
  expect(doubts).toEqual(['Does "Capacity" say how many people each needs?'])
})

test('a column of the shifts that holds the roles of the people is their role, whatever its heading', () => {
  const { problem } = importedJob({
    'shifts.csv': 'Shift,Kind,Day,Start,End\nWard,Nurse,Mon,09:00,12:00\nClinic,Doctor,Tue,09:00,12:00',
    'crew.csv': CREW,
  })
  expect(problem.rules).toContainEqual({
    rule: 'fit',
    where: [{ left: 'a.Role', is: 'same', right: 'b.Kind' }],
  })
})

test('each team may have its own sheet of who signed up for the same times', () => {
  const times = 'Mon 09:00,Mon 14:00,Tue 09:00'
  const { problem } = importedJob(
    { 'guards.csv': `${times}\nG1,G1,G2\nG2,,`, 'cooks.csv': `${times}\nC1,C2,C1\n,,C2` },
    { job: 'shifts' },
  )
  expect(pairsOf(problem)).toBe(
    'G1: Mon 09:00, Mon 14:00 | G2: Mon 09:00, Tue 09:00 | C1: Mon 09:00, Tue 09:00 | C2: Mon 14:00, Tue 09:00',
  )
})

test('the last step of a short scale may be a no', () => {
  const files = { 'poll.csv': 'Name,Mon 09:00,Mon 14:00,Tue 09:00\nAna,1,1,3\nRui,2,3,3\nEva,2,2,1' }
  const { options } = importedJob(files, { job: 'shifts' }).sheets[0].questions[0]
  expect(options[2].label).toBe('1 is best, and 3 is not allowed')
  const { problem } = importedJob(files, { job: 'shifts', choices: [options[2].correction] })
  expect(pairsOf(problem)).toBe(
    'Ana: Mon 09:00=2, Mon 14:00=2 | Rui: Mon 09:00 | Eva: Mon 09:00, Mon 14:00, Tue 09:00=2',
  )
})

test('preferred days may have a column for each week', () => {
  const asked = (question: string) => [1, 2].map((week) => `${question} [Week ${week}]`)
  const headings = ['Name', ...asked('Days you prefer to work'), ...asked('Days you cannot work')]
  const { problem } = importedJob(
    { 'form.csv': `${headings}\nAna,Monday,Tuesday,Tuesday,Monday\nRui,Tuesday,Monday,Monday,Tuesday` },
    { job: 'shifts', answers: { 'first-week': '7 June 2027' } },
  )
  expect(pairsOf(problem).match(/\w+ \d+ Jun(?==2)/g)).toEqual([
    'Mon 7 Jun',
    'Tue 15 Jun',
    'Tue 8 Jun',
    'Mon 14 Jun',
  ])
  expect(problem.lists[1].members).toHaveLength(9)
})

test('a column of noughts counts those who are there so far, and is no need', () => {
  const { problem } = importedJob({
    'shifts.csv': 'Shift,Day,Start,End,People on\nWard,Mon,09:00,12:00,0\nClinic,Tue,09:00,12:00,0',
    'crew.csv': CREW,
  })
  expect(problem.lists[1].members.map(({ capacity }) => capacity)).toEqual([1, 1])
})
