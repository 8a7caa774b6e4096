import { nameKey } from '../../../problem/names'
import { countsRows, determines, isChoiceColumn, isEmailColumn } from './columns'
import type { Column } from './columns'
import {
  isBareCode,
  isBareName,
  isCapacityHeading,
  isCodeHeading,
  isFamilyName,
  isGivenName,
  isNoun,
} from '../headings'
import {
  isGroupHeading,
  isNameHeading,
  isPlainHeading,
  isScoreHeading,
  labelOf,
  statedRank,
} from '../headings'
import { areDays } from '../times'
import { shareOf } from '../view'
import type { Known } from '../view'

/** Whether the first column only numbers the rows, or repeats as a code what the second says by name. */
function isRowNumber([first, second, ...rest]: Column[]): boolean {
  if (!second || second.isValued || first.knownShare > Math.max(0.5, second.knownShare)) return false
  if (
    isCodeHeading(first.heading) &&
    !isCodeHeading(second.heading) &&
    (isNameHeading(second.heading) || isGivenName(second.heading) || isFamilyName(second.heading))
  )
    return (
      isBareCode(first.heading) ||
      ((second.variety >= first.variety ||
        (first.variety < 1 && (!!labelOf(second.heading) || determines(first, second)))) &&
        sameSubject(first.heading, second.heading))
    )
  const label = labelOf(first.heading)
  if (
    label &&
    isCodeHeading(first.heading) &&
    !isCodeHeading(second.heading) &&
    label === labelOf(second.heading)
  )
    return true
  const counts =
    first.filled.every((text, index) => parseInt(text) === parseInt(first.filled[0]) + index) &&
    parseInt(first.filled[0]) <= 1
  return (
    counts &&
    rest.length > 0 &&
    isPlainHeading(second.heading) &&
    (!first.heading || isBareCode(first.heading))
  )
}

/** "Student ID" goes with "Student name" and with "Name", but not with "Project name". */
function sameSubject(code: string, name: string): boolean {
  const subject = name.toLowerCase().replace(/full|first|last|sur|name|title|[^\p{L}]/gu, '')
  return code.toLowerCase().includes(subject)
}

/** Cells that each list some of a few names. "Silva, Ana" and "Mon, 9:00" always have one comma, and are no lists. */
function listsNames({ filled, isValued }: Column, known: Known): boolean {
  const cells = [...new Set(filled.map(nameKey))].filter((text) => !known.names.has(text))
  const lists = cells.map((text) => text.split(/ ?[,;] ?/))
  const isEven = lists.every(({ length }) => length === lists[0].length)
  if (isValued || shareOf(lists, ({ length }) => length > 1) < 0.5) return false
  if (lists.every(({ length }) => length <= 2 || isEven) && !cells.some((text) => text.includes(';')))
    return lists.length > 1 && lists.flat().every((name) => known.names.has(name))
  const counts = new Map<string, number>()
  for (const name of lists.flat()) counts.set(name, (counts.get(name) ?? 0) + 1)
  return shareOf(lists.flat(), (name) => known.names.has(name) || counts.get(name)! > 1) > 0.7
}

