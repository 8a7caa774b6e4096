import { expect, test } from 'vitest'
import { readBack } from '@core/sheets/jobs/preview/read-back'
import { EXAMS_CSV, STAFF_CSV, importedJob } from '../../../support/jobs'

test('a person and an exam are read back with their times, limits and partners', () => {
  const answers = { most: '3', 'not-own-subject': 'yes' }
  const { problem, missing } = importedJob({ 'exams.csv': EXAMS_CSV, 'staff.csv': STAFF_CSV }, { answers })
  expect(readBack(problem, 0, 1)).toEqual([
    {
      name: 'Ana Silva',
      sentences: [
        'Has 3 duties at most.',
        'Is away on Tue 15 Jun 2027.',
        'Subject: Maths.',
        'Can have 4 of the 5 exams, but not Poetry.',
        'The rules may narrow this.',
      ],
    },
  ])
  expect(readBack(problem, 1, 1)[0].sentences).toEqual([
    'Is on Mon 14 Jun 2027, 09:00 to 11:00.',
    'Takes 2 people.',
    'Subject: Maths.',
    'Can have 3 of the 4 invigilators, but not Eva Novak.',
    'The rules may narrow this.',
  ])
  expect(missing).toEqual([])
})

test('choices are read back with the best first', () => {
  const choices = 'Student,1st choice,2nd choice\nSam,Tides,Moss\nKim,Bees,Tides\nLea,Moss,Bees'
  const { problem } = importedJob({ 'choices.csv': choices }, { job: 'projects' })
  expect(readBack(problem, 0, 2)[1].sentences.at(-1)).toBe(
    'Can have 2 of the 3 projects, best first: Bees and Tides.',
  )
})

test('free times that miss every exam raise a warning', () => {
  const staff = 'Name,Available\nAna,14/07/2027\nRui,15/07/2027\nEva,14/06/2027'
  const { missing } = importedJob({ 'exams.csv': EXAMS_CSV, 'staff.csv': staff })
  expect(missing).toEqual([
    '2 of the 3 invigilators can have none of the exams: Ana and Rui. If that is not so, a sheet was misread.',
    '3 of the 5 exams can have none of the invigilators: Poetry, Mechanics and Geometry. If that is not so, a sheet was misread.',
  ])
})
