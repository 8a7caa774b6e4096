// Which of a grid's columns hold its cells, and which only say more about the row's member.
import { readNumber } from '../../cell-meaning'
import {
  isAttributeHeading,
  isNoteHeading,
  isPeriodHeading,
  isPlainHeading,
  isTickedOffHeading,
} from '../headings'
import { shareOf } from '../view'
import type { Column } from './columns'
import { areHours } from '../times'
import { timeColumns } from './day-columns'
import type { Evidence } from './evidence'

const isFull = ({ filled, sample }: Column): boolean => filled.length === sample.length
const holdsCounts = (column: Column): boolean =>
  isFull(column) && column.filled.some((text) => Number(text) > 1)

/** A year, a room or a staff number, before a grid's cells. */
function isNumericAttribute(column: Column, { rest, view }: Evidence): boolean {
  const later = rest.filter(({ index }) => index > column.index)
  if (later.length < 2 || !holdsCounts(column)) return false
  if (
    isAttributeHeading(column.heading) ||
    (isPeriodHeading(column.heading) && isPlainHeading(column.heading) && !isPlainHeading(later[0].heading))
  )
    return true
  const numbers = later
    .filter(({ heading }) => !isAttributeHeading(heading))
    .flatMap(({ filled }) => filled.filter(view.isNumber))
  const isWhole = (text: string): boolean => Number.isInteger(readNumber(text))
  if (later.length > 3 && numbers.every(isWhole) && shareOf(column.filled, isWhole) < 0.5) return true
  return !numbers.length || (isPlainHeading(column.heading) && numbers.every((text) => Number(text) <= 1))
}

/** Words that no other column has, in most rows or at some length: an office or a remark, not an odd tick. */
function isWordedAttribute(column: Column, isLeading: boolean, { rest, view }: Evidence): boolean {
  const texts = new Set(column.filled)
  if (
    shareOf(column.filled, view.isValue) > 0.1 ||
    !rest.some(({ isValued, filled }) => isValued && filled.length)
  )
    return false
  if (
    rest.some(
      (other) => other !== column && other.filled.some((text) => texts.has(text) && !view.isValue(text)),
    )
  )
    return false
  const isMostlyFilled = column.filled.length * 2 > column.sample.length
  return (isMostlyFilled && (isLeading || texts.size > 3)) || column.filled.some((text) => text.length > 20)
}

/** Beside times, another heading is one more slot only if it stands with them and its cells are like theirs. */
function besideTimes(times: Column[], { rest, view }: Evidence): Column[] {
  const texts = new Set(times.flatMap(({ filled }) => filled.map(view.key)))
  const isAlike = ({ filled, heading, isHeadingKnown }: Column): boolean =>
    isHeadingKnown ||
    (!!heading &&
      !isNoteHeading(heading) &&
      (!filled.length || shareOf(filled, (text) => texts.has(view.key(text))) > 0.7))
  const [first, last] = [times[0], times.at(-1)!].map((column) => rest.indexOf(column))
  const from = rest.slice(0, first).map(isAlike).lastIndexOf(false)
  const to = rest.findIndex((column, index) => index > last && !isAlike(column))
  return rest.filter(
    ({ isHeadingKnown }, index) => !isHeadingKnown && (index <= from || (to >= 0 && index >= to)),
  )
}

/** Counts at either end of a grid whose cells are words. */
function countsBesideWords({ rest, view }: Evidence): Column[] {
  const worded = rest.filter(({ filled }) => filled.length && !filled.some(view.isNumber))
  if (worded.length < 3 || worded.length * 3 < rest.length * 2) return []
  return rest.filter(
    (column) =>
      column.isNumeric &&
      holdsCounts(column) &&
      (column.index < worded[0].index || column.index > worded.at(-1)!.index),
  )
}

/** A column such as "Checked" in a grid is its keeper's own, unless the grid is of such words. */
function tickedOffColumns({ rest }: Evidence): Column[] {
  const found = rest.filter(({ heading }) => isTickedOffHeading(heading))
  return found.length * 2 < rest.length ? found : []
}

/** The columns of a grid that are about the row's member. They mostly come before its cells. */
export function attributeColumns(evidence: Evidence): Column[] {
  const { rest, hasEmptyCorner, hasHeader } = evidence
  const times = timeColumns(rest)
  const sure = new Set([
    ...(times.length ? besideTimes(times, evidence) : []),
    ...countsBesideWords(evidence),
    ...tickedOffColumns(evidence),
  ])
  const lastHeaded = rest.map(({ heading }) => !!heading).lastIndexOf(true)
  const attributes: Column[] = []
  rest.forEach((column, index) => {
    const { heading, isValued } = column
    const isLeading = !hasEmptyCorner && attributes.length === index
    const isAttribute = !heading
      ? hasHeader &&
        (index ? index > lastHeaded && (!isValued || holdsCounts(column)) : areHours(column.filled))
      : isValued
        ? isLeading && isNumericAttribute(column, evidence)
        : isWordedAttribute(column, isLeading, evidence)
    if ((sure.has(column) || (isAttribute && !times.includes(column))) && !column.isHeadingKnown)
      attributes.push(column)
  })
  return attributes
}
