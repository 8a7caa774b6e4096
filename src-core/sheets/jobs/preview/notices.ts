// What the user is told of the sheets taken together.
import { columnsMeaning, distinctNames } from '../../../jobs/draft'
import { detailOf, listsIn, tableBetween } from '../../../problem/model'
import type { Problem } from '../../../problem/model'
import { tableName } from '../../../problem/names'
import { referencesIn } from '../../../rules/kinds'
import { detailReference } from '../../../rules/references'
import { inSentence, joinNames, quoted } from '../../../text/wording'
import { isEmailHeading, isNoteHeading } from '../../import/headings'
import type { Reading } from '../reading'
import { speaksOf } from '../vocabulary'

const NAMED = 12

/** Members whom the sheets do not speak of, where that has an effect. */
export function missingNotices(problem: Problem, { draft, listed, availability, job }: Reading): string[] {
  const names = (members: { name: string }[]): string =>
    joinNames(
      members.map(({ name }) => name),
      NAMED,
    )
  return listsIn(problem).flatMap((list) => {
    const { members, name } = draft.lists[list]
    const lines: string[] = []
    const unread = listed.has(list) ? members.filter(({ id, isRead }) => id !== undefined && !isRead) : []
    if (unread.length)
      lines.push(
        `These sheets do not list ${names(unread)} among the ${inSentence(name)}. Unless removed, ${unread.length > 1 ? 'they stay' : 'that one stays'} in the plan.`,
      )
    const asked = new Set(
      availability.filter(({ free, isAlwaysFree }) => free ?? isAlwaysFree).map(({ member }) => member),
    )
    const silent = members.some((one) => asked.has(one))
      ? members.filter((one) => one.id === undefined && !asked.has(one))
      : []
    if (silent.length)
      lines.push(`No sheet says when ${names(silent)} can come, so they count as always free.`)
    for (const other of listsIn(problem).filter((one) => one !== list)) {
      const key = tableBetween(list, other)
      const fits = draft.fits.filter((fit) => fit.effect === 'allow' && tableBetween(...fit.lists) === key)
      const named = new Set(fits.flatMap(({ rows, columns }) => [...rows, ...columns]))
      const lacking =
        fits.length && !problem.tables[key].default && job.name !== 'panels'
          ? members.filter((one) => one.id === undefined && !named.has(one))
          : []
      if (lacking.length)
        lines.push(
          `Nothing is allowed for ${names(lacking)} in ${tableName(problem, key)}, since no sheet says what fits.`,
        )
    }
    return lines
  })
}

export function gapNotices(problem: Problem): string[] {
  return listsIn(problem)
    .map((list) => problem.lists[list])
    .filter(({ members }) => !members.length)
    .map(
      ({ name }) =>
        `No sheet lists the ${inSentence(name)} yet. Add their sheet, or type them in afterwards.`,
    )
}

/** Contact details never matter, and the others here have been used already, for needs, times or conflicts. */
const isExpectedDetail = (column: string): boolean =>
  isEmailHeading(column) ||
  isNoteHeading(column) ||
  speaksOf(column, 'name', 'code', 'students', 'sitters', 'session', 'date', 'authors')

/** A column that she counts on may have been taken for a mere detail, which only she can tell. */
export function unusedDetailNotices(problem: Problem, { draft }: Reading): string[] {
  const used = new Set(problem.rules.flatMap(referencesIn))
  const unused = listsIn(problem).flatMap((list) =>
    columnsMeaning(draft.lists[list], 'detail').filter(
      (column) =>
        !used.has(detailReference(list, column)) &&
        !draft.base?.lists[list].columns?.includes(column) &&
        !isExpectedDetail(column) &&
        !speaksOf(column, 'placed') &&
        draft.lists[list].members.some((member) => detailOf(member, column) !== undefined),
    ),
  )
  return unused.length
    ? [
        `What stands under ${joinNames(distinctNames(unused).map(quoted), NAMED)} is kept, but has no effect on the plan. If it should, say what the column means, or add a rule.`,
      ]
    : []
}

export function likenessNotices({ index }: Reading): string[] {
  const pairs = [...index.likenesses].map(([text, { name }]) => `${quoted(text)} for ${name}`)
  return pairs.length
    ? [`Names that are written in two ways were taken as one: ${joinNames(pairs, NAMED)}.`]
    : []
}
