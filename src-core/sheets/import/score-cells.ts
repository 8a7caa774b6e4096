// Turns the texts of a table's cells into scores from 0 to 100.
import { MAX_SCORE } from '../../problem/model'
import { nameKey } from '../../problem/names'
import { formatNumber, quoted } from '../../text/wording'
import { readCellValue, readNumber } from '../cell-meaning'
import { errorCause } from '../read/sheet'
import { LISTED } from './content'
import type { Relation } from './content'
import { statedRank } from './headings'
import type { Interpretation } from './interpret'
import type { CellKind } from './types'

export interface Kind extends CellKind {
  /** A number or a rank, as against a tick. */
  isNumber: boolean
  firstCell: [number, number]
}

const MAYBE_THOUSANDS = /^[1-9]\d{0,2}[.,]\d{3}$/

/** 1,250 is a thousand and more beside whole numbers in the hundreds, and otherwise a little over one. */
function settleThousands(kinds: Kind[], notices: string[]): void {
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

/** An x is a tick, except beside check marks where nothing else says no. */
function settleCrosses(kinds: Kind[], notices: string[]): void {
  const crosses = kinds.filter(({ text }) => /^[x×]$/i.test(text))
  const check = kinds.find(({ text }) => /^[✓✔✅☑√]/.test(text))
  if (!crosses.length || !check) return
  const meansNo = !kinds.some(({ value }) => value === 0)
  if (meansNo) for (const kind of crosses) kind.value = 0
  notices.push(
    `It has both ${check.text} and ${crosses[0].text}; ${crosses[0].text} was read as ${meansNo ? 'not allowed' : 'allowed too'}.`,
  )
}

/** Each different text in a table, with what it stands for. */
export function readKinds(relation: Relation, { correction, notices }: Interpretation): Kind[] {
  const byText = new Map<string, Kind>()
  relation.forEach((_subject, _partner, text, row, column) => {
    const kind = byText.get(text)
    if (kind) return void kind.count++
    const number = readNumber(text) ?? statedRank(text)
    const value = text === LISTED ? 1 : (number ?? readCellValue(text))
    byText.set(text, { text, count: 1, value, isNumber: number !== null, firstCell: [row, column] })
  })
  const meanings = new Map(correction.meanings?.map(([text, value]) => [nameKey(text), value]))
  const kinds = [...byText.values()]
  const chosenFor = ({ text }: Kind): number | undefined =>
    text === LISTED || !meanings.size ? undefined : meanings.get(nameKey(text))
  const guessed = kinds.filter((kind) => chosenFor(kind) === undefined)
  settleThousands(guessed, notices)
  settleCrosses(guessed, notices)
  for (const kind of kinds) {
    kind.isNumber ||= chosenFor(kind) !== undefined && (kind.value === null || chosenFor(kind)! > 1)
    kind.value = chosenFor(kind) ?? (kind.value !== null && kind.value >= 0 ? kind.value : null)
  }
  return kinds
}

function largest(values: number[]): number {
  return values.reduce((most, value) => Math.max(most, value), 0)
}

function ranksToScores(kinds: Kind[], { view, notices }: Interpretation): number[] {
  const fraction = kinds.find(({ value }) => !Number.isInteger(value))
  if (fraction)
    view.fail(`a rank is a whole number, not ${quoted(fraction.text)}.`, 'meanings', fraction.firstCell)
  const lowest = largest(kinds.map(({ value }) => value!))
  if (lowest > 1 && kinds.some(({ isNumber, value }) => value && !isNumber))
    notices.push('Pairs that are allowed without a rank count as the lowest rank.')
  return kinds.map(({ value, isNumber }) => (!value ? 0 : isNumber ? lowest + 1 - value : 1))
}

/** The score of each text. */
export function scoreKinds(kinds: Kind[], isRanked: boolean, sheet: Interpretation): Map<string, number> {
  const unknown = kinds.find(({ value }) => value === null)
  if (unknown) {
    const cause = unknown.isNumber ? 'is below 0, which no score can be' : 'is not a tick, a "no" or a number'
    sheet.view.fail(
      errorCause(unknown.text) ?? `${quoted(unknown.text)} ${cause}.`,
      'meanings',
      unknown.firstCell,
    )
  }
  let scores = isRanked ? ranksToScores(kinds, sheet) : kinds.map(({ value }) => value!)
  const most = largest(scores)
  if (most > MAX_SCORE || !scores.every(Number.isInteger)) {
    scores = scores.map(
      (score) => score && Math.max(1, Math.round(Number(((score / most) * MAX_SCORE).toPrecision(12)))),
    )
    sheet.notices.push(
      `Scores are whole numbers up to ${MAX_SCORE}, so these were scaled: the largest, ${formatNumber(most)}, became ${MAX_SCORE}.`,
    )
  }
  return new Map(kinds.map(({ text }, index) => [text, scores[index]]))
}

/** Whether every row numbers its partners 1, 2, 3 and so on, as scores seldom do. */
export function looksRanked(relation: Relation, kinds: Kind[]): boolean {
  const ranks = kinds.filter(({ value }) => value).sort((first, second) => first.value! - second.value!)
  const countsDown = ranks.every(
    ({ value, count }, index) => value === index + 1 && count <= (ranks[index - 1]?.count ?? Infinity),
  )
  if (ranks.length < 2 || !countsDown || ranks[0].count < 3) return false
  const seen = new Set<string>()
  let repeats = 0
  relation.forEach((subject, _partner, text) => {
    if (!repeats && Number(text) && seen.size === seen.add(`${subject} ${text}`).size) repeats++
  })
  return !repeats
}
