import { levelOf } from '../../cell-meaning'
import { isCapacityLabel, isPlainHeading, labelKey, labelOf, mayBeCalledMax } from '../headings'
import { areHours, headDays, isMonth, whensIn } from '../times'
import { shareOf } from '../view'
import type { Known, SheetView } from '../view'
import { settingRows, standsOverHeadings } from './margins'

const SEARCHED_ROWS = 25
export const MOST_HEADING_ROWS = 4
const SAMPLED_ROWS = 400
const SAMPLED_COLUMNS = 30

export interface Start {
  /** The table's first row. Those above it are titles. */
  row: number
  /** Where the headings take several rows, the first of them. */
  top?: number
  isHeader: boolean
  /** Nothing but habit says whether the row holds headings. */
  isDoubtful: boolean
}

/** "No" heads a column of numbers, but is more often an answer. */
const isHeadingWord = (text: string): boolean => isPlainHeading(text) && levelOf(text) === null

const headingWords = (view: SheetView, row: number): number =>
  new Set(view.texts(row).slice(0, SAMPLED_COLUMNS).filter(isHeadingWord)).size

/** The first row that is about as wide as the table. */
function firstTableRow(view: SheetView): number {
  const wideStart = view.rows.slice(0, SAMPLED_ROWS).findIndex((row) => view.filled(row).length > 2)
  const isLong = wideStart >= SEARCHED_ROWS && view.texts(view.rows[wideStart]).some(isHeadingWord)
  const rows = view.rows.slice(isLong ? wideStart : 0).slice(0, SEARCHED_ROWS)
  const settings = settingRows(view)
  const counts = rows.map((row) => view.filled(row).length)
  const widest = Math.max(...counts)
  const hasPlainHeading = (row: number): boolean =>
    view
      .filled(row)
      .slice(0, SAMPLED_COLUMNS)
      .some((column) => isHeadingWord(view.cell(row, column)))
  if (widest === 1)
    return (
      rows.slice(0, 4).filter(hasPlainHeading).at(-1) ??
      rows.find((row) => !/^# .*: /.test(view.texts(row)[0])) ??
      rows[0]
    )
  const isTitle = (row: number, index: number): boolean => {
    const [first] = view.filled(row)
    const text = view.cell(row, first)
    if (/^(# |\/\/)/.test(text) && !isPlainHeading(text.slice(2)) && counts[index + 1] > 0) return true
    if (settings.includes(row)) return true
    if (
      standsOverHeadings(view.texts(row)) &&
      view
        .texts(rows[index + 1] ?? row)
        .slice(0, 1)
        .some(isHeadingWord)
    )
      return true
    if (counts[index] === 1)
      return (
        widest > 2 ||
        first === view.filled(rows[counts.indexOf(widest)])[0] ||
        hasPlainHeading(rows[index + 1] ?? row)
      )
    const isSetApart = index < 3 && rows[index + 1] > row + 1 && rows[index + 2] === rows[index + 1] + 1
    return (
      (text.endsWith(':') && !hasPlainHeading(row) && counts[index] === 2) ||
      (isSetApart &&
        headingWords(view, rows[index + 1]) > (counts[index] < widest ? 0 : headingWords(view, row)))
    )
  }
  const candidates = rows.filter((row, index) => !isTitle(row, index))
  const wide = candidates.find((row) => view.filled(row).length + 1 > widest * 0.7)
  const first = candidates[0] ?? rows[0]
  if (wide === undefined || wide === first) return first
  // Rows of choices differ in length, so a wider row takes over only if it looks like headings.
  const hasCorner = view.filled(wide)[0] > view.columns[0]
  if (
    view
      .texts(wide)
      .slice(1)
      .every((text) => levelOf(text) !== null)
  )
    return first
  const below = rows
    .filter((row) => row > wide)
    .flatMap((row) =>
      view
        .filled(row)
        .slice(1)
        .map((column) => view.cell(row, column)),
    )
  const headsValues =
    shareOf(below, view.isValue) > 0.7 &&
    shareOf(view.filled(wide), (column) => view.isValue(view.cell(wide, column))) < 0.5
  return hasCorner || hasPlainHeading(wide) || headsValues ? wide : first
}

/** Some headings are merged over both rows, and another stands over several of the lower row. */
export function subdivides(view: SheetView, row: number, lower: number, columns: number[]): boolean {
  const differs = (column: number): boolean =>
    !!view.cell(lower, column) && view.cell(lower, column) !== view.cell(row, column)
  const parts = columns.filter(differs)
  const [before, after] = [
    columns.filter((column) => column < parts[0]),
    columns.filter((column) => column > parts.at(-1)!),
  ]
  const undivided = before.length < 2 && before.length && after.length ? [...before, ...after] : before
  const isGrouped = new Set(parts.map((column) => view.cell(row, column)).filter(Boolean)).size < parts.length
  const arePeriods = /^1,2,.*,1,2\b/.test(String(parts.map((column) => view.cell(lower, column))))
  return (
    lower === row + 1 &&
    undivided.length > 1 &&
    undivided.every((column) => view.cell(row, column)) &&
    undivided.some((column) => isHeadingWord(view.cell(row, column))) &&
    isGrouped &&
    !!view.cell(row, parts[0]) &&
    (arePeriods || shareOf(parts, (column) => view.isValue(view.cell(lower, column))) < 0.5)
  )
}

/** Under "Monday", merged over two columns, come "9:00" and "14:00": the lower row heads the table. */
function lowerHeading(view: SheetView, row: number): number | null {
  const [lower, ...body] = view.rows.filter((other) => other > row).slice(0, SEARCHED_ROWS)
  // A title may stand further left than its table.
  const [first, ...rest] = view.columns
    .slice(0, SAMPLED_COLUMNS)
    .filter((column) => [row, lower, ...body].some((other) => view.cell(other, column)))
  const isHeaded = (other: number): boolean =>
    [first, ...rest.slice(0, 2)].every((column) => isPlainHeading(view.cell(other, column)))
  if (body.length && rest.length && isHeaded(lower) && !isHeaded(row)) return lower
  // No member has a limit of "Max duties".
  const headsLimits = (column: number): boolean =>
    isCapacityLabel(view.cell(lower, column)) &&
    !mayBeCalledMax(view.cell(lower, column)) &&
    body.every((other) => !view.cell(other, column) || view.isValue(view.cell(other, column)))
  if (body.length && view.cell(lower, first) && rest.some(headsLimits)) return lower
  // Names of groups, or a title and a date, over a full row of headings.
  const [upper, under] = [row, lower].map(
    (other) => new Set([first, ...rest].map((column) => view.cell(other, column))),
  )
  const isFuller =
    under.size === rest.length + 1 && !under.has('') && (upper.has('') || upper.size < under.size)
  if (body.length && isFuller && isHeadingWord(view.cell(lower, first)) && !headingWords(view, row))
    return lower
  if (body.length && subdivides(view, row, lower, [first, ...rest])) return lower
  // The same few shifts under each day.
  const [days, shifts] = [row, lower].map((other) => view.texts(other).slice(0, SAMPLED_COLUMNS))
  const [dayCount, shiftCount] = [days, shifts].map((texts) => new Set(texts).size)
  const areShifts = shiftCount > 1 && shifts.length === dayCount * shiftCount && !shifts.some(view.isValue)
  if (
    body.length &&
    areShifts &&
    headDays(days) &&
    shifts.every((text, at) => text === shifts[at % shiftCount])
  )
    return lower
  const headed = rest.filter((column) => view.cell(lower, column) || view.cell(row, column))
  if (!body.length || headed.length < 2) return null
  const [upperTexts, lowerTexts] = [row, lower].map((other) =>
    headed.map((column) => view.cell(other, column)),
  )
  const [upperCorner, corner] = [row, lower].map((other) => view.cell(other, first))
  const isUnnamed = !corner || corner === upperCorner || (!upperCorner && isPlainHeading(corner))
  const isWorded = shareOf(lowerTexts.filter(Boolean), view.isValue) < 0.5
  const isGrouped = new Set(upperTexts.filter(Boolean)).size < headed.length
  const isFull = shareOf(lowerTexts, Boolean) > 0.7
  const written = lowerTexts.filter(Boolean)
  const ticks = shareOf(written, (text) => levelOf(text) !== null || text === '0' || text === '1')
  if (!written.length || ticks > 0.75) return null
  if (isWorded && isFull && isGrouped && view.texts(row).every(isMonth)) return lower
  // Hours under their days, or a whole row of names under a few settings.
  const isWider =
    isFull && !upperTexts.at(-1) && new Set(written).size === lowerTexts.length && written.length > 3
  if (!corner && written.length > 1 && isWorded && (isWider || areHours(written))) return lower
  if (isUnnamed && !upperCorner && (isWorded || (isGrouped && isFull))) return lower
  // The rows further down may be headings too.
  const cells = body
    .slice(body.length > 3 ? 2 : 0)
    .flatMap((other) => headed.map((column) => view.cell(other, column)))
  const isHeading = (isGrouped && (isUnnamed || isWorded)) || (isWorded && (isUnnamed || whensIn(lowerTexts)))
  // Dates beside a name, over rows without any, are that person's.
  return isFull && isHeading && (isUnnamed || cells.some(Boolean)) && shareOf(cells, view.isValue) > 0.9
    ? lower
    : null
}

const digitPattern = (text: string): string => text.replace(/\d+/g, '0')

/** True if the row holds headings, false if data, and null if nothing tells. */
function holdsHeadings(view: SheetView, row: number, known: Known): boolean | null {
  const columns = view.columns.slice(0, SAMPLED_COLUMNS)
  const textsOf = (other: number): string[] => columns.map((column) => view.cell(other, column))
  const top = textsOf(row)
  const body = view.rows
    .slice(view.rows.indexOf(row) + 1)
    .slice(0, SAMPLED_ROWS)
    .map(textsOf)
    .filter((texts) => texts.join() !== top.join())
  const below = top.map((_, index) => body.map((texts) => texts[index]).filter(Boolean))
  const isKnown = (text: string): boolean => known.names.has(view.key(text))
  if (!top[0] && below[0].length) return true
  const marks = top.slice(1).filter(Boolean)
  const isMark = (text: string): boolean => levelOf(text) !== null && !/^[a-wyz]$/i.test(text)
  const areTiers = isPlainHeading(top[0]) && new Set(marks).size === marks.length
  if (top.length > 3 && shareOf(marks, isMark) > 0.8 && !areTiers) return false
  if (top.some((text) => isPlainHeading(text) && !isKnown(text))) return true
  if (top.filter(Boolean).length > 1 && /[\\↓→]/.test(top[0])) return true
  const isValued = below.map(
    (texts, index) => index > 0 && (!texts.length || shareOf(texts, view.isValue) > 0.7),
  )
  // Words over a column of numbers or ticks can only be its heading.
  if (
    top.some(
      (text, index) =>
        isValued[index] &&
        below[index].length &&
        !view.isValue(text) &&
        shareOf(below[index], view.isValue) === 1,
    )
  )
    return true
  const namesBelow = new Set(below.flatMap((texts, index) => (isValued[index] ? [] : texts.map(view.key))))
  const isMember = (text: string, index: number): boolean =>
    namesBelow.has(view.key(text)) ||
    (isKnown(text) && below[index].some(isKnown)) ||
    (/\d/.test(text) && shareOf(below[index], (other) => digitPattern(other) === digitPattern(text)) > 0.5)
  // Cells such as "maybe" never stand in a grid's first row, so a repeat there does mean data.
  if (top.some((text, index) => text && !isValued[index] && isMember(text, index))) return false
  const values = top.slice(1)
  if (values.length && values.every((text, index) => isValued[index + 1] && view.isValue(text))) {
    const isRising = values.every((text, index) => Number(text) > Number(values[index - 1] ?? -1))
    const isApart = values.every((text) => text && !below.slice(1).flat().includes(text))
    return (
      values.length > 1 &&
      new Set(values).size === values.length &&
      (isApart || (isRising && values.length > 2))
    )
  }
  if (top.some((text) => text && (known.labels.has(labelKey(labelOf(text))) || text.endsWith('?'))))
    return true
  if (below.some((texts, index) => !isValued[index] && shareOf(texts, isKnown) > 0.8) && columns.length > 1)
    return true
  if (columns.length === 1)
    return labelKey(top[0]) === labelKey(view.title) || shareOf(below[0], isKnown) === 1 || null
  return columns.length > 3 || isValued.includes(true) || null
}

export function findStart(view: SheetView, known: Known): Start {
  const row = firstTableRow(view)
  let lowest = row
  for (let count = 1; count < MOST_HEADING_ROWS; count++) lowest = lowerHeading(view, lowest) ?? lowest
  if (lowest > row) return { row: lowest, top: row, isHeader: true, isDoubtful: false }
  const isHeader = holdsHeadings(view, row, known)
  return { row, isHeader: isHeader ?? view.columns.length > 1, isDoubtful: isHeader === null }
}
