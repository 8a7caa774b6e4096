// Rows that a table has for the eye alone: its letterhead, hints under its headings, page marks and signatures.
import { MARGIN_WORDS } from '../../words/margin-words'
import { isBareCode, isPeriodTitle, isPlainHeading, isTotalHeading, plainWords } from '../headings'
import { areTimes } from '../times'
import { shareOf } from '../view'
import type { SheetView } from '../view'

const MOST_SETTINGS = 8
const WIDEST_SETTING = 4
const MOST_CLOSING_ROWS = 20
const SAMPLED_ROWS = 20
const LONGEST_LABEL = 80

const [isSetting, isClosing, isInterruption] = (['setting', 'closing', 'interruption'] as const).map(
  (kind) => {
    const pattern = new RegExp(`^(?:${MARGIN_WORDS[kind]})$`)
    return (text: string): boolean => text.length < LONGEST_LABEL && pattern.test(plainWords(text))
  },
)

/** A few rows of labels and their values, from the first row to the first gap. */
export function settingRows(view: SheetView): number[] {
  const first = view.rows.findIndex((row) => view.filled(row).length > 1)
  const rows = view.rows.slice(first, first + MOST_SETTINGS + 1)
  const end = rows.findIndex((row, index) => row > rows[index - 1] + 1)
  const block = rows.slice(0, Math.max(0, end))
  const isHeaded =
    block.length > 0 &&
    view
      .texts(block[0])
      .slice(1, 2)
      .some((text) => isPlainHeading(text) || areTimes([text]))
  return block.length > 1 &&
    !isHeaded &&
    block.every((row) => isSetting(view.texts(row)[0]) && new Set(view.texts(row)).size <= WIDEST_SETTING)
    ? block
    : []
}

/** "Department:, Science, Term:, Summer", and the "Column1" or "Unnamed: 1" that programs put over a table. */
export function standsOverHeadings(texts: string[]): boolean {
  const arePairs = texts.length > 2 && texts.every((text, index) => text.endsWith(':') === (index % 2 === 0))
  const isMadeUp =
    texts.length > 1 && texts.slice(1).every((text) => /^(?:column ?|unnamed: |spalte)\d+$/i.test(text))
  return arePairs || isMadeUp || (texts.length > 2 && texts.every((text, index) => text === String(index)))
}

/** Under the headings: a line of dashes or units, hints such as "(dd/mm/yyyy)", or the numbers of the columns. */
export function explainsHeadings(view: SheetView, [row, ...below]: number[]): boolean {
  if (!below.length) return false
  const texts = view.texts(row)
  const hasWords = (column: number): boolean =>
    shareOf(below.slice(0, SAMPLED_ROWS), (other) => /\p{L}{2}/u.test(view.cell(other, column))) > 0.5
  if (texts.every((text) => /^(?:[-=_–—:]+|[%\p{Sc}])$/u.test(text))) return true
  return (
    texts.length > 1 &&
    (texts.every((text) => /^\([^()]+\)$/.test(text)) ||
      (texts.length > 2 && texts.every((text, index) => text === String(index + 1)))) &&
    view.filled(row)[0] === view.columns[0] &&
    (texts[0] === '1' ? view.filled(row) : view.columns).some(hasWords)
  )
}

/** Under numbered rows, a few words in place of a number are the titles of those who sign. */
function areSigners(view: SheetView, above: number[], below: number[]): boolean {
  const lines = below.filter((row) => !isTotalHeading(view.texts(row)[0]))
  const interrupts = (column: number): boolean =>
    above.every((row) => view.isNumber(view.cell(row, column))) &&
    lines.every((row) => view.texts(row).length < 4 && /^\p{L}/u.test(view.cell(row, column)))
  const last = view.columns.at(-1)!
  const countsRows = above.every((row, at) => view.cell(row, last) === String(at + 1))
  return (
    view.columns.length > 4 &&
    lines[0] === below[0] &&
    (interrupts(view.columns[0]) || (countsRows && interrupts(last)))
  )
}

/** The position in `rows` at which signatures or notes begin, or -1. */
export function closingStart(view: SheetView, rows: number[]): number {
  const [first] = view.columns
  return rows.findIndex((row, index) => {
    if (index < Math.max(2, rows.length - MOST_CLOSING_ROWS)) return false
    const [label, ...others] = view.texts(row)
    const [, start, colon] = /^([^:：]*)([:：]?)/.exec(label)!
    const isApart = row > rows[index - 1] + 1
    const isSparse = others.length < 2 && view.columns.length > 1
    // NB and CC may be someone's initials.
    const isLabel = isClosing(start) && label.length > 2
    if (isLabel && isSparse && (isApart || (colon && !others.length))) return true
    if (isApart && areSigners(view, rows.slice(0, index), rows.slice(index))) return true
    return (
      isApart &&
      view.columns.length > 2 &&
      rows.slice(index).every((other) => !view.cell(other, first) && view.filled(other).length === 1) &&
      rows.slice(0, index).every((other) => view.cell(other, first))
    )
  })
}

/** Rows with one text that is no member: a page mark, a title over repeated headings, or a running number with no name. */
export function interruptions(view: SheetView, headerRow: number, rows: number[]): number[] {
  const [first, second] = view.columns
  if (view.columns.length < 3) return []
  const isNumbered = isBareCode(view.cell(headerRow, first)) && isPlainHeading(view.cell(headerRow, second))
  const isLone = (row: number): boolean =>
    !(view.cell(row, first) && view.cell(row, second)) && view.filled(row).length === 1
  const lone = new Set(rows.filter(isLone))
  if (!lone.size || lone.size === rows.length) return []
  const headings = view.texts(headerRow).join()
  // In a grid, the heading of a group is told from a member by other signs.
  const isGrid =
    shareOf(
      rows.slice(0, SAMPLED_ROWS).flatMap((row) => view.texts(row).slice(1)),
      view.isValue,
    ) > 0.7
  return rows.filter((row, index) => {
    if (!lone.has(row)) return false
    const [text] = view.texts(row)
    if (isInterruption(text) && !(isGrid && /faculty|department|school/i.test(text))) return true
    if (isNumbered && view.cell(row, first) && Number(text) === index + 1) return true
    const isOverHeadings = rows[index + 1] === row + 1 && view.texts(row + 1).join() === headings
    const isSetApart = row > rows[index - 1] + 1
    return (
      isOverHeadings &&
      isSetApart &&
      !isPeriodTitle(text) &&
      !areTimes([view.dateText(row, view.filled(row)[0])])
    )
  })
}
