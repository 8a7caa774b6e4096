import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { readClipboardTable } from '@core/sheets/read-clipboard'
import { writeClipboardTable, writeCsv } from '@core/sheets/write-csv'

test('a CSV file has a byte-order mark and CRLF, and quotes every delimiter', () => {
  expect(
    writeCsv(
      [
        ['Tutors', 'Exams'],
        ['Sá, Ana', 3],
      ],
      ';',
    ),
  ).toBe('\ufeffTutors;Exams\r\n"Sá, Ana";3\r\n')
})

test.each(['=1+1', '+1', '-A1', '@SUM(A1)', '\t=1', '\r=1', ' =1', '=1\n2'])('%j stays text', (text) => {
  expect(writeCsv([[text, -1]], ',')).toBe(`\ufeff"'${text}",-1\r\n`)
})

test('the clipboard gives back exactly what was copied', async () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a \t\r\n"\'=-,'), maxLength: 5 })
  const rows = fc.array(fc.array(cell, { minLength: 2, maxLength: 2 }))
  await fc.assert(
    fc.property(rows, (table) => {
      expect(readClipboardTable(writeClipboardTable(table))).toEqual(table)
    }),
  )
})

test("a copied cell's own quotes are kept", () => {
  expect(readClipboardTable('"Big" Al\t5"\n"two\nlines"\t\n\nlast')).toEqual([
    ['"Big" Al', '5"'],
    ['two\nlines', ''],
    [''],
    ['last'],
  ])
})
