// How sheets number their days and the sessions of a day.
import { range } from '../../../range'
import type { TableColumn } from '../survey/table-column'
import { says, speaksOf } from '../vocabulary'
import { asName } from './give-times'

const ROMAN = ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix', 'x']
const NUMBER = '\\d{1,3}(?![\\d:]|[./]\\d)|(?<=[ _#-])[ivx]{1,4}(?!\\p{L})'
/** "Period 3", "P1-3", "P1-P3" and "Session II", or "3rd period". */
const NUMBERED = new RegExp(
  `(?<!\\p{L})(\\p{L}+)[ _#-]{0,2}(${NUMBER})(?: ?- ?(?:\\1 ?)?(${NUMBER}))?|(?<![\\d:./])(\\d\\d?)(?:st|nd|rd|th|\\.) ?(\\p{L}+)`,
  'giu',
)
const LETTERS = { day: /^[dj]$/i, session: /^[spt]$/i }

type Counted = keyof typeof LETTERS

/** Of "3" and "III". NaN for anything else. */
export function numberOf(text: string): number {
  return /^\d{1,3}$/.test(text) ? Number(text) : ROMAN.indexOf(text.toLowerCase()) + 1 || NaN
}

const listed = (from: number, to: number, textOf: (number: number) => string): string =>
  range(to - from + 1, from)
    .map((number) => textOf(number))
    .join(', ')

/** Puts `textOf` in the place of each numbered day or session. S1 and D1 count only with `takesLetters`. */
export function replaceNumbered(
  text: string,
  counted: Counted,
  takesLetters: boolean,
  textOf: (number: number) => string,
): string {
  return text.replace(NUMBERED, (whole, before?: string, ...rest: (string | undefined)[]) => {
    const [first, last, ordinal, after] = rest
    const word = (before ?? after)!
    const [from, to] = [numberOf((first ?? ordinal)!), numberOf((last ?? first ?? ordinal)!)]
    const isCounted = says(word, counted) || (takesLetters && LETTERS[counted].test(word))
    if (!isCounted || !(to >= from)) return whole
    return listed(from, to, textOf)
  })
}

/** The same for "2" and "1, 3-4", where it is known what is counted. Null if the text holds anything else. */
export function replaceBare(text: string, textOf: (number: number) => string): string | null {
  const ranges = text
    .replace(/ ?(?:->|[-–→]) ?/g, '-')
    .split(/ ?[,;&/+] ?| (?=\d)/)
    .map((piece) => piece.split('-').map(numberOf))
  if (ranges.some(([from, to = from, more]) => !(to >= from) || more !== undefined)) return null
  return ranges.map(([from, to = from]) => listed(from, to, textOf)).join(', ')
}

const LETTERED = /^(?:(.*\d) ?\(([A-H])\)|(\p{L}+ )?([A-H]))$/u

/** "Session 2" for "B" and "Session B", and "14 June Session 2" for "14 June (B)", in a column that starts from A. */
export function withLetterNumbered(text: string, { heading, texts }: TableColumn): string {
  const [, day, bracketed, word = heading, letter = bracketed] = LETTERED.exec(text) ?? []
  if (!letter || !(day ?? speaksOf(word, 'session'))) return text
  const letters = new Set(texts.map((one) => LETTERED.exec(one)?.slice(1).filter(Boolean).at(-1)))
  return letters.has('A') && letters.has('B')
    ? `${day ?? ''} Session ${parseInt(letter, 36) - 9}`.trim()
    : text
}

/** The one number of "3", "P3" and "Period 3". NaN for any other text. */
export function numberIn(text: string, counted: Counted): number {
  return numberOf(replaceNumbered(asName(text), counted, true, String))
}
