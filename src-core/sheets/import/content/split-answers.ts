// Forms join a person's answers with commas or semicolons, and do not mark the commas inside an answer.
import { nameKey } from '../../../problem/names'
import { joinNames, quoted } from '../../../text/wording'
import { meansAny, meansNone } from '../../cell-meaning'
import { whenOfEach } from '../times'
import { shareOf } from '../view'

const DAY = /^(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\b/i
const LONGEST_ANSWER_PARTS = 8
const SAMPLED_CELLS = 50

export interface SplitAnswers {
  answersOf: (cell: string) => string[]
  /** They have ">" between them. */
  isOrdered: boolean
  /** They are joined as a form joins them, and not with spaces or in brackets as a program does. */
  isPlain: boolean
  notices: string[]
}

const CODE = /^\p{L}{0,4}\d+\p{L}?$/u
/** As Moodle writes an order. */
const BRACED = /^\{[^{}]*\}(?:[\s;,]*\{[^{}]*\})+$/
const BRACKETED = /^\[(?:\d+|'.*'|".*")?(?:,.*)?\]$/s

/** "p1 p2 p3": each word is a code or a name from another sheet, and the lists differ in length or order. */
function areSpaced(cells: string[], known: ReadonlySet<string>): boolean {
  const isName = (word: string): boolean => CODE.test(word) || known.has(nameKey(word))
  const rows = cells.map((cell) => cell.split(/ +/))
  if (
    !rows.every(
      (words, index) => words.every(isName) && (words.length === 1 || !known.has(nameKey(cells[index]))),
    )
  )
    return false
  const later = new Set(rows.flatMap((words) => words.slice(1)))
  return rows.some(([first]) => later.has(first))
}

/** "Mon & Wed" and "Mon/Tue" are two answers each. */
function daysIn(answer: string): string[] {
  const parts = answer.split(/\s*[/&+]\s*| and /)
  return parts.length > 1 &&
    parts.every((part) => /\p{L}/u.test(part)) &&
    whenOfEach(parts).every((when) => when?.day)
    ? parts
    : [answer]
}

/** People who type a list do not all use the same separator. Null unless each piece is a known name. */
function knownIn(answer: string, known: ReadonlySet<string>): string[] | null {
  const parts = answer.split(/\s*[,;/&+]\s*| and /)
  return parts.every((part) => known.has(nameKey(part))) ? parts : null
}

function separatorOf(cells: string[], known: ReadonlySet<string>): string {
  if (areSpaced(cells, known)) return ' '
  const separates = (mark: string): boolean =>
    cells.some((cell) => cell.includes(mark) && !known.has(nameKey(cell)))
  const isInsideNames = (mark: string): boolean => [...known].some((name) => name.includes(mark))
  return (
    [';', '|', '\n', ' > '].find((mark) => separates(mark) && !(isInsideNames(mark) && separates(','))) ?? ','
  )
}

/** The pieces between separators, with their spaces. Quotes and brackets keep a piece whole. */
function piecesOf(cell: string, separator: string): string[] {
  if (BRACED.test(cell))
    return cell
      .slice(1, -1)
      .split(/\}[\s;,]*\{/)
      .filter((piece) => piece.trim())
  if (BRACKETED.test(cell))
    return (cell.slice(1, -1).match(/'[^']*'|"[^"]*"|[^,\s]+/g) ?? []).map((piece) =>
      piece.replace(/^(['"])(.*)\1$/s, '$2'),
    )
  const pieces: string[] = []
  const parts = cell.split(separator)
  const isOpen = (text: string): boolean => /\([^)]*$|^\s*"[^"]*$/.test(text)
  for (let index = 0; index < parts.length; index++) {
    const ahead = isOpen(parts[index]) ? parts.slice(index, index + LONGEST_ANSWER_PARTS) : []
    const length = Math.max(
      0,
      ahead.findIndex((_, last) => !isOpen(ahead.slice(0, last + 1).join(separator))),
    )
    pieces.push(parts.slice(index, index + length + 1).join(separator))
    index += length
  }
  return pieces.filter((piece) => piece.trim())
}

/** "Smith, Jo, Lee, Al" or "Mon, 9:00, Mon, 14:00": no piece is ever both a first half and a second. */
function comesInTwos(rows: string[][]): boolean {
  const halves = [0, 1].map(
    (half) => new Set(rows.flatMap((row) => row.filter((_, index) => index % 2 === half))),
  )
  return rows.every((row) => row.length % 2 === 0) && ![...halves[0]].some((piece) => halves[1].has(piece))
}

const patternOf = (text: string): string => text.replace(/\p{L}+/gu, 'a').replace(/\d+/g, '0')

/** Decides, from the whole column, whether a comma between two pieces lies inside one answer. */
function commaJudge(rows: string[][]): (before: string, after: string) => boolean {
  const keyRows = rows.map((row) => row.map(nameKey))
  const counts = new Map<string, number>()
  const count = (key: string): unknown => counts.set(key, (counts.get(key) ?? 0) + 1)
  for (const row of keyRows)
    row.forEach((key, index) => {
      count(key)
      if (index) count(`${row[index - 1]},${key}`)
    })
  const openers = new Set(keyRows.map((row) => row[0]))
  const closers = new Set(keyRows.map((row) => row.at(-1)))
  const isCapitalised = shareOf(rows, (row) => /^\s*\P{Ll}/u.test(row[0])) === 1
  const isInTwos =
    (rows.length > 2 || keyRows.some((row) => new Set(row).size < row.length)) && comesInTwos(keyRows)
  const days = new Map<string, boolean>()
  const namesDay = (text: string): boolean =>
    days.get(text) ?? days.set(text, !!whenOfEach([text])[0]?.day).get(text)!
  return (before, after) => {
    const [first, second] = [nameKey(before), nameKey(after)]
    if (closers.has(first) || openers.has(second)) return false
    // "Mon-10" and "Tue-9" are built alike, where the halves of one answer are not.
    if (/\d/.test(first) && patternOf(first) === patternOf(second)) return false
    if (isInTwos) return keyRows.some((row) => row.indexOf(first) % 2 === 0)
    if (isCapitalised && /^\s*\p{Ll}/u.test(after)) return true
    if (
      DAY.test(first) &&
      !first.includes(':') &&
      !DAY.test(second) &&
      /\d|morning|afternoon|evening/.test(second)
    )
      return true
    if (!/^\s/.test(after) || [first, second].every(namesDay)) return false
    const together = counts.get(`${first},${second}`) ?? 0
    const isInseparable = together === counts.get(first) && together === counts.get(second)
    return isInseparable && together >= (/ (and|&) /.test(second) ? 1 : 3)
  }
}

/** Names that other tables hold are taken whole, longest first. The rest is judged from the column itself. */
export function splitAnswers(cells: string[], known: ReadonlySet<string>): SplitAnswers {
  const separator = separatorOf(cells, known)
  const areBracketed = cells.every((cell) => BRACKETED.test(cell)) || cells.some((cell) => BRACED.test(cell))
  const pieces = new Map(cells.map((cell) => [cell, piecesOf(cell, separator)]))
  const isInside =
    separator === ',' && !areBracketed
      ? commaJudge(cells.map((cell) => pieces.get(cell)!).filter((row) => row.length))
      : () => false
  const guessed = new Set<string>()
  const split = (row: string[]): string[] => {
    const joined = (from: number, length: number): string => row.slice(from, from + length).join(separator)
    const knownLength = (from: number): number => {
      let length = known.size ? Math.min(LONGEST_ANSWER_PARTS, row.length - from) : 0
      while (length && !known.has(nameKey(joined(from, length)))) length--
      return length
    }
    const answers: string[] = []
    for (let from = 0, length: number; from < row.length; from += length) {
      length = knownLength(from)
      if (!length) {
        length = 1
        while (
          from + length < row.length &&
          isInside(row[from + length - 1], row[from + length]) &&
          !knownLength(from + length)
        )
          length++
        if (length > 1) guessed.add(joined(from, length).trim())
        if (meansNone(joined(from, length)) && !meansAny(joined(from, length))) continue
      }
      answers.push(
        joined(from, length)
          .trim()
          .replace(/^"([^"]*)"$/, '$1'),
      )
    }
    return answers
  }
  const answers = new Map(
    [...pieces].map(([cell, row]) => [
      cell,
      split(row).flatMap((answer) =>
        known.has(nameKey(answer)) ? answer : (knownIn(answer, known) ?? daysIn(answer)),
      ),
    ]),
  )
  const examples = joinNames([...guessed].map(quoted), 4)
  return {
    answersOf: (cell) => answers.get(cell) ?? [],
    isOrdered: separator === ' > ',
    isPlain: separator !== ' ' && !areBracketed,
    notices: guessed.size ? [`The comma was taken as part of the answer in ${examples}.`] : [],
  }
}

export function isNoAnswer(text: string, known: ReadonlySet<string>): boolean {
  return meansNone(text) && !known.has(nameKey(text))
}

/** Whether some cell is nothing but a list of names that stand alone here or in another sheet. */
export function listsKnownNames(cells: string[], known: ReadonlySet<string>): boolean {
  const alone = new Set(cells.map(nameKey))
  return [...alone].some((cell) => {
    const pieces = cell.split(/[,;|]/).map(nameKey).filter(Boolean)
    return (
      pieces.length > 1 && !known.has(cell) && pieces.every((piece) => alone.has(piece) || known.has(piece))
    )
  })
}

/** Whether a column's cells list several names, as against single names such as "Smith, Jo". */
export function listsSeveral(cells: string[], known: ReadonlySet<string>, isOneRowEach: boolean): boolean {
  if (
    areSpaced(cells, known) ||
    cells
      .slice(0, SAMPLED_CELLS)
      .some(
        (cell) =>
          BRACKETED.test(cell) || BRACED.test(cell) || (!known.has(nameKey(cell)) && daysIn(cell).length > 1),
      )
  )
    return true
  const joined = cells.filter((cell) => /[,;|\n]| > /.test(cell) && !known.has(nameKey(cell)))
  if (!joined.length) return false
  const separator = separatorOf(joined, known)
  const rows = joined.map((cell) => piecesOf(cell, separator).map(nameKey))
  const alone = new Set(cells.map(nameKey))
  if (rows.some((row) => row.length > 1 && row.some((piece) => known.has(piece) || alone.has(piece))))
    return true
  if ([';', '|', ' > '].includes(separator)) return true
  if (rows.every((row) => row.length === 1)) return false
  return (
    isOneRowEach &&
    !(
      rows.every((row) => row.length <= 2) &&
      comesInTwos(rows.filter((row) => row.length === 2)) &&
      joined.length > 2
    )
  )
}
