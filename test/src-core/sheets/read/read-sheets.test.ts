import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import * as XLSX from '@e965/xlsx'
import { strToU8, unzipSync, zipSync } from 'fflate'
import { describe, expect, test, vi } from 'vitest'
import { range } from '@core/range'
import { readCsv } from '@core/sheets/read/read-csv'
import { readSheets } from '@core/sheets/read/read-sheets'
import { writeXlsx } from '@core/sheets/write/write-xlsx'
import { imported, pairsOf, sheetsOf } from '../../../support/sheets'

const rowsOf = (content: string | Uint8Array) => sheetsOf({ file: content })[0].rows

function encoded(text: string, encoding: string) {
  const letters = [...new TextDecoder(encoding).decode(Uint8Array.from(range(256)))]
  return Uint8Array.from([...text], (letter) => letters.indexOf(letter))
}

/** A workbook whose only sheet has this XML for its cells. */
function workbookWith(sheetData: string) {
  const parts = unzipSync(writeXlsx([{ name: 'One', rows: [['a']] }]))
  return zipSync({
    ...parts,
    'xl/worksheets/sheet1.xml': strToU8(`<worksheet><sheetData>${sheetData}</sheetData></worksheet>`),
  })
}

describe('text files', () => {
  test.each([
    ['commas and CRLF', 'Who,Score\r\nSá,"1,5"\r\n'],
    ['semicolons and CR', 'Who;Score\rSá;1,5\r'],
    ['tabs', 'Who\tScore\nSá\t1,5'],
    ['a sep= line', 'sep=|\r\nWho|Score\nSá|1,5\r\n\x1a'],
    ['a space before a quote', '"Who", "Score"\n="Sá", "1,5"'],
    ['a byte-order mark', '\ufeffWho;Score\nSá;1,5'],
    ['UTF-16', Buffer.from('\ufeffWho\tScore\r\nSá\t1,5', 'utf16le')],
    ['UTF-16, big end first and unmarked', Buffer.from('Who\tScore\r\nSá\t1,5', 'utf16le').swap16()],
    [
      'a web page saved as a workbook',
      '<html><table><tr><td>Who</td><td>Score</td></tr><tr><td>Sá</td><td>1,5</td></tr></table></html>',
    ],
  ])('%s', (_, content) => {
    expect(rowsOf(content)).toEqual([
      ['Who', 'Score'],
      ['Sá', '1,5'],
    ])
  })

  test.each([
    ['windows-1252', 'José,Zoë,Søren,François,Müller,João,Åsa,Niccolò,Peña'],
    ['windows-1252', 'Guðrún,Þóra,Éloïse,Straße,Inês,D’Arcy'],
    ['windows-1250', 'Łukasz,Małgorzata'],
    ['windows-1250', 'Dvořák,Šťastný,Jiří'],
    ['windows-1250', 'Wiśniewski,Wójcik'],
    ['windows-1251', 'Иван,Ольга,Мария'],
    ['windows-1253', 'Γιώργος,Μαρία,Ελένη,Δημήτρης'],
    ['windows-1254', 'Ayşe,Çağrı,Yıldız'],
    ['macintosh', 'José,Müller,François'],
  ])('%s is recognised in %s', (encoding, names) => {
    const [sheet] = sheetsOf({ file: encoded(names, encoding) })
    expect(sheet.rows).toEqual([names.split(',')])
    expect(sheet.notices).toEqual([expect.stringContaining('not UTF-8')])
  })

  test('where code pages fit equally it is Windows-1252, unless one is named', () => {
    const bytes = encoded('Erdős,Ana', 'windows-1250')
    expect(rowsOf(bytes)).toEqual([['Erdõs', 'Ana']])
    expect(readSheets({ name: 'file', bytes, encoding: 'cp1250' })[0]).toMatchObject({
      rows: [['Erdős', 'Ana']],
      notices: [],
    })
  })

  const spectrum = process.env.CSV_SPECTRUM_FOLDER
  test('csv-spectrum gives its expected cells', ({ skip }) => {
    if (!spectrum) return skip('CSV_SPECTRUM_FOLDER is not set')
    const names = readdirSync(join(spectrum, 'csvs'))
    expect(names.length).toBeGreaterThan(0)
    for (const name of names) {
      const [headings, ...rows] = readCsv(readFileSync(join(spectrum, 'csvs', name), 'utf8'))
      const records = rows.map((row) =>
        Object.fromEntries(row.map((cell, column) => [headings[column], cell])),
      )
      expect(records, name).toEqual(
        JSON.parse(readFileSync(join(spectrum, 'json', name.replace(/csv$/, 'json')), 'utf8')),
      )
    }
  })
})

