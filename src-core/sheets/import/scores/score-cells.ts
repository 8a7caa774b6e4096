// Turns the texts of a table's cells into scores from 0 to 100.
import { MAX_SCORE } from '../../../problem/model'
import { nameKey } from '../../../problem/names'
import { formatNumber, quoted } from '../../../text/wording'
import { readCellValue, readNumber } from '../../cell-meaning'
import { LISTED } from '../content/content'
import type { Relation } from '../content/content'
import { statedRank } from '../headings'
import type { Interpretation } from '../interpret'
import type { Kind } from './cell-kind'
import { largest, settleThousands, settleNegatives, settleUnranked } from './number-cells'
import { settleCrosses, legendLevels, settleGrades, settleLessons, settleRemarks } from './word-cells'

/** As surveys label a scale: "5 - Highly appreciated". */
const LABELLED_NUMBER = /^(\d{1,2}) ?[-–=:(] ?\p{L}/u
/** Each different text in a table, with what it stands for. */
export function readKinds(relation: Relation, sheet: Interpretation): Kind[] {
  const byText = new Map<string, Kind>()
  relation.forEach((_subject, _partner, text, row, column) => {
    const kind = byText.get(text)
    if (kind) return void kind.count++
    const number = readNumber(LABELLED_NUMBER.exec(text)?.[1] ?? text) ?? statedRank(text)
    const value = text === LISTED ? 1 : (number ?? readCellValue(text))
    byText.set(text, { text, count: 1, value, isNumber: number !== null, firstCell: [row, column] })
  })
  const meanings = new Map(sheet.correction.meanings?.map(([text, value]) => [nameKey(text), value]))
  const kinds = [...byText.values()]
  for (const kind of meanings.size ? kinds : []) {
    const value = kind.text === LISTED ? undefined : meanings.get(nameKey(kind.text))
    if (value === undefined) continue
    const isNumber = kind.isNumber || readCellValue(kind.text) === null || value > 1
    Object.assign(kind, { value, isNumber, isGiven: true })
  }
  const levels = legendLevels(kinds, sheet)
  settleThousands(
    kinds.filter(({ isGiven }) => !isGiven),
    sheet.notices,
  )
  settleLessons(kinds, relation, sheet)
  settleCrosses(kinds, relation, sheet)
  settleNegatives(kinds, sheet)
  settleUnranked(kinds, relation, sheet)
  settleGrades(kinds, levels, sheet)
  settleRemarks(kinds, sheet)
  return kinds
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
