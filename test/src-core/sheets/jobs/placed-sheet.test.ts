// A sheet of its own that says who has been promised which exam.
import { expect, test } from 'vitest'
import { EXAMS_CSV, STAFF_CSV, importedJob } from '../../../support/jobs'

const job = 'invigilation'
const withPlaced = (text, options = {}, name = 'agreed.csv') =>
  importedJob({ 'exams.csv': EXAMS_CSV, 'staff.csv': STAFF_CSV, [name]: text }, { job, ...options })
const pinsOf = ({ problem: { pins, lists } }) =>
  pins.map(([a, b]) => `${lists[0].members[a].name}: ${lists[1].members[b].name}`)

test.each([
  ['their names', 'Invigilator,Exam\nTom Reed,Algebra\nRui Costa,Geometry'],
  ['their names, which come first', 'Exam,Invigilator\nAlgebra,Tom Reed\nGeometry,Rui Costa'],
  ['their times', 'Date,Start,Assigned\n14/06/2027,09:00,Tom Reed\n16/06/2027,13:30,Rui Costa'],
  ['halves of days', 'Date,Session,Assigned\n14/06/2027,AM,Tom Reed\n16/06/2027,PM,Rui Costa'],
  ['their days and rooms', 'Name,Date,Room\nTom Reed,14/06/2027,Hall\nRui Costa,16/06/2027,Library'],
])('people are pinned to exams that are given by %s', (_, text) => {
  const read = withPlaced(text)
  expect(pinsOf(read)).toEqual(['Tom Reed: Algebra', 'Rui Costa: Geometry'])
  expect(read.problem.lists[1].members.map(({ capacity }) => capacity)).toEqual([2, 1, 2, 2, 1])
  expect(read.problem.tables.ab.cells).not.toContain(0)
})

test('a row that could mean several exams, or none, places nobody and is named', () => {
  const read = withPlaced('Date,Assigned\n14/06/2027,Tom Reed\n15/06/2027,Rui Costa\n18/06/2027,Tom Reed')
  expect(pinsOf(read)).toEqual(['Rui Costa: Poetry'])
  expect(read.told).toContain('Row 2 matches several of the exams')
  expect(read.told).toContain('Row 4 matches none of the exams')
})

test('the user may say so of a sheet that does not', () => {
  const choices = [{}, {}, { holds: 'placed' }]
  expect(pinsOf(withPlaced('Who,What\nTom Reed,Poetry', { choices }, 'from Sue.csv'))).toEqual([
    'Tom Reed: Poetry',
  ])
})

test.each([
  ['Agreed.csv', 'Name,Date,Reason\nTom Reed,15/06/2027,Dentist'],
  ['Fixed lessons.csv', 'Name,Date,Start,End\nTom Reed,15/06/2027,09:00,10:00'],
  ['Placement visits.csv', 'Name,Date\nTom Reed,15/06/2027'],
])('%s says when people are away', (name, text) => {
  const read = withPlaced(text, {}, name)
  expect([read.sheets[2].holds, pinsOf(read)]).toEqual(['away', []])
})

test('a second timetable keeps its exams, though it says who is assigned', () => {
  const read = withPlaced(
    'Exam,Date,Start,Assigned\nMaths resit,18/06/2027,09:00,Tom Reed\nLatin resit,18/06/2027,13:00,',
    {},
    'resits.csv',
  )
  expect(pinsOf(read)).toEqual(['Tom Reed: Maths resit'])
})

test('in an update it forbids nothing, and the user is told that it places nobody', () => {
  const base = importedJob({ 'exams.csv': EXAMS_CSV, 'staff.csv': STAFF_CSV }).problem
  const read = importedJob({ 'agreed.csv': 'Invigilator,Exam\nTom Reed,Algebra' }, { base })
  expect(read.problem.tables.ab.cells).not.toContain(0)
  expect(read.told).toContain('An update places nobody')
})