describe('workbooks', () => {
  test.each(['exams.xlsx', 'exams.xls', 'exams.ods'])('%s, as LibreOffice saved it', (name) => {
    const { problem } = imported({ [name]: readFileSync(join('test/fixtures/sheets', name)) })
    expect(pairsOf(problem, 'ab')).toBe('Ana Sá: Algebra, 007 | Łukasz: 007=3, Logic, Sets')
    expect(pairsOf(problem, 'bc')).toBe(
      'Algebra: 01.06.2026 09:00 | 007: 01.06.2026 14:00 | Logic, Sets: 02.06.2026 09:00',
    )
    expect(pairsOf(problem, 'ac')).toBe(
      'Ana Sá: 01.06.2026 09:00, 01.06.2026 14:00 | Łukasz: 01.06.2026 14:00, 02.06.2026 09:00',
    )
    expect(problem.lists[0].members.map(({ capacity }) => capacity)).toEqual([2, Infinity])
  })

  function written(bookType: XLSX.BookType, cells: unknown[][], merges: string[] = [], date1904 = false) {
    const sheet = { ...XLSX.utils.aoa_to_sheet(cells), '!merges': merges.map(XLSX.utils.decode_range) }
    const book = { ...XLSX.utils.book_new(sheet), Workbook: { WBProps: { date1904 } } }
    return new Uint8Array(XLSX.write(book, { type: 'array', bookType }))
  }
  const shown = (value: number, format: string) => ({ t: 'n', v: value, z: format })

  test.each(['xlsx', 'xls'] as const)(
    '%s: a number is what it shows, unless that would change it',
    (type) => {
      const cells = [
        shown(46174.375, 'ddd d mmm h:mm'),
        shown(0.375, 'h:mm AM/PM'),
        shown(1.1, '0.00'),
        shown(4, '"Room "0'),
        shown(0.25, '0'),
        shown(1200, '#,##0'),
        shown(0.125, '0%'),
        0.1 + 0.2,
      ]
      expect(rowsOf(written(type, [cells]))).toEqual([
        ['Mon 1 Jun 9:00', '9:00 AM', '1.10', 'Room 4', '0.25', '1200', '12.5%', '0.3'],
      ])
    },
  )

  test('dates counted from 1904', () => {
    expect(rowsOf(written('xlsx', [[shown(44712, 'yyyy-mm-dd')]], [], true))).toEqual([['2026-06-01']])
  })

  test.each(['xlsx', 'xls', 'ods'] as const)('%s: a merged cell counts in each of its columns', (type) => {
    const cells = [
      ['Rota'],
      ['Tutor', 'Mon', null, 'Tue'],
      [null, 'am', 'pm', 'am'],
      ['Ana', 'x', null, null],
    ]
    expect(
      pairsOf(imported({ file: written(type, cells, ['A1:D1', 'A2:A3', 'B2:C2', 'B4:C4']) }).problem),
    ).toBe('Ana: Mon am, Mon pm')
  })

  test('hidden sheets and notes are left out, with a notice', () => {
    const book = XLSX.utils.book_new(
      XLSX.utils.aoa_to_sheet([['Put an x where you are free.']]),
      'Start here',
    )
    for (const name of ['Now', 'Old'])
      XLSX.utils.book_append_sheet(
        book,
        XLSX.utils.aoa_to_sheet([
          ['Tutor', 'Exam'],
          ['Ana', name],
        ]),
        name,
      )
    XLSX.utils.book_set_sheet_visibility(book, 'Old', 1)
    const { problem, notices } = imported({ file: new Uint8Array(XLSX.write(book, { type: 'array' })) })
    expect(pairsOf(problem)).toBe('Ana: Now')
    expect(notices).toMatch(/looks like notes[^]*is hidden/)
  })

  test('a formula without a saved value is not taken for a blank', () => {
    const text = (value: string) => `<c t="inlineStr"><is><t>${value}</t></is></c>`
    const file = workbookWith(
      `<row><c/>${text('Art')}${text('Logic')}</row><row>${text('Ana')}<c><v>1</v></c><c><f>B2</f><v/></c></row>`,
    )
    expect(() => imported({ file })).toThrow(
      'file, sheet "One", cell C2: its formula was saved without a value',
    )
  })
})

