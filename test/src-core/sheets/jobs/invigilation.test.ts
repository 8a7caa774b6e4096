import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { EXAMS_CSV, STAFF_CSV, importedJob, jobPlan, memberCalled, thingsOf } from '../../../support/jobs'
import { membersOf, pairsOf } from '../../../support/sheets'

const FILES = { 'exams.csv': EXAMS_CSV, 'staff.csv': STAFF_CSV }
const withExams = (exams: string) => importedJob({ ...FILES, 'exams.csv': exams })

test('a timetable and a staff sheet become two lists with times, needs and absences', () => {
  const { job, problem, summary, answers, doubts } = importedJob(FILES)
  expect([job, problem.listCount, problem.focus, answers.length, doubts]).toEqual([
    'invigilation',
    2,
    1,
    '120',
    [],
  ])
  expect(summary).toBe('5 exams on 3 days need 8 invigilators; 4 people can give at most 17 duties.')
  expect(memberCalled(problem, 'Algebra')).toMatchObject({
    ...{ capacity: 2, start: '2027-06-14T09:00', end: '2027-06-14T11:00' },
    details: { Subject: 'Maths', Room: 'Hall', Candidates: 80, 'Invigilators needed': 2 },
  })
  expect(memberCalled(problem, 'Ana Silva')).toMatchObject({
    ...{ capacity: Infinity, share: 1, away: [['2027-06-15T00:00', '2027-06-16T00:00']] },
    details: { Subject: 'Maths', Email: 'ana@example.org' },
  })
  expect(problem.rules).toEqual([
    { rule: 'no-overlap', each: ['a'] },
    { rule: 'limit', each: ['b'], least: 'b.Invigilators needed' },
  ])
})

test('each answer adds an ordinary rule, and shows in the summary', () => {
  const answers = { 'per-day': '1', 'not-own-subject': 'yes', break: '15', length: '90' }
  const { problem, summary } = importedJob(FILES, { answers })
  expect(problem.rules.slice(0, 3)).toEqual([
    { rule: 'limit', each: ['a', 'day'], most: 1 },
    { rule: 'no-overlap', each: ['a'], gap: 15 },
    { rule: 'fit', where: [{ left: 'a.Subject', is: 'different', right: 'b.Subject' }] },
  ])
  expect(memberCalled(problem, 'Optics').end).toBe('2027-06-14T15:00')
  expect(summary).toContain('4 people can give at most 9 duties')
})

test('an answer that cannot be used stops the import, and says why', () => {
  const { outcome, questions } = jobPlan(FILES, { answers: { 'per-day': 'two' } })
  expect(outcome).toBeNull()
  expect(questions.find(({ id }) => id === 'per-day')?.fault).toMatch(/^Enter a whole number from 1/)
})

test('the order of the columns and of the files changes nothing', async () => {
  const rows = EXAMS_CSV.split('\n').map((line) => line.split(','))
  const { lists } = importedJob(FILES).problem
  await fc.assert(
    fc.property(fc.shuffledSubarray([...rows[0].keys()], { minLength: rows[0].length }), (order) => {
      const exams = rows.map((row) => order.map((column) => row[column]).join(',')).join('\n')
      const { problem } = importedJob({ 'staff.csv': STAFF_CSV, 'exams.csv': exams })
      expect(problem.lists.map(({ members }) => members)).toEqual(lists.map(({ members }) => members))
    }),
    { numRuns: 25 },
  )
})

test.each([
  ['Date,Start,End', '14.06.2027,9.00,10.30'],
  ['Date,Time', 'Monday 14 June 2027,9am - 10:30am'],
  ['Day,Date,From,Duration', 'Mon,2027-06-14,0900,1h30'],
  ['Date,Start,Length (mins)', '14-Jun-27,9:00 AM,90'],
  ['Start,End', '2027-06-14 09:00,2027-06-14 10:30'],
  ['Date,Start,End', '46552,0.375,0.4375'],
  ['Datum,Beginn,Dauer', '14. Juni 2027,9:00 Uhr,1.5'],
])('a time is read under %s', (headings, cells) => {
  const { problem } = withExams(`Exam,${headings},Needed\nAlgebra,${cells},2\nOptics,${cells},1`)
  expect(thingsOf(problem)[0]).toBe('Algebra 2027-06-14T09:00 2027-06-14T10:30 x2')
})

