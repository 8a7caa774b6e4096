// Places that are given for each task or round, and sheets that only look like something else.
import { describe, expect, test } from 'vitest'
import { writeXlsx } from '@core/sheets/write/write-xlsx'
import { bestPlan } from '../../../support/best-plan'
import { importedJob, memberCalled } from '../../../support/jobs'
import { pairsOf } from '../../../support/sheets'

describe('places for each project and task', () => {
  const files = {
    'choices.csv': `Name,P1,P2,T1,T2
Ana,Tides,Moss,Design,Test
Rui,Moss,Tides,Test,Build
Eva,Bees,Moss,Build,Design
Tom,Tides,Bees,Design,Build`,
    'places.csv': 'Places,Design,Build,Test\nTides,1,1,-\nMoss,0,0,1\nBees,0,1,0',
  }

  test('nobody gets a place that is not there', () => {
    const { problem } = importedJob(files, { job: 'projects' })
    expect(['Tides', 'Moss', 'Bees'].map((name) => memberCalled(problem, name).capacity)).toEqual([2, 1, 1])
    expect(bestPlan(problem, [1, 2])).toEqual(['Bees: Build', 'Moss: Test', 'Tides: Build', 'Tides: Design'])
  })

  test('an update brings new numbers', () => {
    const base = importedJob(files, { job: 'projects' }).problem
    const { problem } = importedJob(
      { 'places.csv': files['places.csv'].replace('Moss,0', 'Moss,2') },
      { base },
    )
    expect(memberCalled(problem, 'Moss').capacity).toBe(3)
    expect(pairsOf(problem, 'bc')).toContain('Moss: Design, Test |')
    expect(problem.rules).toEqual(base.rules)
  })
})

test('a programme may number its periods', () => {
  const { problem } = importedJob(
    {
      'talks.csv': 'period,name,places\n2,Tides,20\n1,Tides,20\n2,Moss,12\n10,Moss,12',
      'choices.csv': 'Pupil,1st choice,2nd choice\nAna,Tides,Moss\nRui,Moss,Tides',
    },
    { job: 'workshops' },
  )
  expect(problem.lists[2].members.map(({ name }) => name)).toEqual(['Period 1', 'Period 2', 'Period 10'])
  expect([...problem.tables.bc.cells]).toEqual([1, 1, 0, 0, 1, 1])
  expect(memberCalled(problem, 'Moss').details).toMatchObject({ places: 12 })
})

test("a form's results are choices, and no earlier plan", () => {
  const { problem } = importedJob(
    {
      'Student results.csv': 'Student,1st choice,2nd choice\nAna,Tides,Moss\nRui,Moss,Tides',
      'projects.csv': 'Project,Places\nTides,1\nMoss,1',
    },
    { job: 'projects' },
  )
  expect([...problem.tables.ab.cells]).toEqual([2, 1, 1, 2])
})

test('a list of interviewers for each post names no new people', () => {
  const { problem } = importedJob(
    {
      'applicants.csv': 'Applicant,Position\nSam,Outreach\nKim,Projects',
      'interviewers.csv': 'Interviewer,Available\nAna,Mon 9-12\nRui,Mon 9-12\nEva,Tue 9-12',
      'positions.csv': 'Position,Eligible interviewers\nOutreach,Ana;Rui\nProjects,Rui;Eva',
    },
    { job: 'panels' },
  )
  expect(problem.lists[0].members.map(({ name, details }) => `${name} ${details?.Position}`)).toEqual([
    'Ana Outreach',
    'Rui Outreach,Projects',
    'Eva Projects',
  ])
})

test("a program's settings are no list of staff", () => {
  const book = writeXlsx([
    {
      name: 'Config',
      rows: [
        ['Key', 'Value', 'Description'],
        ['LENGTH', '35', 'Minutes for each'],
        ['DAYS', '3', 'Days in all'],
      ],
    },
    { name: 'Profs', rows: [['Name'], ['Ana Silva'], ['Rui Costa']] },
    { name: 'Students', rows: [['Name'], ['Sam Okoro'], ['Kim Park']] },
  ])
  const { sheets } = importedJob({ 'vivas.xlsx': book }, { job: 'panels' })
  expect(sheets.map(({ holds }) => holds)).toEqual(['skip', 0, 1])
})

test.each([
  {
    'rounds.csv': 'Round,Start,End\nRound 1,09:00,10:00\nRound 2,11:00,12:00',
    'choices.csv': 'Pupil,1st choice,2nd choice\nAna,Tides,Moss\nRui,Moss,Tides',
  },
  {
    'choices.csv':
      'Pupil,Round 1 1st choice,Round 1 2nd choice,Round 2 1st choice,Round 2 2nd choice\nAna,Tides,Moss,Moss,Tides\nRui,Moss,Tides,Tides,Moss',
  },
])("a programme's sessions are the rounds that another sheet numbers", (files) => {
  const programme = 'Workshop,Session,Places\nTides,1,20\nTides,2,20\nMoss,2,12'
  const { problem } = importedJob({ 'workshops.csv': programme, ...files }, { job: 'workshops' })
  expect([...problem.tables.bc.cells]).toEqual([1, 1, 0, 1])
})