const repeatedCell =
  '<table:table-cell table:number-columns-repeated="16000"><text:p>x</text:p></table:table-cell>'

test.each([
  ['it is empty', () => ' \n,,\n'],
  ['row 2 has a quotation mark that is not closed', () => 'a,b\n"c,d\ne,f'],
  ['line 3 is not valid UTF-8', () => Buffer.concat([Buffer.from('é,b\nü,c\n'), Buffer.from([0xe9])])],
  ['it is not a spreadsheet', () => '%PDF-1.7\n'],
  ['it is not a spreadsheet', () => zipSync({ 'word/document.xml': strToU8('<a/>') })],
  ['it is damaged', () => workbookWith('<row><c>')],
  ['it is damaged', () => workbookWith('').subarray(0, 500)],
  ['it has more than the limit of 1,048,576 rows', () => 'a\n'.repeat(1_100_000)],
  ['it has more than the limit of 16,384 columns', () => 'a,'.repeat(20_000)],
  [
    'it has more than the limit of 1,048,576 rows',
    () => workbookWith('<row r="999999999"><c><v>1</v></c></row>'),
  ],
  [
    'it has more than the limit of 30,000,000 cells',
    () =>
      zipSync({
        'content.xml': strToU8(
          `<office:spreadsheet><table:table><table:table-row table:number-rows-repeated="1000000">${repeatedCell}</table:table-row></table:table></office:spreadsheet>`,
        ),
      }),
  ],
  [
    'it unpacks to more than the limit of 200 MB',
    () => {
      const archive = Buffer.from(zipSync(unzipSync(workbookWith('')), { level: 0 }))
      archive.writeUInt32LE(2 ** 30, archive.indexOf('PK\x01\x02') + 24)
      return archive
    },
  ],
])('refused: %s', (cause, make) => {
  expect(() => rowsOf(make())).toThrow(`file: ${cause}`)
})

test('a list past the limit is refused at the first member too many', () => {
  const rows = range(5001).map((number) => `Tutor ${number},Art`)
  expect(() => imported({ file: ['Tutor,Exam', ...rows].join('\n') })).toThrow(
    'cell A5002: a list can hold 5,000 members',
  )
})

test('NULs that fill cells up are dropped', () =>
  expect(rowsOf('Name,Room\nAna\0\0\0,Hall\0\nRui,Gym')).toEqual([
    ['Name', 'Room'],
    ['Ana', 'Hall'],
    ['Rui', 'Gym'],
  ]))

test('an .xls file with a record of no known kind prints nothing', () => {
  const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet([['Ana']]))
  const bytes = Buffer.from(XLSX.write(book, { type: 'buffer', bookType: 'xls' }))
  // The record that says how often to recalculate.
  bytes.writeUInt16LE(0x7777, bytes.indexOf(Buffer.from([0x0c, 0, 2, 0, 100, 0])))
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {})
  XLSX.read(bytes)
  expect(printed).toHaveBeenCalledOnce()
  expect(rowsOf(bytes)).toEqual([['Ana']])
  expect(printed).toHaveBeenCalledOnce()
  expect(console.error).toBe(printed)
  printed.mockRestore()
})