test('days stand once over their rows, and parts of the day have their usual hours', () => {
  const { problem, answers } = withExams(
    'Date,Session,Subject\n14/06/2027,FN,Art\n,AN,Law\n15/06/2027,FN,Music',
  )
  expect(thingsOf(problem)).toEqual([
    'Art 2027-06-14T09:00 2027-06-14T12:00 x1',
    'Law 2027-06-14T13:00 2027-06-14T17:00 x1',
    'Music 2027-06-15T09:00 2027-06-15T12:00 x1',
  ])
  expect(answers['half-days']).toBe('09:00-12:00, 13:00-17:00')
})

test('one exam in two rooms is two members, and rows without a title are called by time and room', () => {
  const rows = ['14/06/2027,09:00,11:00,Hall', '14/06/2027,09:00,11:00,Gym']
  const titled = withExams(`Exam,Date,Start,End,Room\n${rows.map((row) => `Art,${row}`).join('\n')}`)
  expect(membersOf(titled.problem)[1]).toEqual(['Art (Hall)', 'Art (Gym)'])
  const untitled = withExams(`Date,Start,End,Room\n${rows.join('\n')}`)
  expect(membersOf(untitled.problem)[1]).toEqual(['Mon 14 Jun 09:00, Hall', 'Mon 14 Jun 09:00, Gym'])
})

test('seats, candidates and hours never become a limit unasked', () => {
  const { problem, answers } = importedJob({
    'exams.csv':
      'Exam,Date,Start,End,Seats,Candidates\nArt,14/06/2027,9:00,11:00,12,8\nLaw,15/06/2027,9:00,11:00,20,9',
    'staff.csv': 'Name,Max hours\nAna,4\nRui,6',
  })
  expect(answers).toMatchObject({ candidates: '30', most: '', 'hours-limit': '' })
  expect(memberCalled(problem, 'Art')).toMatchObject({ capacity: 1, details: { Seats: 12, Candidates: 8 } })
  expect(memberCalled(problem, 'Ana')).toMatchObject({ capacity: Infinity, details: { 'Max hours': 4 } })
})

test('a number that may be the need gets a question', () => {
  const exams = 'Paper,Date,From,Until,No of class\nArt,14/06/2027,9:00,11:00,3\nLaw,15/06/2027,9:00,11:00,2'
  const { problem, doubts, sheets } = withExams(exams)
  expect(doubts).toEqual(['Does "No of class" say how many people each needs?'])
  expect(memberCalled(problem, 'Art').capacity).toBe(3)
  const choices = [sheets[0].questions[0].options[1].correction]
  const refused = importedJob({ ...FILES, 'exams.csv': exams }, { choices })
  expect([memberCalled(refused.problem, 'Art').capacity, refused.doubts]).toEqual([1, []])
})

test('all cells that cannot be read are named at once, and can be passed over', () => {
  const files = {
    ...FILES,
    'exams.csv': EXAMS_CSV.replace('15/06/2027', '31/06/2027').replace('25,1', '25,few'),
  }
  const { outcome, sheets } = jobPlan(files)
  expect(outcome).toBeNull()
  expect(sheets[0].fault?.text).toContain(
    '"31/06/2027" in C4 is not a day; "few" in G3 is not a whole number',
  )
  expect(importedJob(files, { choices: [{ passesUnread: true }] }).told).toContain('Passed over: ')
})

test('a sheet that makes no sense is set aside by name, and the others are read', () => {
  const { sheets, summary } = importedJob({
    'lunch.csv': ',Soup,Pie,Tart\nTable 1,x,,x\nTable 2,,x,',
    ...FILES,
  })
  expect(sheets.map(({ setAside, fault }) => setAside?.split(':')[0] ?? fault)).toEqual([
    'lunch.csv',
    null,
    null,
  ])
  expect(summary).toMatch(/^5 exams/)
})

test('absences may have a sheet of their own, with numbered sessions and names written otherwise', () => {
  const { problem, told } = importedJob({
    ...FILES,
    'wishes not to.csv':
      'Teacher,Weekday,Sessions\nR. COSTA,Monday,S2\n"Reed, Tom",Tuesday,"S1,S2"\nZoe Park,Monday,S1',
  })
  expect(memberCalled(problem, 'Rui Costa').away).toEqual([['2027-06-14T13:30', '2027-06-14T17:30']])
  expect(memberCalled(problem, 'Tom Reed').away).toHaveLength(2)
  expect(told).toContain('"R. COSTA" for Rui Costa')
  expect(told).toContain('Zoe Park is in no list')
})

