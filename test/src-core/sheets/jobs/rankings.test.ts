import { expect, test } from 'vitest'
import { importedJob, jobPlan, memberCalled } from '../../../support/jobs'
import { pairsOf } from '../../../support/sheets'

const CAMPERS = [
  'Sam,golf,yoga,judo,sail,dive,row',
  'Kim,yoga,judo,polo,dive,row,sail',
  'Jo,judo,polo,golf,row,sail,dive',
  'Al,polo,golf,yoga,sail,row,dive',
].join('\n')

test.each([
  ['L1,L2,L3,W1,W2,W3', ['L', 'W']],
  ['Land 1,Land 2,Land 3,Water 1,Water 2,Water 3', ['Land', 'Water']],
  ['Morning 1,Morning 2,Morning 3,Afternoon 1,Afternoon 2,Afternoon 3', ['Morning', 'Afternoon']],
  ['Land choice 1,Land choice 2,Land choice 3,Lake choice 1,Lake choice 2,Lake choice 3', ['Land', 'Lake']],
])('two rankings under %s are two rounds', (headings, rounds) => {
  const { job, problem, answers } = importedJob({ 'camp.csv': `Name,${headings}\n${CAMPERS}` })
  expect([job, problem.lists[2].members.map(({ name }) => name)]).toEqual(['workshops', rounds])
  expect(pairsOf(problem)).toMatch(/^Sam: golf=3, sail=3, yoga=2, dive=2, judo, row \|/)
  expect(answers.seats).toBe('2')
})

test('areas that students and supervisors both rank are the projects', () => {
  const files = {
    'supervisors.csv':
      'name,area1,area2,area3,workload\nLind,Tax,Tort,Trusts,2\nBose,Tort,Trusts,Tax,1\nRoy,Trusts,Tax,Tort,1',
    'students.csv': 'name,proposal_a,proposal_b\nSam,Tax,Tort\nKim,Tort,Trusts\nJo,Trusts,Tax',
  }
  const { job, problem } = importedJob(files)
  expect([job, pairsOf(problem)]).toEqual([
    'projects',
    'Sam: Tax=2, Tort | Kim: Tort=2, Trusts | Jo: Tax, Trusts=2',
  ])
  expect(pairsOf(problem, 'bc')).toMatch(/^Tax: Lind=3, Bose, Roy=2/)
  expect(['Lind', 'Tax'].map((name) => memberCalled(problem, name).capacity)).toEqual([2, Infinity])
  const alike = importedJob(files, { choices: [{ answers: [['ranked-areas', 'no']] }] })
  expect(pairsOf(alike.problem, 'bc')).not.toContain('=')
})

test("Blackboard's questions are headings, in whatever order each student was given them", () => {
  const headings = [1, 2].map(
    (at) =>
      `Question ID ${at},Question ${at},Answer ${at},Possible Points ${at},Auto Score ${at},Manual Score ${at}`,
  )
  const answer = (rank: string, text: string) =>
    `Question ID 1,<p>Enter your ${rank} project ID.</p>,${text},10,0,`
  const { problem } = importedJob({
    'quiz.csv': [
      `Username,Last Name,First Name,${headings.join()}`,
      `u1,Lee,Sam,${answer('first', '12')},${answer('second', '11')}`,
      `u2,Roy,Kim,${answer('second', '12')},${answer('first', '13')}`,
      `u3,Fox,Jo,${answer('first', '11')},${answer('second', '<Unanswered>')}`,
    ].join('\n'),
    'projects.csv': 'ID,Title,Places\n11,Tides,1\n12,Moss,1\n13,Glass,2',
  })
  expect(pairsOf(problem)).toBe('Sam Lee: Tides, Moss=2 | Kim Roy: Moss, Glass=2 | Jo Fox: Tides=2')
})

test('the programmes that a project suits are no students, and one address gets one notice', () => {
  const { problem, told } = importedJob({
    'form.csv': `Name,Email,1st choice,2nd choice\n${['Sam', 'Kim', 'Jo'].map((name) => `${name},office@example.org,Tides,Moss`).join('\n')}`,
    'projects.csv': [
      'Title,Supervisor,Select the programmes that your project suits,Places',
      ...['Tides', 'Moss', 'Glass', 'Bees'].map((title) => `${title},Lind,Optics;Energy,2`),
    ].join('\n'),
  })
  expect(problem.lists[0].members.map(({ name }) => name)).toEqual(['Sam', 'Kim', 'Jo'])
  expect(told.match(/one e-mail address/g)).toHaveLength(1)
})

test('supervisors go by their names beside their numbers, though two share a name', () => {
  const names = ['Lind', 'Bose', 'Roy', 'Fox', 'Ito', 'Diaz', 'Berg', 'Kaya', 'Shah', 'Wolf', 'Wolf']
  const { problem } = importedJob({
    'form.csv': 'Name,1st choice,2nd choice\nSam,Tides,Moss\nKim,Moss,Tides',
    'projects.csv': 'Title,Supervisor name,Places\nTides,Lind,1\nMoss,Bose,1',
    'workload.csv': `Supervisor number,Supervisor name,Workload,Max load elsewhere,Weighting,Notes\n${names.map((name, at) => `${at + 1},${name},3,4,1,`).join('\n')}`,
  })
  expect([pairsOf(problem, 'bc'), memberCalled(problem, 'Lind').capacity]).toEqual([
    'Tides: Lind | Moss: Bose',
    3,
  ])
})

