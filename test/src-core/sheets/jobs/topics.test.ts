import { expect, test } from 'vitest'
import { importedJob, memberCalled } from '../../../support/jobs'

const REVIEWING = {
  'papers.csv':
    'id,title,keywords,authors\nP1,On tides,tides; moon,"Ana Silva, Leeds"\nP2,On moss,moss,Zed Poe\nP3,On bees,bees; moss,Zed Poe',
  'reviewers.csv': 'id,name,specialties\nR1,"Silva, Ana",spring tides; moss\nR2,Ben Cole,tides; moon; bees',
}

test("papers go to reviewers by their keywords, and never to a paper's own author", () => {
  const { job, problem, answers, summary } = importedJob(REVIEWING)
  expect([problem.focus, summary]).toEqual([1, '3 papers need 6 reviews; 2 reviewers can give 6 reviews.'])
  expect([job, problem.lists[0].name, problem.lists[1].name]).toEqual(['projects', 'Reviewers', 'Papers'])
  expect([...problem.tables.ab.cells]).toEqual([0, 2, 2, 3, 1, 2])
  expect(answers).toMatchObject({ each: '3', places: '2' })
  const plain = importedJob(REVIEWING, { answers: { 'shared-topics': 'no', 'not-own': 'no' } })
  expect([...plain.problem.tables.ab.cells]).toEqual([1, 1, 1, 1, 1, 1])
})

test('students and supervisors may each have columns of keywords', () => {
  const { problem } = importedJob({
    'students.csv': 'Student,Keyword 1,Keyword 2\nSam,Tides,Moss\nTia,Bees,Moon',
    'supervisors.csv': 'Supervisor,Quota,Keyword 1,Keyword 2\nAna,4,Moss,Tides\nBen,2,Bees,Tides',
  })
  expect([problem.listCount, ...problem.tables.ab.cells]).toEqual([2, 3, 2, 1, 2])
  expect(memberCalled(problem, 'Ana').capacity).toBe(4)
})

test('a poster goes by its title, and its adviser does not judge it', () => {
  const { problem } = importedJob({
    'judges.csv': 'Judge FirstName,Judge LastName,Department\nAna,Silva,A\nBen,Cole,B',
    'abstracts.csv':
      'Poster #,Title,Advisor FirstName,Advisor LastName\n1,On tides,Ana,Silva\n2,On moss,Zed,Poe',
  })
  expect(problem.lists[1].members.map(({ name }) => name)).toEqual(['On tides', 'On moss'])
  expect([...problem.tables.ab.cells]).toEqual([0, 1, 1, 1])
})

test('a column of what a student may not have overrules her choices', () => {
  const { problem } = importedJob({
    'sections.csv': 'Section,Professor,Student Cap\nTides,Ana,2\nMoss,Ben,2',
    'students.csv': 'Student,Illegal Sections,Choice 1,Choice 2\nSam,Tides,Tides,Moss\nTia,,Moss,Tides',
  })
  expect([...problem.tables.ab.cells]).toEqual([0, 1, 1, 2])
})

test('dates may be eight digits, and the few entries under them are taken as busy times', () => {
  const { problem, doubts } = importedJob({
    'shifts.csv': 'Location,Date,Start,End\nGate,20270614,12:00,18:00\nGate,20270615,12:00,18:00',
    'volunteers.csv': 'Name,20270614,20270615\nAna,08:00-17:00,08:00-10:00\nBen,,\nCy,,',
  })
  expect(problem.lists[1].members.map(({ start }) => start)).toEqual(['2027-06-14T12:00', '2027-06-15T12:00'])
  expect(problem.lists[0].members.map(({ away }) => away?.length)).toEqual([2, undefined, undefined])
  expect(doubts).toEqual(['Most people have nothing under any day. What do the entries say?'])
})