test('periods that do not say what they are get a question, unless every row does', () => {
  const periods = (last: string[]) => ({
    ...FILES,
    'june.csv': `Name,Date,From,To${last[0]}\nTom Reed,14/06/2027,9:00,10:00${last[1]}\nTom Reed,15/06/2027,9:00,10:00${last[1]}`,
  })
  expect(importedJob(periods(['', ''])).doubts).toEqual([
    'Are these the times when people are away, or when they are free?',
  ])
  for (const last of [
    [',Status', ',unavailable'],
    [',Available', ',no'],
  ]) {
    const { doubts, problem } = importedJob(periods(last))
    expect([doubts, memberCalled(problem, 'Tom Reed').away?.[0]]).toEqual([
      [],
      ['2027-06-14T09:00', '2027-06-14T10:00'],
    ])
  }
})

test('a staff sheet may split names, give quotas, and say who takes part', () => {
  const { problem, told } = importedJob({
    ...FILES,
    'staff.csv':
      'nom_ens,prenom_ens,grade,quota,participe\nSilva,Ana,PR,4,TRUE\nCosta,Rui,MA,7,FALSE\nNovak,Eva,MA,7,TRUE',
  })
  expect(problem.lists[0].members.map(({ name, capacity }) => `${name} ${capacity}`)).toEqual([
    'Ana Silva 4',
    'Rui Costa 0',
    'Eva Novak 7',
  ])
  expect(told).toContain('Rui Costa takes no part')
})

test('a whole day off stays whole beside some hours off, and thousands stay thousands', () => {
  const { problem } = importedJob({
    'exams.csv': EXAMS_CSV.replace('Hall,80', 'Hall,"1,200"'),
    'staff.csv': 'Name,Days off\nAna,Mon; Tue 13:30-14:00\nRui,',
  })
  expect(memberCalled(problem, 'Algebra').details).toMatchObject({ Candidates: 1200 })
  expect(memberCalled(problem, 'Ana').away).toEqual([
    ['2027-06-14T00:00', '2027-06-15T00:00'],
    ['2027-06-15T13:30', '2027-06-15T14:00'],
  ])
})

test('exams of one name on two sheets are two exams', () => {
  const sheet = (day: number) =>
    `Exam,Date,Start,Room\nEthics,${day}/06/2027,09:00,Hall\nLaw ${day},${day}/06/2027,13:00,Hall`
  const { problem } = importedJob({ 'arts.csv': sheet(14), 'science.csv': sheet(15), 'staff.csv': STAFF_CSV })
  expect(membersOf(problem)[1]).toEqual(['Ethics', 'Law 14', 'Ethics (Tue 15 Jun 09:00, Hall)', 'Law 15'])
})

test.each(['6/7/2027', '7/6/2027'])('a day off on %s is read so that it falls among the exams', (dayOff) => {
  const { problem } = importedJob({
    'exams.csv': 'Exam,Date,Start\nAlgebra,2027-06-07,09:00\nOptics,2027-06-09,09:00',
    'staff.csv': `Name,Days off\nAna,${dayOff}\nRui,`,
  })
  expect(memberCalled(problem, 'Ana').away).toEqual([['2027-06-07T00:00', '2027-06-08T00:00']])
})

test('a count of blocks is offered as the need', () => {
  const { problem, doubts } = withExams('Date,Block_Count,Time\n14/06/2027,3,09:00\n15/06/2027,2,09:00')
  expect(problem.lists[1].members.map(({ capacity }) => capacity)).toEqual([3, 2])
  expect(doubts).toEqual(['Does "Block_Count" say how many people each needs?'])
})

test('a middle initial may be left out, but another one is another person', () => {
  const { problem, told } = importedJob({
    'exams.csv': EXAMS_CSV,
    'staff.csv': 'Name,Subject\nAna Silva,Maths\nRui B. Costa,Physics\nEva K. Novak,English',
    'away.csv': 'Name,Date\nAna M. Silva,14/06/2027\nRui Costa,15/06/2027\nEva L. Novak,16/06/2027',
  })
  expect(problem.lists[0].members.map(({ away }) => away?.[0][0])).toEqual([
    '2027-06-14T00:00',
    '2027-06-15T00:00',
    undefined,
  ])
  expect(told).toContain('Eva L. Novak is in no list')
})

test('preferred exams rule the others out only if she says so', () => {
  const files = {
    'exams.csv': EXAMS_CSV,
    'staff.csv': 'Name,Subject,Preferred exams\nAna,Maths,Algebra; Poetry\nRui,Physics,Optics',
  }
  expect(pairsOf(importedJob(files).problem)).toBe(
    'Ana: Algebra=2, Optics, Poetry=2, Mechanics, Geometry | Rui: Algebra, Optics=2, Poetry, Mechanics, Geometry',
  )
  const { problem } = importedJob(files, { choices: [{}, { answers: [['unwished', 'no']] }] })
  expect(pairsOf(problem)).toBe('Ana: Algebra, Poetry | Rui: Optics')
})
