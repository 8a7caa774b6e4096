// Turns a draft into a problem. One that is being updated keeps all that the draft does not speak of.
import { InputError } from '../input-error'
import { MAX_SCORE, TABLE_SIDES, createList, createProblem, listsIn } from '../problem/model'
import { mostMembers, perList, tableBetween, tablesIn } from '../problem/model'
import type { ListIndex, Member, MemberList, PerList, Problem, TableKey, Triple } from '../problem/model'
import { checkName } from '../problem/names'
import { checkProblem } from '../problem/validate'
import { formatNumber } from '../text/wording'
import { addPins } from './add-pins'
import type { DraftFit, DraftMember, JobDraft } from './draft'
import type { Job } from './job'

type Effect = DraftFit['effect']

/** In the order in which they are applied. */
const EFFECTS: Record<Effect, (cell: number, score: number) => number> = {
  allow: Math.max,
  forbid: (cell, score) => (score ? cell : 0),
  prefer: (cell, score) => (cell && score ? Math.min(MAX_SCORE, cell + score - 1) : cell),
  add: (cell, score) => cell || score,
  only: (cell, score) => (score ? cell || score : 0),
}

function listOf(draft: JobDraft, list: ListIndex): MemberList {
  const { name, singular, members, columns, defaultCapacity } = draft.lists[list]
  if (members.length > mostMembers(draft))
    throw new InputError(
      `${name} would have ${formatNumber(members.length)} members; the limit is ${formatNumber(mostMembers(draft))}.`,
    )
  const before = draft.base?.lists[list] ?? createList(name)
  let { nextId } = before
  const built = members.map((member): Member => {
    checkName(member.name, `A member of ${name}`)
    const fields = Object.entries(member).filter(
      ([field, value]) => field !== 'isRead' && value !== undefined,
    )
    return {
      ...(Object.fromEntries(fields) as DraftMember),
      id: member.id ?? nextId++,
      capacity: member.capacity ?? 1,
    }
  })
  return {
    ...before,
    name,
    members: built,
    nextId,
    ...(singular !== undefined && { singular }),
    ...(defaultCapacity !== undefined && { defaultCapacity }),
    ...(columns.size > 0 && { columns: [...columns.keys()] }),
  }
}

function fillTable(problem: Problem, draft: JobDraft, key: TableKey): void {
  const fits = draft.fits.filter(({ lists }) => tableBetween(...lists) === key)
  const [table, before] = [problem.tables[key], draft.base?.tables[key]]
  const width = problem.lists[TABLE_SIDES[key][1]].members.length
  const isTicked = fits.some(({ effect }) => effect === 'allow' || effect === 'only')
  table.default = before?.cells.length ? before.default : Number(!isTicked)
  table.once = !!before?.once || draft.once.includes(key)
  table.cells.fill(table.default)
  if (before?.cells.length) {
    const oldWidth = draft.base!.lists[TABLE_SIDES[key][1]].members.length
    for (let row = 0; row * oldWidth < before.cells.length; row++)
      table.cells.set(before.cells.subarray(row * oldWidth, (row + 1) * oldWidth), row * width)
  }
  const positions = draft.lists.map(
    ({ members }) => new Map(members.map((member, position) => [member, position])),
  )
  const change = (fit: DraftFit, newCell: (cell: number, score: number) => number): void => {
    const [rowStep, columnStep] = fit.lists[0] < fit.lists[1] ? [width, 1] : [1, width]
    const offsets = fit.columns.map((member) => positions[fit.lists[1]].get(member)! * columnStep)
    fit.rows.forEach((member, row) => {
      const start = positions[fit.lists[0]].get(member)! * rowStep
      for (let column = 0; column < offsets.length; column++) {
        const at = start + offsets[column]
        table.cells[at] = newCell(table.cells[at], fit.scoreAt(row, column))
      }
    })
  }
  // What the sheets state afresh is cleared first, so that several sheets add up.
  for (const fit of fits) {
    if (fit.effect === 'allow') change(fit, () => 0)
    if (fit.effect === 'prefer') change(fit, (cell) => Math.min(cell, 1))
  }
  for (const [effect, newCell] of Object.entries(EFFECTS))
    for (const fit of fits) if (fit.effect === effect) change(fit, newCell)
}

/** A member that the sheets name afresh loses its earlier triples. */
function onlyTriples({ lists, base }: JobDraft, only: PerList<DraftMember>[]): Triple[] {
  const positions = lists.map(({ members }) => new Map(members.map((member, position) => [member, position])))
  const triples = only.map((members) => perList((list) => positions[list].get(members[list])!))
  const named = new Set(triples.map(([first]) => first))
  return [...(base?.only ?? []).filter(([first]) => !named.has(first)), ...triples]
}

/** The members of the problem that is being updated keep their positions, and new ones follow them. */
export function buildProblem(job: Job, draft: JobDraft, name: string): Problem {
  const [a, b, c] = listsIn(draft).map((list) => listOf(draft, list))
  const { lists, tables, ...empty } = createProblem(name, c ? [a, b, c] : [a, b])
  const problem: Problem = {
    ...(draft.base ?? { ...empty, focus: draft.focus ?? job.focus }),
    lists,
    tables,
    rules: draft.rules,
    job: job.name,
  }
  if (draft.only) problem.only = onlyTriples(draft, draft.only)
  for (const key of tablesIn(problem)) fillTable(problem, draft, key)
  checkProblem(problem)
  // An update leaves the pins as they are.
  if (!draft.base) addPins(problem, draft)
  return problem
}
