// Gives each of a sheet's tables its scores and its direction, and fills in what the report says of them.
import { MAX_SCORE } from '../../../problem/model'
import { joinNames, quoted } from '../../../text/wording'
import { errorCause } from '../../read/sheet'
import type { Relation } from '../content/content'
import { saysOneIsBest } from '../headings'
import { marksForbidden, onlySaysNo } from './direction'
import type { Interpretation } from '../interpret'
import type { Kind } from './cell-kind'
import { looksRanked } from './number-cells'
import { readKinds, scoreKinds } from './score-cells'
import type { Question, SheetReport } from '../types'

const MOST_KINDS = 12
const MOST_WORDS = 60
const LONGEST_SCALE = 5

export interface ScoredRelation {
  relation: Relation
  /** By the text of a cell. */
  scores: Map<string, number>
  /** The pairs with a score are those that are not allowed. */
  isInverted: boolean
}

/** Words first, since they need a meaning; numbers too while they are few enough to be codes. */
function showKinds(report: SheetReport, kinds: Kind[], sheet: Interpretation): void {
  const written = kinds.filter(({ text }) => text === text.trim())
  const shown = written.length > MOST_KINDS ? written.filter(({ isNumber }) => !isNumber) : written
  for (const { text, count, value } of shown) {
    const same = report.kinds.find((kind) => sheet.view.key(kind.text) === sheet.view.key(text))
    if (same) same.count += count
    else if (report.kinds.length < MOST_WORDS) report.kinds.push({ text, count, value })
  }
}

/** Names every unknown word at once. */
function checkKnown({ view }: Interpretation, kinds: Kind[]): void {
  const unknown = kinds.filter(({ value }) => value === null)
  if (!unknown.length) return
  const error = unknown.find(({ text }) => errorCause(text))
  if (error) view.fail(errorCause(error.text)!, 'meanings', error.firstCell)
  const words = [...new Map(unknown.map(({ text }) => [view.key(text), quoted(text)])).values()]
  const cause = words.length > 1 ? 'are not ticks, noes or numbers' : 'is not a tick, a "no" or a number'
  view.fail(`${joinNames(words, MOST_KINDS)} ${cause}.`, 'meanings', unknown[0].firstCell)
}

/** Whole numbers, which no heading calls scores or points. */
function mayBeRanks({ remarks }: Interpretation, { valueHeading = '' }: Relation, kinds: Kind[]): boolean {
  return (
    kinds.every(({ value, isGiven }) => !isGiven && Number.isInteger(value) && value! <= MAX_SCORE) &&
    ![valueHeading, ...remarks].some((text) => /scor|point|rating|weight/i.test(text))
  )
}

/** On a short scale without a no of its own, as in "1 yes, 2 maybe, 3 no", the last step may be that. */
function lastIsNoOptions(kinds: Kind[]): Question['options'] {
  const last = Math.max(...kinds.map(({ value }) => value!))
  if (last > LONGEST_SCALE || kinds.some(({ value, text }) => text && !value)) return []
  const meanings = kinds.flatMap(({ text, value }): [string, number][] => (value === last ? [[text, 0]] : []))
  return [
    {
      id: 'last-is-no',
      label: `1 is best, and ${last} is not allowed`,
      correction: { numbers: 'ranks', meanings },
    },
  ]
}

function areRanks(sheet: Interpretation, report: SheetReport, relation: Relation, kinds: Kind[]): boolean {
  const { correction, notices, isLiteral, isForJob } = sheet
  // "Preferred" is better than "if need be", whatever numbers would be.
  if (kinds.some(({ isGraded }) => isGraded)) return false
  const isRanked =
    relation.isRanked ||
    [...sheet.remarks, relation.partner.heading, relation.valueHeading ?? ''].some(saysOneIsBest)
  if (!kinds.some(({ value }) => value && value !== 1))
    return (correction.numbers ?? (isRanked ? 'ranks' : 'scores')) === 'ranks'
  const seemsRanked = !isRanked && !isLiteral && looksRanked(relation, kinds)
  const numbers = correction.numbers ?? (isRanked || (seemsRanked && isForJob) ? 'ranks' : 'scores')
  report.numbers = numbers
  if (!correction.numbers && isRanked && sheet.shape !== 'choices')
    notices.push('Its numbers were read as ranks: 1 is best.')
  else if (seemsRanked || (isForJob && !isRanked && mayBeRanks(sheet, relation, kinds)))
    sheet.questions.add({
      id: 'numbers',
      text: seemsRanked
        ? 'Its numbers look like ranks: each row or column has 1, 2 and so on, once each. Which is best?'
        : 'Nothing says which way its numbers go. Which is best?',
      options: [
        { id: 'scores', label: 'The highest number', correction: { numbers: 'scores' } },
        { id: 'ranks', label: '1 is best', correction: { numbers: 'ranks' } },
        ...(seemsRanked ? [] : lastIsNoOptions(kinds)),
      ],
      guess: Number(numbers === 'ranks'),
      isAnswered: !!correction.numbers,
    })
  return numbers === 'ranks'
}

/** Stops at a question that has no guess. */
export function checkAnswered({ view, questions }: Interpretation): void {
  const { open } = questions
  if (open.length)
    view.fail(
      open.map(({ text }) => text).join(' '),
      open[0].id === 'pairs' ? 'inverted' : 'question',
      open[0].cell,
    )
}

export function scoreRelations(
  sheet: Interpretation,
  report: SheetReport,
  relations: Relation[],
): ScoredRelation[] {
  const allKinds = relations.map((relation) => readKinds(relation, sheet))
  relations.forEach((relation, index) => {
    if (relation.isGrid || sheet.roles.includes('score')) showKinds(report, allKinds[index], sheet)
  })
  checkKnown(sheet, allKinds.flat())
  const scored = relations.map((relation, index): ScoredRelation => {
    const kinds = allKinds[index]
    if (!sheet.questions.open.length && onlySaysNo(sheet, relation, kinds)) {
      for (const kind of report.kinds) if (!kind.text) kind.value = 1
      return { relation, scores: new Map(kinds.map(({ text }) => [text, text ? 1 : 0])), isInverted: true }
    }
    const isInverted = marksForbidden(sheet, relation, kinds)
    report.inverted ||= isInverted
    return {
      relation,
      scores: scoreKinds(kinds, areRanks(sheet, report, relation, kinds), sheet),
      isInverted,
    }
  })
  checkAnswered(sheet)
  // The question about the marks now says what they mean, and their usual meanings would contradict it.
  if (report.inverted) report.kinds = []
  return scored
}