test('the earlier column of preferred times scores higher, and other times may be ruled out', () => {
  const files = {
    'shifts form.csv': [
      'Name,Top preferences,Remaining preferences',
      'Sam,Monday 8am-12pm,"Tuesday 8am-12pm, Monday 8am-12pm"',
      'Kim,"Tuesday 8am-12pm, Friday 8am-12pm",Monday 8am-12pm',
    ].join('\n'),
  }
  const { problem, doubts } = importedJob(files)
  expect(pairsOf(problem)).toMatch(/^Sam: Mon 08:00=3, Tue 08:00=2, Fri 08:00 \|/)
  expect(doubts).toEqual([expect.stringContaining('times that they did not name')])
  expect(memberCalled(problem, 'Sam').away).toBeUndefined()
  const strict = importedJob(files, { choices: [{ answers: [['unnamed-times', 'no']] }] })
  expect(memberCalled(strict.problem, 'Sam').away).toContainEqual(['Tue 12:00', 'Sun 24:00'])
})

test("Moodle's numbered questions are choices, tied by their codes to what staff offer", () => {
  const own = 'Antworten,Abgegeben:,Institution,Abteilung,Kurs,Gruppe,ID,Vollständiger Name,Anmeldename'
  const row = (name: string, at: number, answers: string) =>
    `${90 + at},1${at}.10.2027 09:42:51,,Bau,Kurs A,,${name.length},${name},${name}@example.org,${answers}`
  const { job, problem } = importedJob({
    'wahl.csv': [
      `${own},Q01_1,Q02_2,Q03_3`,
      row('Sam', 1, '1 : TID,2 : MOS,1 : Optics'),
      row('Kimi', 2, '3 : GLA,1 : TID,2 : Energy'),
    ].join('\n'),
    'angebote.csv': [
      `${own},Q01_1.1 Project Name,Q02_1.2 Code`,
      row('Lind', 1, 'Tides,TID'),
      row('Lind', 2, 'Moss,MOS'),
      row('Okoro', 3, 'Glass,GLA'),
    ].join('\n'),
  })
  expect([job, pairsOf(problem)]).toEqual(['projects', 'Sam: Tides=2, Moss | Kimi: Tides, Glass=2'])
  expect(pairsOf(problem, 'bc')).toBe('Tides: Lind | Moss: Lind | Glass: Okoro')
})

test('a first choice and the others in one cell, under a list of what the numbers mean', () => {
  const { problem } = importedJob({
    'form.csv':
      'Student,Your 1st choice and 2 others\n,1. Tides\n,2. Moss\n,3. Glass\nSam,"1: 2, 3"\nKim,"3: 1, 2"\nJo,2',
  })
  expect(pairsOf(problem)).toBe(
    'Sam: 1. Tides=3, 2. Moss=2, 3. Glass | Kim: 1. Tides=2, 2. Moss, 3. Glass=3 | Jo: 2. Moss=3',
  )
})

const FORM = 'Name,1st choice,2nd choice\nSam,Tides,Moss\nKim,Moss,Tides'

test.each([
  ['Results', 'Student,Project\nSam,Moss\nKim,Tides\nAl,Tides'],
  ['Backup', 'Name,1st choice,2nd choice\nSam,Moss,Tides\nAl,Moss,Tides'],
  ['Example', 'Name,1st choice,2nd choice\nAl,Tides,Moss\nBo,Moss,Tides'],
])('a sheet called %s is left out, with a question', (name, text) => {
  const files = { 'form.csv': FORM, [`${name}.csv`]: text }
  const { problem, doubts } = importedJob(files)
  expect(pairsOf(problem)).toBe('Sam: Tides=2, Moss | Kim: Tides, Moss=2')
  expect(doubts).toEqual([expect.stringContaining('Should it be read too?')])
  const all = importedJob(files, { choices: [{}, { answers: [['spare', 'yes']] }] })
  expect(memberCalled(all.problem, 'Al')).toBeDefined()
})

test('matches that need referees are no result', () => {
  const { problem, doubts } = importedJob({
    'matches.csv': 'Match,Date,Start,End,Needed\nOwls v Foxes,2027-06-07,09:00,11:00,1',
    'referees.csv': 'Referee,Days off\nSam,2027-06-08\nKim,',
  })
  expect([problem.lists[1].members[0].name, doubts]).toEqual(['Owls v Foxes', []])
})

test('choices that nobody has filled in do not keep the reading from ending', () => {
  const { sheets } = jobPlan(
    {
      'form.csv': 'Name,1st choice,2nd choice\nSam,,\nKim,,',
      'projects.csv': 'Project,Places\nTides,1\nMoss,1',
    },
    { job: 'projects' },
  )
  expect(sheets.map(({ holds }) => holds)).toEqual(['skip', 1])
})
