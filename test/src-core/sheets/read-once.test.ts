import { expect, test } from 'vitest'
import { previewImport } from '@core/sheets/jobs/preview/preview'

const SHEETS = {
  'Exams.csv':
    'Exam,Date,Start,End,Room\nAlgèbre,2027-06-07,09:00,11:00,Hall\nOptics,2027-06-08,09:00,11:00,Gym\n',
  'Staff.csv': 'Name,Days off\nAna,2027-06-08\nRui,\n',
}
const freshFiles = () =>
  Object.entries(SHEETS).map(([name, text]) => ({ name, bytes: Buffer.from(text, 'latin1'), choices: [] }))

test('a correction does not parse the files again, and gives what a first preview would', () => {
  const files = freshFiles()
  previewImport({ files })
  for (const { bytes } of files) bytes.fill(0)
  const corrected = previewImport({ files, job: 'shifts' })
  expect(corrected.outcome?.lists.map(({ length }) => length)).toEqual([2, 2])
  expect(corrected).toEqual(previewImport({ files: freshFiles(), job: 'shifts' }))
})

test('another encoding does', () => {
  const [exams] = freshFiles()
  const firstName = (encoding?: string) =>
    previewImport({ files: [{ ...exams, encoding }] }).files[0].sheets[0].excerpt.cells[1][0].text
  expect([firstName(), firstName('windows-1251')]).toEqual(['Algèbre', 'Algиbre'])
})
