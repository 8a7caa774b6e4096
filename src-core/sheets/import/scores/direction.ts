// Whether a table marks who fits, or who does not.
import { quoted } from '../../../text/wording'
import { LISTED } from '../content/content'
import type { Relation } from '../content/content'
import { meansBlank } from '../../cell-meaning'
import { plainWords, soundsAvailable, soundsInverted } from '../headings'
import type { Interpretation } from '../interpret'
import { readLegend } from './legend'
import type { Kind } from './cell-kind'

const withoutAside = (text: string): string => text.replace(/\(.*\)/s, '')

/** The heading of the table's own columns, if it speaks of pairs to avoid. */
function suspectHeading({ partner, valueHeading = '' }: Relation): string | undefined {
  return [valueHeading, partner.heading].find((heading) => soundsInverted(withoutAside(heading)))
}

/** "Leave blank if you cannot come" says nothing against the marks. */
function withoutBlankClauses(remark: string): string {
  const clauses = remark.split(/(?<=[.;,!])\s/)
  return clauses.filter((clause) => !plainWords(clause).split(' ').some(meansBlank)).join(' ')
}

function suspectTitle({ view, content, remarks }: Interpretation): string | undefined {
  const titles = [...readLegend(remarks).rest.map(withoutBlankClauses), content!.sides[0].heading, view.title]
  return titles.find(soundsInverted)?.trim()
}

/** True if the marked pairs are those that are not allowed. */
export function marksForbidden(sheet: Interpretation, relation: Relation, kinds: Kind[]): boolean {
  const { correction, content, isLiteral, questions } = sheet
  if (isLiteral) return !!correction.inverted
  const hasSuspects = content!.relations.some(suspectHeading)
  const heading = suspectHeading(relation)
  if (hasSuspects && !heading) return false
  const suspect = heading ?? suspectTitle(sheet)
  const isExplained = relation.isSettled || kinds.some(({ text, isGiven }) => isGiven && text.trim())
  if (!suspect || isExplained || !kinds.some(({ value }) => value)) return !!correction.inverted
  // Scores, and words such as "available", say for themselves which way they go.
  const areMarks = kinds.every(
    ({ text, value }) => text === LISTED || (value! <= 1 && !soundsAvailable(text) && !soundsInverted(text)),
  )
  const saysYesAndNo = kinds.some(({ text, value }) => value === 0 && /\p{L}/u.test(text))
  const isPlain = areMarks && !soundsAvailable(withoutAside(suspect).replace(/availability/gi, ''))
  const guess = isPlain && (heading || !saysYesAndNo) ? true : heading || isPlain ? null : false
  const chosen = correction.inverted ?? guess
  questions.add({
    id: 'pairs',
    text: `${quoted(suspect)} sounds like pairs to avoid. Are the pairs that the sheet marks allowed or not?`,
    options: [
      { id: 'allowed', label: 'They are allowed', correction: { inverted: false } },
      { id: 'forbidden', label: 'They are not allowed, and all others are', correction: { inverted: true } },
    ],
    guess: chosen === null ? null : Number(chosen),
    isAnswered: correction.inverted !== undefined,
  })
  return !!chosen
}

/** True if a table only ever says no, so that what it leaves empty or does not list is allowed. */
export function onlySaysNo(
  { questions, isLiteral }: Interpretation,
  relation: Relation,
  kinds: Kind[],
): boolean {
  const blank = kinds.find(({ text }) => !text)
  const no = kinds.find(({ text, isNumber, isGiven }) => text && (isGiven || (!isNumber && text !== '-')))
  if (isLiteral || !no || kinds.some(({ value }) => value !== 0) || blank?.isGiven) return false
  if (relation.isGrid && !blank) return false
  const rest = relation.isGrid ? 'the empty cells' : 'the pairs that it does not list'
  const text = `The sheet only says what is not allowed, as with ${quoted(no.text)}. Are ${rest} allowed?`
  return (
    questions.ask('empty', text, { allowed: 'They are allowed', forbidden: 'They are not' }, 'allowed') ===
    'allowed'
  )
}
