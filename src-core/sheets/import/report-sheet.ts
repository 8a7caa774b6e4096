import type { ListIndex, PerList, TripleRule } from '../../problem/model'
import { counted, joinNames, quoted } from '../../text/wording'
import { LISTED } from './content'
import type { Relation } from './content'
import { TRIPLE_NOUNS } from './draft'
import type { Draft } from './draft'
import { soundsInverted } from './headings'
import type { Interpretation } from './interpret'
import { memberCount } from './list-names'
import { looksRanked, readKinds, scoreKinds } from './score-cells'
import type { Kind } from './score-cells'
import type { Tie } from './tie-lists'
import type { SheetReport } from './types'

const MOST_KINDS = 12
const EXAMPLES = 3

function ruleOf({ correction, view }: Interpretation): TripleRule {
  const title = view.title.toLowerCase()
  return (
    correction.rule ?? (/^pin(s|ned)\b/.test(title) ? 'pins' : /^ban(s|ned)\b/.test(title) ? 'bans' : 'only')
  )
}

/** The report's notices are the sheet's own, and grow with them. */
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
    numbers: null,
    inverted: !!correction.inverted,
    rule: ruleOf(sheet),
    notices,
    fault,
  }
}

/** Words first, since they need a meaning; numbers too while they are few enough to be codes. */
function showKinds(report: SheetReport, kinds: Kind[], sheet: Interpretation): void {
  const written = kinds.filter(({ text }) => text !== LISTED)
  const shown =
    written.length > MOST_KINDS
      ? written.filter(({ isNumber, value }) => !isNumber || value === null)
      : written
  for (const { text, count, value } of shown) {
    const same = report.kinds.find((kind) => sheet.view.key(kind.text) === sheet.view.key(text))
    if (same) same.count += count
    else if (report.kinds.length < 2 * MOST_KINDS) report.kinds.push({ text, count, value })
  }
}

function addRelation(
  sheet: Interpretation,
  report: SheetReport,
  relation: Relation,
  lists: ListIndex[],
  draft: Draft,
): { marked: number; isInverted: boolean } {
  const { correction, view, notices, content, isLiteral } = sheet
  const kinds = readKinds(relation, sheet)
  if (relation.isGrid || sheet.roles.includes('score')) showKinds(report, kinds, sheet)
  const numbers = correction.numbers ?? (relation.isRanked ? 'ranks' : 'scores')
  if (kinds.some(({ value }) => value && value !== 1)) {
    report.numbers = numbers
    if (!correction.numbers && relation.isRanked && sheet.shape !== 'choices')
      notices.push('Its numbers were read as ranks: 1 is best.')
    else if (!correction.numbers && !relation.isRanked && !isLiteral && looksRanked(relation, kinds))
      notices.push(
        'Its numbers were read as scores, so higher is better, but they look like ranks. If 1 is best, read them as ranks.',
      )
  }
  const suspects = content!.relations.filter(({ partner }) =>
    soundsInverted(partner.heading.replace(/\(.*\)/s, '')),
  )
  const isSuspect = suspects.length
    ? suspects.includes(relation)
    : !isLiteral && soundsInverted(`${view.title} ${content!.sides[0].heading}`)
  const isInverted = report.inverted && (!suspects.length || isSuspect)
  if (isSuspect && correction.inverted === undefined && !correction.meanings?.length) {
    if (suspects.length)
      view.fail(
        `${quoted(relation.partner.heading)} sounds like pairs to avoid. Are they allowed or not?`,
        'inverted',
        [sheet.headerRow!, relation.partner.columns[0]],
      )
    notices.push(`${quoted(view.title)} sounds like pairs to avoid, but its pairs were read as allowed.`)
  }
  const marked = draft.addPairs(
    sheet,
    relation,
    lists,
    scoreKinds(kinds, numbers === 'ranks', sheet),
    isInverted,
  )
  if (!marked && !isInverted)
    notices.push('It allows no pair at all. Colours are not read: put a mark in each allowed cell.')
  return { marked, isInverted }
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
  const tables = relations.flatMap((relation, index) => {
    const [first, second] = [tie[0], tie[index + 1]]
    return first === null || second === null
      ? []
      : addRelation(sheet, report, relation, [first, second], draft)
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
