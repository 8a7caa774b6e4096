import { headline } from '../../explain/headline'
import { LIST_INDEXES, TABLE_KEYS, hasScores, otherLists, tripleScore } from '../../problem/model'
import type { ListIndex } from '../../problem/model'
import { matchingRows } from '../matching-csv'
import type { CellRows } from '../write-csv'
import { LEFT_OUT_HEADINGS, leftOutRows, partnersByMember } from './result-rows'
import type { ResultReport } from './result-rows'
import { writeXlsx } from './write-xlsx'

function tripleRows({ problem, triples }: ResultReport): CellRows {
  const rows = matchingRows(problem, triples)
  if (!TABLE_KEYS.some((table) => hasScores(problem.tables[table]))) return rows
  return rows.map((row, index) => [...row, index ? tripleScore(problem, triples[index - 1]) : 'Score'])
}

/** Every member has a row, so that those without a triple show too. */
function memberRows({ problem, triples }: ResultReport, list: ListIndex): CellRows {
  const { name, members } = problem.lists[list]
  const rows = partnersByMember(problem, triples, list).flatMap((partners, position) =>
    (partners.length ? partners : [['', '']]).map((names) => [
      members[position].name,
      ...names,
      partners.length,
    ]),
  )
  return [[name, ...otherLists(list).map((other) => problem.lists[other].name), 'Times used'], ...rows]
}

/** The triples, a sheet for each list, who is left out and why, and how the run was made. */
export function writeResultWorkbook(report: ResultReport): Uint8Array {
  const { problem, facts } = report
  return writeXlsx([
    { name: 'Triples', rows: tripleRows(report) },
    ...LIST_INDEXES.map((list) => ({ name: problem.lists[list].name, rows: memberRows(report, list) })),
    { name: 'Left out', rows: [LEFT_OUT_HEADINGS, ...leftOutRows(report)] },
    {
      name: 'About this run',
      rows: [['Problem', problem.name], ['Result', headline(problem, report)], ...facts],
    },
  ])
}
