import type { PerList, TripleRule } from '../../../problem/model'
import { counted, joinNames, quoted } from '../../../text/wording'
import type { Relation } from '../content/content'
import { TRIPLE_NOUNS } from './draft'
import type { Draft } from './draft'
import type { Interpretation } from '../interpret'
import { memberCount } from './list-names'
import { scoreRelations } from '../scores/score-relations'
import type { Tie } from './tie-lists'
import { areTimes } from '../times'
import { timesWithin } from '../times-within'
import type { SheetReport } from '../types'
import { shareOf } from '../view'

const EXAMPLES = 3

function ruleOf({ correction, view }: Interpretation): TripleRule {
  const title = view.title.toLowerCase()
  return (
    correction.rule ?? (/^pin(s|ned)\b/.test(title) ? 'pins' : /^ban(s|ned)\b/.test(title) ? 'bans' : 'only')
  )
}

/** The report's notices and questions are the sheet's own, and grow with them. */
export function startReport(sheet: Interpretation, tie: Tie = []): SheetReport {
  const { shape, headerRow, roles, content, correction, notices, fault } = sheet
  const sides = (content?.sides ?? []).map(({ place, columns, names }, index) => ({
    place,
    columns,
    examples: names.slice(0, EXAMPLES),
    list: tie[index] ?? null,
  }))
  return {
    shape,
    headerRow,
    roles,
    sides,
    summary: '',
    kinds: [],
    isOfTimes:
      content?.sides.length === 2 &&
      content.sides.some(
        ({ timeTexts, isAcross }) =>
          areTimes(timeTexts) || (isAcross && shareOf(timesWithin(timeTexts) ?? [], Boolean) > 0.8),
      ),
    numbers: null,
    inverted: !!correction.inverted,
    rule: ruleOf(sheet),
    notices,
    questions: sheet.questions.asked,
    fault,
  }
}

/** Adds a sheet's pairs or triples to the draft, and fills in its report. */
export function addSheet(
  sheet: Interpretation,
  report: SheetReport,
  tie: Tie,
  draft: Draft,
  listNames: PerList<string>,
): void {
  const { sides, relations, triples } = sheet.content!
  const parts = tie.flatMap((list, index) =>
    list === null ? [] : memberCount(sides[index].names.length, listNames[list]),
  )
  report.summary = parts.join(', ')
  const leftOut = sides
    .filter((_, index) => tie[index] === null)
    .map(({ place, heading }) => `n${place.slice(1)}` + (heading && ` (${quoted(heading)})`))
  if (leftOut.length)
    sheet.notices.push(`The ${joinNames(leftOut)} belong to none of the three lists, and were left out.`)
  if (triples && tie.includes(null)) sheet.view.fail('each column of triples needs a list.', 'lists')
  if (triples) parts.push(counted(draft.addTriples(sheet, tie, report.rule), TRIPLE_NOUNS[report.rule]))
  const listOf = ({ partner }: Relation): Tie[number] =>
    tie[0] === null ? null : tie[sides.indexOf(partner)]
  const tied = relations.filter((relation) => listOf(relation) !== null)
  const tables = scoreRelations(sheet, report, tied).map((scored) => {
    const { marked } = draft.addPairs(sheet, scored, [tie[0]!, listOf(scored.relation)!])
    if (!marked && !scored.isInverted) sheet.notices.push('It allows no pair at all.')
    return { marked, isInverted: scored.isInverted }
  })
  for (const [isInverted, noun] of [
    [false, 'allowed pair'],
    [true, 'forbidden pair'],
  ] as const) {
    const alike = tables.filter((table) => table.isInverted === isInverted)
    const pairs = counted(
      alike.reduce((sum, { marked }) => sum + marked, 0),
      noun,
    )
    if (alike.length) parts.push(alike.length > 1 ? `${pairs} in two tables` : pairs)
  }
  const capacities = sides.reduce((sum, side) => sum + side.capacities.size, 0)
  if (capacities && parts.length) parts.push(counted(capacities, 'capacity', 'capacities'))
  report.summary = parts.join(', ')
}
