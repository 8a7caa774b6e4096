// Several tables on one sheet, one under another.
import { MAX_SHEETS } from '../../read/sheet'
import type { Sheet } from '../../read/sheet'
import { isNoun, isPeriodTitle, isPlainHeading } from '../headings'
import { areDays, areHours, headDays } from '../times'
import { SheetView, shareOf } from '../view'
import { settingRows } from './margins'

interface Block {
  rows: number[]
  /** The first row that has more than a title in it. */
  top: number | undefined
}

/** "Week 2", with its days beside it. */
function startsWeek(view: SheetView, row: number): boolean {
  const corner = view.cell(row, view.columns[0])
  if (!/\d$|\b[A-D]$/.test(corner) || !isPeriodTitle(corner)) return false
  const days = view.texts(row).slice(1)
  return days.length > 1 && new Set(days).size === days.length && areDays(days)
}

/** Days across, over hours down the side. */
const startsHours = (view: SheetView, row: number): boolean =>
  !!view.cell(row, view.columns[0]) &&
  !view.isValue(view.cell(row, view.columns[1])) &&
  headDays(view.texts(row).slice(1)) &&
  areHours([view.dateText(row + 1, view.columns[0])])

function blocksOf(view: SheetView): Block[] {
  const blocks: number[][] = []
  const isLone = (row: number): boolean => view.filled(row).length === 1
  // Each person's week may follow the last with no empty row between.
  const top = view.rows[0]
  const startsAgain = (row: number): boolean =>
    view.cell(row, view.columns[1]) === view.cell(top, view.columns[1]) &&
    view.cell(row, view.columns[0]) !== view.cell(top, view.columns[0]) &&
    startsHours(view, row)
  const rows = view.rows.filter((row) => view.filledBesideRemark(row).length)
  rows.forEach((row, index) => {
    const last =
      (startsWeek(view, row) || startsAgain(row)) && !blocks.at(-1)?.every(isLone) ? undefined : blocks.at(-1)
    // A title may stand a row above its table.
    if (last && (rows[index - 1] === row - 1 || last.every(isLone))) last.push(row)
    else blocks.push([row])
  })
  return blocks.map((rows) => ({ rows, top: rows.find((row) => !isLone(row)) }))
}

function isHeadingRow(view: SheetView, row: number, firstCorner: string): boolean {
  const corner = view.cell(row, view.columns[0])
  const others = view.texts(row).slice(corner ? 1 : 0, 30)
  if (shareOf(others, view.isValue) > 0.5) return false
  if (!corner) return !firstCorner && others.length > 1
  return (
    isNoun(corner) ||
    isPlainHeading(corner) ||
    corner === firstCorner ||
    startsWeek(view, row) ||
    startsHours(view, row)
  )
}

const titleOf = (view: SheetView, { rows, top }: Block): string =>
  startsWeek(view, top!)
    ? view.texts(top!)[0]
    : rows[0] === top
      ? ''
      : view.texts(rows[rows.indexOf(top!) - 1])[0]

export function splitTables(sheet: Sheet): Sheet[] {
  const view = new SheetView(sheet)
  if (view.columns.length < 2 || sheet.table) return [sheet]
  const blocks = blocksOf(view)
  if (blocks.length < 2) return [sheet]
  // Under headings that have no corner, one line is a title.
  const hasBody = ({ rows, top }: Block): boolean =>
    top !== undefined &&
    top < rows.at(-1)! &&
    (!!view.cell(top, view.columns[0]) || top < rows.at(-2)! || view.filled(rows.at(-1)!).length > 1)
  // Settings over a table, such as "Exported: 1 May", are no table of their own.
  const settings = settingRows(view)
  const first = blocks.find(
    (block) => hasBody(block) && !view.texts(block.top!)[0].endsWith(':') && !settings.includes(block.top!),
  )
  const corner = view.cell(first?.top ?? null, view.columns[0])
  const names = new Set(first?.rows.map((row) => view.cell(row, view.columns[0])))
  const startsTable = (block: Block): boolean => {
    if (!hasBody(block) || block.top! <= first!.top! || !isHeadingRow(view, block.top!, corner)) return false
    const body = block.rows.filter((row) => row > block.top!).map((row) => view.cell(row, view.columns[0]))
    if (!body.some(Boolean)) return false
    // The same headings again, over other members, only start a new page.
    const isRepeat = view.texts(block.top!).join() === view.texts(first!.top!).join()
    return (
      !isRepeat ||
      (!!titleOf(view, block) &&
        (shareOf(body, (name) => names.has(name)) > 0.5 ||
          (areHours(body) && areDays(view.texts(block.top!).slice(1)))))
    )
  }
  const starts = first ? [first, ...blocks.filter(startsTable)] : []
  if (starts.length < 2 || starts.length > MAX_SHEETS) return [sheet]
  if (!isHeadingRow(view, first!.top!, corner)) return [sheet]
  return starts.map((block, index) => {
    const [from, to] = [index ? block.rows[0] : 0, starts[index + 1]?.rows[0] ?? sheet.rows.length]
    return {
      ...sheet,
      rows: sheet.rows.slice(0, to).map((texts, row) => (row < from ? [] : texts)),
      table: { number: index + 1, title: titleOf(view, block) },
      notices: index ? [] : sheet.notices,
    }
  })
}
