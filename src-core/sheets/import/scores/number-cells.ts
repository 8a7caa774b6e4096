// What the numbers in a table stand for, where they are not plainly scores.
import { MAX_SCORE } from '../../../problem/model'
import { joinNames, quoted } from '../../../text/wording'
import type { Relation } from '../content/content'
import type { Interpretation } from '../interpret'
import { shareOf } from '../view'
import type { Kind } from './cell-kind'

const FAR_ABOVE = 2.5
const MAYBE_THOUSANDS = /^[1-9]\d{0,2}[.,]\d{3}$/

export function largest(values: number[]): number {
  return values.reduce((most, value) => Math.max(most, value), 0)
}

/** 1,250 is a thousand and more beside whole numbers in the hundreds, and otherwise a little over one. */
export function settleThousands(kinds: Kind[], notices: string[]): void {
  const doubtful = kinds.filter(({ text }) => MAYBE_THOUSANDS.test(text))
  const others = kinds.filter((kind) => kind.isNumber && !doubtful.includes(kind))
  if (!doubtful.length) return
  const mark = doubtful[0].text.at(-4)!
  if (others.some(({ text, value }) => text.includes(mark) && (!Number.isInteger(value) || text.length < 5)))
    return
  if (others.some(({ value }) => value! >= 100))
    for (const kind of doubtful) kind.value = Math.round(kind.value! * 1000)
  notices.push(`${quoted(doubtful[0].text)} was read as ${doubtful[0].value}, and numbers like it likewise.`)
}

/** Similarities run through 0 with no break, where -1 among whole numbers is mostly a veto. */
export function settleNegatives(kinds: Kind[], { questions, isForJob }: Interpretation): void {
  const numbers = kinds.filter(({ isNumber, isGiven }) => isNumber && !isGiven)
  const negatives = numbers.filter(({ value }) => value! < 0)
  if (!negatives.length) return
  const blank = kinds.find(({ text, isGiven }) => !text && !isGiven)
  const areVotes = !!blank && numbers.every(({ value }) => Math.abs(value!) === 1) && numbers.length > 1
  const answer = questions.ask<string>(
    'negative',
    `${quoted(negatives[0].text)} is below 0. What do such numbers mean?`,
    {
      poor: 'A poor fit, but allowed, as is 0',
      forbidden: 'Not allowed',
      ...(blank && { veto: 'Not allowed, while empty cells are' }),
    },
    areVotes && isForJob ? 'veto' : negatives.every(({ value }) => Number.isInteger(value)) ? null : 'poor',
    { cell: negatives[0].firstCell },
  )
  if (answer === 'veto') {
    for (const kind of numbers) kind.value = kind.value! < 0 ? 0 : kind.value! + 1
    return void Object.assign(blank!, { value: 1, isNumber: true, isGiven: true })
  }
  if (answer !== 'poor') return negatives.forEach((kind) => (kind.value = 0))
  const lowest = -largest(negatives.map(({ value }) => -value!))
  const isWhole = numbers.every(({ value }) => Number.isInteger(value))
  const step = isWhole ? 1 : (largest(numbers.map(({ value }) => value!)) - lowest) / (MAX_SCORE - 1)
  for (const kind of numbers) kind.value = kind.value! - lowest + step
}

/** Beside ranks, numbers far above the rest, such as 99, stand for those that were not ranked. */
export function settleUnranked(
  kinds: Kind[],
  relation: Relation,
  { questions, isForJob }: Interpretation,
): void {
  if (!isForJob) return
  const numbers = kinds
    .filter(({ isNumber, isGiven }) => isNumber && !isGiven)
    .sort((first, second) => second.value! - first.value!)
  const gap = numbers.findIndex(
    ({ value }, at) => at && value! > 2 && numbers[at - 1].value! > FAR_ABOVE * value!,
  )
  const high = numbers.slice(0, Math.max(0, gap))
  if (
    !high.length ||
    !looksRanked(
      relation,
      kinds.filter((kind) => !high.includes(kind)),
    )
  )
    return
  const labels = { unranked: 'That it was not chosen', number: 'A number like the others' }
  const named = joinNames(
    high.map(({ text }) => quoted(text)),
    3,
  )
  const text = `What is meant by ${named}, far above the other numbers?`
  if (questions.ask('unranked', text, labels, 'unranked') === 'unranked')
    for (const kind of high) kind.value = 0
}

/** Whether nearly every row, or every column, numbers its partners 1, 2, 3 and so on, as scores seldom do. */
export function looksRanked(relation: Relation, kinds: Kind[]): boolean {
  if (kinds.some(({ value, isGiven }) => isGiven || !Number.isInteger(value))) return false
  const values = new Map(kinds.map(({ text, value }) => [text, value!]))
  const [rows, columns] = [new Map<number, number[]>(), new Map<number, number[]>()]
  relation.forEach((subject, partner, text) => {
    const value = values.get(text)
    if (!value) return
    if (!rows.get(subject)?.push(value)) rows.set(subject, [value])
    if (!columns.get(partner)?.push(value)) columns.set(partner, [value])
  })
  const countsUp = (line: number[]): boolean =>
    largest(line) === line.length && new Set(line).size === line.length
  // A long order hardly comes about by chance, so half the people may be careless.
  return [rows, columns].some((lines) => {
    const several = [...lines.values()].filter(({ length }) => length > 1)
    const least = shareOf(several, ({ length }) => length > 4) > 0.5 ? 0.4 : 0.8
    return lines.size > 2 && shareOf(several, countsUp) >= least
  })
}
