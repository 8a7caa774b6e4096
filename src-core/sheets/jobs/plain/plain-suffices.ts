// Scripts rely on the three plain lists that they have always got, so a guessed job must have a reason to replace them.
import type { Meaning } from '../../../jobs/draft'
import { LIST_INDEXES, TABLE_KEYS, TABLE_SIDES } from '../../../problem/model'
import type { ListIndex, Problem } from '../../../problem/model'
import { nameKey } from '../../../problem/names'
import type { Role } from '../../import/types'
import { columnsFor, has } from '../columns/meanings'
import type { SurveyedSheet } from '../survey/surveyed-sheet'
import type { Plan, PlanOptions, Route, SheetReading } from '../types'
import { speaksOf } from '../vocabulary'

const AS_NAMES: Role[] = ['name', 'second', 'third', 'answers', 'choice']

/** The columns that call for a job, and the roles in which plain tables keep what they say. */
const KEPT_AS: Partial<Record<Meaning, Role[]>> = {
  need: ['capacity'],
  date: AS_NAMES,
  start: AS_NAMES,
  away: AS_NAMES,
  staff: AS_NAMES,
  role: [],
  least: [],
  end: [],
  length: [],
}

export function isReadInFull(sheet: SurveyedSheet, { shape, roles, setAside, fault }: SheetReading): boolean {
  if (setAside || fault) return false
  // Numbers under times may well be scores, unless the sheet's name says that they are needs.
  const isKept = (meaning: Meaning, role: Role): boolean =>
    meaning === 'need' && role === 'grid'
      ? !speaksOf(sheet.view.title, 'need')
      : (KEPT_AS[meaning]?.includes(role) ?? true)
  return (
    shape === 'skip' || [...sheet.meanings].every(([{ index }, meaning]) => isKept(meaning, roles[index]))
  )
}

/** Whether supervisors would get one student each, only because nothing gives their limit. */
function holdsBackStaff(
  problem: Problem,
  sheet: SurveyedSheet,
  given: PlanOptions['capacities'] = [],
): boolean {
  const [[projectColumn], [staffColumn]] = [
    columnsFor(sheet.meanings, 'name', 'code'),
    columnsFor(sheet.meanings, 'staff'),
  ]
  const [projects, staff] = [projectColumn, staffColumn].map((column) => {
    const keys = new Set(column?.texts.map(nameKey))
    return LIST_INDEXES.find((list) =>
      problem.lists[list].members.some(({ name }) => keys.has(nameKey(name))),
    )
  })
  if (projects === undefined || staff === undefined) return true
  const flagged = new Map(given)
  const areAllOne = (list: ListIndex): boolean =>
    problem.lists[list].members.every(({ capacity }) => (flagged.get(list) ?? capacity) === 1)
  // A table of students and supervisors has no place in the job.
  const direct = TABLE_KEYS.find((table) => !TABLE_SIDES[table].includes(projects))!
  if (flagged.has(staff) || !areAllOne(staff) || problem.tables[direct].cells.includes(0)) return false
  return !areAllOne(projects) || problem.lists[staff].members.length < problem.lists[projects].members.length
}

/** Plain tables seat one examiner, and only once. Whoever gives limits for that has a script that expects it. */
function needsPanel({ meanings }: SurveyedSheet, given: PlanOptions['capacities']): boolean {
  return columnsFor(meanings, 'staff').length > (given?.length ? 1 : 0)
}

/** Whether three plain lists hold all that the sheets say, though the sheets look like `job`. */
export function plainSuffices(
  job: Route,
  { outcome, sheets: readings }: Pick<Plan, 'outcome' | 'sheets'>,
  sheets: SurveyedSheet[],
  { capacities }: PlanOptions,
): boolean {
  const problem = outcome?.problem
  if (problem?.listCount !== 3 || problem.lists.some(({ members }) => !members.length)) return false
  return sheets.every(
    (sheet, index) =>
      isReadInFull(sheet, readings[index]) &&
      !(job === 'panels' && needsPanel(sheet, capacities)) &&
      !(job === 'projects' && has(sheet, 'staff') && holdsBackStaff(problem, sheet, capacities)),
  )
}