/** Names usually come first. They come later when the first column is plainly about something else. */
function laterNameColumn([first, ...rest]: Column[], known: Known): Column | undefined {
  if (!first?.heading || (first.knownShare > 0.5 && !first.isValued && statedRank(first.heading) === null))
    return undefined
  const isFull = ({ filled, sample }: Column): boolean => filled.length === sample.length
  const named = rest.find((column) => isBareName(column.heading) && isFull(column) && column.variety === 1)
  // A number and a title for each row make it a record, whatever stands before them.
  const isRecord =
    rest.length > 2 &&
    first.variety < 1 &&
    rest.some(({ heading, variety }) => isBareCode(heading) && variety === 1)
  if (named && (!isFull(first) || isRecord)) return named
  const texts = rest.filter((column) => !column.isValued && statedRank(column.heading) === null)
  const isFigure = first.isValued && (isScoreHeading(first.heading) || isCapacityHeading(first.heading))
  if (listsNames(first, known)) {
    const single = texts.filter((column) => column.variety === 1 && !listsNames(column, known))
    return (
      single.find(({ heading, filled }) => !isCodeHeading(heading) && !/[,;]/.test(filled.join(''))) ??
      single[0]
    )
  }
  // Scores may be followed by the number of their row.
  const last = rest.at(-1)
  const isNumbered = first.isNumeric && !!last && countsRows(last) && isPlainHeading(last.heading)
  if (isNumbered && first.filled.some((text) => !/^\d+$/.test(text)) && !isPlainHeading(first.heading))
    return last
  const standsBeforeNames =
    first.isValued &&
    first.filled.length > 0 &&
    !isPlainHeading(first.heading) &&
    !isCodeHeading(first.heading) &&
    rest.length > 1 &&
    texts.length === 1 &&
    texts[0].variety === 1 &&
    isPlainHeading(texts[0].heading)
  return isFigure || standsBeforeNames || statedRank(first.heading) !== null
    ? (texts.find(({ filled }) => !areDays(filled)) ?? texts[0])
    : undefined
}

/** A class or a department stands before the names of its members, and their ticks or choices after. */
function nameAfterGroup([first, second, ...rest]: Column[]): Column | undefined {
  if (rest.length < 2 || !isGroupHeading(first.heading) || second.isValued || second.variety < 1)
    return undefined
  const isShared = first.variety < 1 || first.filled.length < first.sample.length
  const isName = isPlainHeading(second.heading) && !isChoiceColumn(second)
  return isShared && isName && shareOf(rest, (column) => column.isValued || isChoiceColumn(column)) > 0.5
    ? second
    : undefined
}

/** In "Exam, Email, Student", the address is the student's, and so is the row. */
function nameAfterAddress([first, address, last, more]: Column[]): Column | undefined {
  if (!last || more || !isEmailColumn(address) || last.isValued) return undefined
  const isPerson = ({ heading }: Column): boolean =>
    /\b(?:student|pupil|candidate|tutor|teacher|invigilator|name)\b/i.test(heading)
  return isNoun(first.heading) && !isPerson(first) && isPerson(last) && determines(address, last)
    ? last
    : undefined
}

/** The columns that name each row's member. */
export function findNameColumns(columns: Column[], isForm: boolean, known: Known): Column[] {
  const [given, family] = [isGivenName, isFamilyName].map((test) =>
    columns.slice(0, 8).find(({ heading }) => test(heading)),
  )
  const otherHalf = columns.find(({ heading }) => /^(name|nom|nombre|nome)$/i.test(heading))
  if ((given || family) && (given ?? otherHalf) && (family ?? otherHalf))
    return [(given ?? otherHalf)!, (family ?? otherHalf)!]
  if (!isForm)
    return [
      laterNameColumn(columns, known) ??
        nameAfterGroup(columns) ??
        nameAfterAddress(columns) ??
        columns[isRowNumber(columns) ? 1 : 0],
    ].filter(Boolean)
  const isComplete = (column: Column): boolean =>
    shareOf(column.sample, (text) => text && text !== 'anonymous') > 0.8
  const complete = columns.filter(isComplete)
  const named = complete.filter(
    ({ heading }) =>
      isNameHeading(heading) && statedRank(heading) === null && !/^(which|who (?!are))/i.test(heading),
  )
  const [question, ...later] = columns.filter((column) => column.filled.length && !isEmailColumn(column))
  const asksWho =
    question &&
    later.length &&
    isComplete(question) &&
    question.variety > 0.6 &&
    statedRank(question.heading) === null &&
    !/^(which|when|select|choose)/i.test(question.heading)
  const candidates = [...named, ...(asksWho ? [question] : []), ...complete.filter(isEmailColumn)]
  const best =
    candidates.find(({ knownShare }) => knownShare > 0.5 && !(candidates[0].knownShare > 0)) ??
    candidates[0] ??
    columns[0]
  return best ? [best] : []
}
