// What stands around a table, and how its days are written, changes nothing that is read from it.
import { expect, test } from 'vitest'
import { withPeriods } from '@core/sheets/import/table/read-tables'
import { planSheets } from '@core/sheets/jobs/plan'
import { EXAMS_CSV, importedJob, memberCalled } from '../../../support/jobs'
import { membersOf, sheetsOf } from '../../../support/sheets'

const HEAD = 'Name,Grade,Days off'
const [ANA, RUI, EVA] = ['Ana,Senior,15/06/2027', 'Rui,Junior,', 'Eva,Junior,14/06/2027']
const BODY = [ANA, RUI, EVA]

const absencesIn = (lines: string[]) =>
  importedJob({ 'exams.csv': EXAMS_CSV, 'staff.csv': lines.join('\n') }).problem.lists[0].members.map(
    ({ name, away = [] }) =>
      [name, ...away.map((span) => span.map((time) => time.slice(8, 10)).join('-'))].join(' '),
  )

test.each(
  Object.entries({
    'a title in every cell of its row': ['North College,North College,North College', HEAD, ...BODY],
    'a title beside a date': ['North College,,Printed 1 May', HEAD, ...BODY],
    'settings over a gap': ['Department,Science', 'Term,Summer', '', HEAD, ...BODY],
    'settings in one row': ['Department:,Science,Term:,Summer', HEAD, ...BODY],
    'many lines of instructions': [
      ...Array.from({ length: 30 }, (_, line) => `Rule ${line} applies`),
      HEAD,
      ...BODY,
    ],
    'names of groups over the headings': ['Details,,Values', HEAD, ...BODY],
    "a program's own headings": ['Column1,Column2,Column3', HEAD, ...BODY],
    'a line of dashes': [HEAD, '---,---,---', ...BODY],
    'hints under the headings': [HEAD, '(in full),(optional),(dd/mm/yyyy)', ...BODY],
    'numbered columns': [HEAD, '1,2,3', ...BODY],
    'page numbers': [HEAD, ANA, 'Page 1 of 2', '', 'North College', HEAD, RUI, EVA, 'Page 2 of 2'],
    sections: [HEAD, 'Science Faculty', ANA, 'Faculty of Arts,Faculty of Arts,Faculty of Arts', RUI, EVA],
    'a signature': [HEAD, ...BODY, '', 'Prepared by,,Controller of Examinations'],
    'a place and a name to the right': [HEAD, ...BODY, '', ',,Leeds', ',,Dr Brown'],
    'numbered notes': [HEAD, ...BODY, '', 'Notes', '1,Bring your card'],
    'a note without a gap': [HEAD, ...BODY, 'Note: come early'],
    'numbered rows that are still empty': [`No.,${HEAD}`, `1,${ANA}`, `2,${RUI}`, `3,${EVA}`, '4', '5'],
    'a long note beside it': [`${HEAD},,${'Fill this in. '.repeat(20)}`, ...BODY],
    'a day number among dates': [HEAD, ANA, RUI, 'Eva,Junior,46552'],
    'an end before its start': [
      'Name,Away to,Away from',
      'Ana,15/06/2027,15/06/2027',
      'Rui,,',
      'Eva,14/06/2027,14/06/2027',
    ],
    'a gap under the headings': ['Name,14/06/2027,15/06/2027', '', 'Ana,Yes,No', 'Rui,Yes,Yes', 'Eva,No,Yes'],
    'a grid for each faculty': [
      'Name,Mon,Tue',
      'Ana,Y,N',
      'Rui,Y,Y',
      '',
      'Arts Faculty',
      'Name,Mon,Tue',
      'Eva,N,Y',
    ],
    'letters for days': ['Name,M,T,W,T,F', 'Ana,Y,N,Y,Y,Y', 'Rui,Y,Y,Y,Y,Y', 'Eva,N,Y,Y,Y,Y'],
  }),
)('%s', (_, lines) => expect(absencesIn(lines)).toEqual(['Ana 15-16', 'Rui', 'Eva 14-15']))

test('an absence whose end stands first covers the days between', () =>
  expect(absencesIn(['Name,Away to,Away from', 'Ana,16/06/2027,14/06/2027', 'Rui,,'])).toEqual([
    'Ana 14-17',
    'Rui',
  ]))

test('someone with only a name stays, even after a gap', () =>
  expect(absencesIn([HEAD, ANA, 'Page', RUI, '', 'Tom Reed'])).toEqual([
    'Ana 15-16',
    'Page',
    'Rui',
    'Tom Reed',
  ]))

test('initials after a gap start no notes', () =>
  expect(absencesIn([HEAD, ANA, RUI, '', 'NB,Junior,'])).toEqual(['Ana 15-16', 'Rui', 'NB']))

test('day numbers with hours may head a poll', () => {
  const { problem } = importedJob({
    'poll.csv': 'Name,46552.375,46552.5,46553.375\nAna,Yes,No,Yes\nRui,No,Yes,Yes',
  })
  expect(problem.lists[1].members.map(({ start }) => start)).toEqual([
    '2027-06-14T09:00',
    '2027-06-14T12:00',
    '2027-06-15T09:00',
  ])
})

test('the day may be one word of a file name', () => {
  const poll = 'Name,15:00-16:00,16:00-17:00\nAna,OK,\nRui,,OK'
  const { problem } = planSheets(
    withPeriods(sheetsOf({ 'Tuesday-may.csv': poll, 'Thursday-may.csv': poll })),
  ).outcome!
  expect(membersOf(problem)[1]).toHaveLength(4)
  expect(memberCalled(problem, 'Thursday 16:00-17:00').start).toBe('Thu 16:00')
})

test('free hours may start at 0', () => {
  const { problem } = importedJob({
    'shifts.csv': 'Shift,Day,Start,End,Needed\nDawn,Mon,00:00,06:00,1\nDusk,Tue,18:00,22:00,1',
    'staff.csv': 'Name,Mon Start,Mon End,Tue Start,Tue End\nAna,0,12,0,12\nRui,12,19,15,24',
  })
  expect(memberCalled(problem, 'Ana').away![0][0]).toBe('Mon 12:00')
})

test('a heading may stand for several days of the week', () => {
  const { problem } = importedJob({
    'sections.csv': 'Section,Days,Time,TAs needed\nAlgebra,MWF,9:00-9:50,1\nOptics,TR,9:30-10:45,2',
    'tas.csv': 'Name,MWF 9:00-9:50,TR 9:30-10:45\nAna,Yes,No\nRui,Yes,Yes',
  })
  expect(membersOf(problem)[1]).toHaveLength(5)
  expect(memberCalled(problem, 'Ana').away).toEqual([
    ['Tue 09:30', 'Tue 10:45'],
    ['Thu 09:30', 'Thu 10:45'],
  ])
  expect(memberCalled(problem, 'Rui').away).toBeUndefined()
})

test('shifts under repeated headings stay one table', () => {
  const head = 'Shift,Start,End,Mon,Tue'
  const lines = [
    'By day',
    head,
    'Early,07:00,15:00,2,1',
    'Late,15:00,22:00,1,3',
    '',
    'After dark',
    head,
    'Night,22:00,06:00,1,2',
  ]
  const { problem } = importedJob({ 'shifts.csv': lines.join('\n'), 'staff.csv': 'Name\nAna\nRui' })
  expect(problem.lists[1].members.map(({ capacity }) => capacity)).toEqual([2, 1, 1, 3, 1, 2])
})
