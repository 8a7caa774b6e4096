import { joinNames, quoted } from '../../../text/wording'
import { levelOf } from '../../cell-meaning'
import { UNCALCULATED } from '../../read/sheet'
import { isCapacityLabel, isLegendHeading, isRemarksHeading, isTotalHeading } from '../headings'
import type { Start } from './find-header'
import { levelIn } from '../scores/legend'
import { closingStart, explainsHeadings, interruptions } from './margins'
import { countsTicks } from './tallies'
import { shareOf } from '../view'
import type { SheetView } from '../view'

const FOOTNOTE =
  /^(?:[*†]|[-`]{3}|# |\/\/|notes?\b|key\b|legend\b|source\b)|\S ?= ?\S|\p{L}: \S|(?:\S+ ){5}/iu

const EXAMPLE = /^\(?(?:(?:example|legend|beispiel|exemple|ejemplo)(?: ?[:()]|$)|e\.g\.|ex:)/i

const MOST_LEGEND_ROWS = 12
const MOST_TRAILING_ROWS = 100
const SAMPLED_COLUMNS = 30

/** "Key" or "Comments" over some lines, or lines that each hold a mark or a colour and its meaning. */
function startsLegend(view: SheetView, rows: number[]): boolean {
  if (view.columns.length < 3) return false
  const [first, ...others] = view.texts(rows[0])
  if (!others.length && isLegendHeading(first)) return true
  return (
    rows.length <= MOST_LEGEND_ROWS &&
    rows.every((row) => {
      const texts = view.texts(row)
      const meaning = texts.at(-1)!
      const isMarked = texts.length === 2 && texts[0].length <= 3 && !/\p{Ll}{2}|\d\d/u.test(texts[0])
      return (texts.length === 1 || isMarked) && meaning.length > 3 && levelIn(meaning) !== null
    })
  )
}

/** A few lines of words under a grid of marks, not all of which start with a name. */
function areNotesUnderGrid(view: SheetView, rows: number[], from: number): boolean {
  const [first, ...columns] = view.columns.slice(0, SAMPLED_COLUMNS)
  const valueShare = (some: number[]): number =>
    shareOf(
      some.flatMap((row) => columns.map((column) => view.cell(row, column))).filter(Boolean),
      view.isValue,
    )
  const notes = rows.slice(from)
  return (
    columns.length > 2 &&
    notes.length <= MOST_LEGEND_ROWS &&
    notes.some((row) => !view.cell(row, first)) &&
    valueShare(notes) < 0.7 &&
    valueShare(rows.slice(Math.max(0, from - MOST_LEGEND_ROWS), from)) > 0.9
  )
}

/** Rows of figures over or under a grid whose cells are all words, such as yes and no. */
function countsAroundWords(view: SheetView, rows: number[]): number[] {
  const cellsOf = (row: number): string[] =>
    view.columns
      .slice(1, SAMPLED_COLUMNS)
      .map((column) => view.cell(row, column))
      .filter(Boolean)
  const holdsCounts = (row: number): boolean => {
    const cells = cellsOf(row)
    return cells.length > 2 && shareOf(cells, view.isNumber) > 0.7 && cells.some((text) => Number(text) > 1)
  }
  const holdsWords = (row: number): boolean =>
    shareOf(cellsOf(row), (text) => /^[yn]$|../i.test(text) && levelOf(text) !== null) > 0.5
  const counts = [...new Set([...rows.slice(0, 3), ...rows.slice(-MOST_LEGEND_ROWS)])].filter(holdsCounts)
  if (!counts.length) return []
  const others = rows
    .filter((row) => !counts.includes(row) && cellsOf(row).length)
    .slice(0, MOST_TRAILING_ROWS)
  return others.length > counts.length && shareOf(others, holdsWords) > 0.7 ? counts : []
}

export function rowList(rows: number[]): string {
  return `${rows.length > 1 ? 'Rows' : 'Row'} ${joinNames(
    rows.map((row) => String(row + 1)),
    5,
  )}`
}

/**
 * The rows that hold data: not titles, totals, repeated headings or footnotes, each of which gets a notice.
 * `isMember` vouches for a member who happens to be called "Total".
 */
export function bodyRows(
  view: SheetView,
  start: Start,
  isMember: (text: string) => boolean,
  notices: string[],
): number[] {
  const firstText = (row: number): string =>
    view.cell(
      row,
      view.columns.find((column) => view.cell(row, column))!,
    )
  const leaveOut = (rows: number[], what: string): void => {
    if (rows.length)
      notices.push(
        `${rowList(rows)} (${quoted(firstText(rows[0]))}) ${rows.length > 1 ? 'were' : 'was'} left out as ${what}.`,
      )
  }
  // Doodle counts yes, if need be and no, as in 3:1:0.
  const isCount = (text = ''): boolean => /^\d+:\d+:\d+$/.test(text)
  const isPollCount = (row: number): boolean => {
    const first =
      view.columns
        .slice(1, 4)
        .map((column) => view.cell(row, column))
        .find(isCount) ?? ''
    return (
      /^\d+:\d+:\d$|^\d+:\d:\d+$/.test(first) &&
      !isCount(view.texts(rows[0])[1]) &&
      shareOf(view.texts(row), isCount) >= 0.6
    )
  }
  const isTotals = (row: number): boolean => {
    const label = firstText(row)
    if (isMember(label)) return false
    if (isPollCount(row) || (counts.includes(row) && !isCapacityLabel(label))) return true
    if (!isTotal(label) && !(row === rows.at(-1) && sumsOneColumn(row)))
      return row === rows.at(-1) && !isCapacityLabel(label) && isTally(row)
    const figures = view
      .filled(row)
      .filter(
        (column) =>
          ![start.row, start.top ?? start.row].some((one) => isRemarksHeading(view.cell(one, column))),
      )
      .map((column) => view.cell(row, column))
      .filter((text) => text !== label)

    return (
      (figures.length > 0 || /^total/i.test(label)) &&
      figures.every((text) => view.isNumber(text) || text === UNCALCULATED || isTotal(text))
    )
  }
  // "Total places", and one figure.
  const sumsOneColumn = (row: number): boolean =>
    /^total\b/i.test(firstText(row)) &&
    view.columns.length > 3 &&
    new Set(view.texts(row)).size === 2 &&
    view.filled(row).filter((column) => view.isNumber(view.cell(row, column))).length === 1
  const isTally = (row: number): boolean => {
    // The last column may hold totals of its own.
    // A name may follow a staff number.
    const columns = view.columns.slice(view.cell(row, view.columns[0]) ? 1 : 2, -1)
    return (
      rows.length > 2 &&
      countsTicks(
        columns.map((column) => view.cell(row, column)),
        (index) => rows.slice(0, -1).map((other) => view.cell(other, columns[index])),
      )
    )
  }
  const totalWords = new Map<string, boolean>()
  const isTotal = (text: string): boolean =>
    totalWords.get(text) ?? totalWords.set(text, isTotalHeading(text)).get(text)!
  const isRepeat = (row: number): boolean =>
    start.isHeader &&
    !isMember(firstText(row)) &&
    view.columns.every((column) => view.cell(row, column) === view.cell(start.row, column))
  const rows = view.rows.filter((row) => row > start.row || (row === start.row && !start.isHeader))
  const hints =
    start.isHeader && explainsHeadings(view, rows) && !isMember(firstText(rows[0])) ? rows.splice(0, 1) : []
  const closing = closingStart(view, rows)
  const closingRows = closing < 0 || isMember(firstText(rows[closing])) ? [] : rows.splice(closing)
  let end = rows.length
  // Beside a remark, only a whole sentence is a note and no name.
  const isSentence = (row: number): boolean =>
    view.filledBesideRemark(row).length === 1 && firstText(row).split(' ').length > 7
  const isLone = (row: number): boolean =>
    view.columns.length > 1 && (view.filled(row).length === 1 || isSentence(row))
  while (end > 1 && isLone(rows[end - 1]) && !isMember(firstText(rows[end - 1]))) end--
  // A member without ticks looks the same, so a footnote must read like one and follow a gap or a mark.
  const footnoteStart = rows.findIndex(
    (row, index) =>
      index >= end &&
      FOOTNOTE.test(firstText(row)) &&
      (row > rows[index - 1] + 1 || /^[*†#`-]|=/.test(firstText(row))),
  )
  const footnotes = footnoteStart < 0 ? [] : rows.splice(footnoteStart)
  // A poll's comments, or a legend, may follow it.
  const after = rows.findIndex(
    (row, index) =>
      index > 0 &&
      (isPollCount(rows[index - 1]) ||
        (row > rows[index - 1] + 1 &&
          index >= rows.length - MOST_TRAILING_ROWS &&
          (startsLegend(view, rows.slice(index)) || areNotesUnderGrid(view, rows, index)))),
  )
  if (after > 0) footnotes.unshift(...rows.splice(after))
  // A template's first row may show how to fill it in.
  if (
    rows.length > 2 &&
    EXAMPLE.test(firstText(rows[0])) &&
    !EXAMPLE.test(firstText(rows[1])) &&
    !isMember(firstText(rows[0]))
  )
    leaveOut(rows.splice(0, 1), 'an example')
  // A poll on its side has a last row for each person's comment.
  if (rows.length > 2 && view.columns.length > 3 && isLegendHeading(view.cell(rows.at(-1)!, view.columns[0])))
    footnotes.unshift(rows.pop()!)
  const counts = countsAroundWords(view, rows)
  const [totals, repeats] = [rows.filter(isTotals), rows.filter(isRepeat)]
  leaveOut(totals, 'totals')
  leaveOut(repeats, 'a repeat of the headings')
  const strays = start.isHeader
    ? interruptions(view, start.row, rows).filter((row) => !isMember(firstText(row)))
    : []
  leaveOut([...hints, ...strays, ...footnotes, ...closingRows], 'a note')
  const left = new Set([...totals, ...repeats, ...strays])
  return left.size ? rows.filter((row) => !left.has(row)) : rows
}
