import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as XLSX from '@e965/xlsx'
import { expect, onTestFinished, test } from 'vitest'
import { matchingRows } from '@core/sheets/matching-csv'
import { readMatching } from '@core/sheets/read-matching'
import { writeCsv } from '@core/sheets/write-csv'
import { writePrintPage } from '@core/sheets/write/print-page'
import { writeProblemWorkbook } from '@core/sheets/write/problem-workbook'
import type { ResultReport } from '@core/sheets/write/result-rows'
import { writeResultWorkbook } from '@core/sheets/write/result-workbook'
import { convert, hasLibreOffice } from '../../../support/libreoffice'
import { problemFrom } from '../../../support/problems'
import { imported, listOf } from '../../../support/sheets'

const problem = problemFrom({
  lists: [
    listOf('Tutors', '=1+1', '<b>Rui</b>', 'Eva'),
    listOf('Exams', '007', 'Logic'),
    listOf('Slots', '9:00', '@Tue'),
  ],
  tables: {
    ab: {
      cells: [
        [0, 0, 5],
        [1, 1, 1],
      ],
    },
    bc: { default: 1 },
    ac: { default: 1, once: true },
  },
  pins: [[0, 0, 0]],
  focus: 0,
})
const report: ResultReport = {
  problem,
  triples: [
    [0, 0, 0],
    [1, 1, 1],
  ],
  size: 2,
  bound: 2,
  scoreProven: true,
  facts: [
    ['Run', 'Run 1'],
    ['Method', 'Best'],
  ],
}

/** As another program sees the cells. */
function cellsOf(bytes: Uint8Array) {
  const { Sheets: sheets } = XLSX.read(bytes)
  return Object.fromEntries(
    Object.entries(sheets).map(([name, sheet]) => [
      name,
      XLSX.utils.sheet_to_json(sheet, { header: 1, defval: '' }),
    ]),
  )
}

test('the result workbook', () => {
  const bytes = writeResultWorkbook(report)
  expect(cellsOf(bytes)).toEqual({
    Triples: [
      ['Tutors', 'Exams', 'Slots', 'Score'],
      ['=1+1', '007', '9:00', 7],
      ['<b>Rui</b>', 'Logic', '@Tue', 3],
    ],
    Tutors: [
      ['Tutors', 'Exams', 'Slots', 'Times used'],
      ['=1+1', '007', '9:00', 1],
      ['<b>Rui</b>', 'Logic', '@Tue', 1],
      ['Eva', '', '', 0],
    ],
    Exams: [
      ['Exams', 'Tutors', 'Slots', 'Times used'],
      ['007', '=1+1', '9:00', 1],
      ['Logic', '<b>Rui</b>', '@Tue', 1],
    ],
    Slots: [
      ['Slots', 'Tutors', 'Exams', 'Times used'],
      ['9:00', '=1+1', '007', 1],
      ['@Tue', '<b>Rui</b>', 'Logic', 1],
    ],
    'Left out': [
      ['List', 'Name', 'Why'],
      ['Tutors', 'Eva', expect.stringContaining('exam')],
    ],
    'About this run': [
      ['Problem', 'Test'],
      ['Result', expect.stringContaining('2 of 3 tutors')],
      ...report.facts,
    ],
  })
  expect(readMatching(problem, bytes, 'result.xlsx').triples).toEqual(report.triples)
})

test('a print-out keeps names as text, and has a page for each member who is wanted', () => {
  const page = (pagePerMember: boolean, withLeftOut: boolean) =>
    writePrintPage(report, { list: 0, pagePerMember, withLeftOut })
  for (const html of [page(false, true), page(true, true)]) {
    expect(html).not.toContain('<b>')
    expect(html).toMatch(/&#60;b&#62;Rui.*Eva/)
  }
  expect(page(false, false)).not.toContain('Eva')
  expect([true, false].map((withLeftOut) => page(true, withLeftOut).match(/<section>/g)!.length)).toEqual([
    3, 2,
  ])
})

test('LibreOffice opens each export, and saves it again without loss', ({ skip }) => {
  if (!hasLibreOffice()) skip('LibreOffice is not installed')
  const folder = mkdtempSync(join(tmpdir(), 'triplematch-office-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const savedAgain = (name: string, content: string | Uint8Array, format: string) => {
    writeFileSync(join(folder, name), content)
    return readFileSync(convert(join(folder, name), format, folder))
  }
  const result = writeResultWorkbook(report)
  expect(cellsOf(savedAgain('result.xlsx', result, 'xlsx'))).toEqual(cellsOf(result))
  expect(
    imported({ file: savedAgain('problem.xlsx', writeProblemWorkbook(problem), 'ods') }).problem,
  ).toEqual(problem)
  const csv = savedAgain('matching.csv', writeCsv(matchingRows(problem, report.triples), ','), 'xlsx')
  expect(readMatching(problem, csv, 'matching.xlsx')).toEqual({ triples: report.triples, notices: [] })
})
