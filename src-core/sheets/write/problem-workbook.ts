import { LIST_INDEXES, TABLE_KEYS, TABLE_SIDES, TRIPLE_RULES, perTable } from '../../problem/model'
import type { MemberList, Problem, TableKey, TripleRule } from '../../problem/model'
import { tableName } from '../../problem/names'
import { matchingRows } from '../matching-csv'
import { RULES, TRIPLE_SHEETS, WORKBOOK_FORMAT, listRules, tableRules } from '../workbook-rules'
import type { CellRows } from '../write-csv'
import { sheetNames, writeXlsx } from './write-xlsx'

const RULES_SHEET = 'Rules'
const yesOrNo = (flag: boolean): string => (flag ? 'yes' : 'no')

function capacityCell(capacity: number): string | number {
  return capacity === Infinity ? 'unlimited' : capacity
}

function memberRows({ name, members }: MemberList): CellRows {
  return [[name, 'Capacity'], ...members.map((member) => [member.name, capacityCell(member.capacity)])]
}

function* gridRows(problem: Problem, table: TableKey): Generator<CellRows[0]> {
  const [rows, columns] = TABLE_SIDES[table].map((list) => problem.lists[list])
  const width = columns.members.length
  yield [`${rows.name} \\ ${columns.name}`, ...columns.members.map(({ name }) => name)]
  for (const [row, { name }] of rows.members.entries())
    yield [
      name,
      ...Array.from(
        problem.tables[table].cells.subarray(row * width, (row + 1) * width),
        (cell) => cell || '',
      ),
    ]
}

function ruleRows(problem: Problem, listSheets: string[], tableSheets: string[]): CellRows {
  return [
    ['Rule', 'Value', 'What it means'],
    [
      RULES.format,
      WORKBOOK_FORMAT,
      'Keep this sheet, and its first column as it is, so that the workbook imports back.',
    ],
    [RULES.name, problem.name],
    [
      RULES.focus,
      problem.focus === null ? '' : problem.lists[problem.focus].name,
      'The list that results count first. May be empty.',
    ],
    ...LIST_INDEXES.flatMap((list) => {
      const [rules, { name, evenLoadFirst }] = [listRules(list), problem.lists[list]]
      return [
        [rules.name, name],
        [rules.sheet, listSheets[list], 'One member a row. A capacity is a whole number, or "unlimited".'],
        [
          rules.evenLoadFirst,
          yesOrNo(evenLoadFirst),
          `Yes: an even load among ${name} counts before the score.`,
        ],
      ]
    }),
    ...TABLE_KEYS.flatMap((table, index) => {
      const [rules, { once, default: fill }] = [tableRules(table), problem.tables[table]]
      return [
        [
          rules.sheet,
          tableSheets[index],
          'An x or a score from 1 to 100 allows a pair; higher is better. Empty forbids it.',
        ],
        [rules.once, yesOrNo(once), `Yes: no pair of ${tableName(problem, table)} is in two triples.`],
        [rules.default, fill, 'What a member who is added in TripleMatch starts with. 0 is not allowed.'],
      ]
    }),
  ]
}

function writeWorkbook(problem: Problem, tripleRules: readonly TripleRule[]): Uint8Array {
  const reserved = [RULES_SHEET, ...Object.values(TRIPLE_SHEETS)]
  const wanted = [
    ...problem.lists.map(({ name }) => name),
    ...TABLE_KEYS.map((table) => tableName(problem, table)),
  ]
  const names = sheetNames([...reserved, ...wanted]).slice(reserved.length)
  const [listSheets, tableSheets] = [names.slice(0, 3), names.slice(3)]
  return writeXlsx([
    ...problem.lists.map((list, index) => ({ name: listSheets[index], rows: memberRows(list) })),
    ...TABLE_KEYS.map((table, index) => ({
      name: tableSheets[index],
      rows: gridRows(problem, table),
      isGrid: true,
    })),
    ...tripleRules.flatMap((rule) =>
      problem[rule] ? [{ name: TRIPLE_SHEETS[rule], rows: matchingRows(problem, problem[rule]) }] : [],
    ),
    { name: RULES_SHEET, rows: ruleRows(problem, listSheets, tableSheets) },
  ])
}

/** The whole problem as a workbook that can be edited in a spreadsheet program, and imports back unchanged. */
export function writeProblemWorkbook(problem: Problem): Uint8Array {
  return writeWorkbook(problem, TRIPLE_RULES)
}

/** The problem's lists and rules with empty tables, to be filled in and imported. */
export function writeTemplateWorkbook(problem: Problem): Uint8Array {
  const tables = perTable((table) => ({
    ...problem.tables[table],
    cells: new Uint8Array(problem.tables[table].cells.length),
  }))
  return writeWorkbook({ ...problem, tables }, [])
}
