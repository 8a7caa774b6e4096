import { joinNames, quoted } from '../../text/wording'
import { columnName } from '../read/sheet'
import { bodyRows, rowList } from './table/body-rows'
import { describeColumns } from './layout/columns'
import type { Content, SheetFrame } from './content/content'
import { withDaysAndHoursJoined } from './layout/day-columns'
import { findStart } from './table/find-header'
import type { Start } from './table/find-header'
import { guessLayout, ignoredColumnsNotice } from './layout/guess-layout'
import { isNotesSheet } from './headings'
import { Questions } from './questions'
import { readContent } from './content/read-content'
import { withoutSideNotes } from './table/side-by-side'
import { withoutStruckOut } from './table/struck-out'
import type { Correction, Layout, Role, SheetFault } from './types'
import { SheetError, shareOf } from './view'
import type { Known, SheetView } from './view'

const MOST_REMARKS = 40
const LONGEST_REMARK = 500

/** A sheet with what the user, or our own workbook's rules, says about it. */
export interface Source {
  view: SheetView
  correction: Correction
  /** From our own workbook: nothing in it is guessed. */
  isLiteral: boolean
  hasSiblings: boolean
  /** Scripts rely on numbers in plain tables being scores, where a job may guess. */
  isForJob?: boolean
}

export interface Interpretation extends Source, Layout {
  /** Null if the sheet is skipped or has a fault. */
  content: Content | null
  /** The titles over the table and the notes under it. */
  remarks: string[]
  notices: string[]
  questions: Questions
  fault: SheetFault | null
}

function reasonToSkip({ view, hasSiblings }: Source): string | null {
  if (!hasSiblings) return null
  if (view.sheet.hidden) return 'It is hidden, so it was left out.'
  const texts = view.rows
    .slice(0, 50)
    .flatMap((row) => view.filled(row).map((column) => view.cell(row, column)))
  const isProse = view.columns.length === 1 && shareOf(texts, (text) => /(\S+ ){3}.*[.!]$/.test(text)) >= 0.5
  return isProse ||
    (isNotesSheet(view.title) && view.title.split(/\W+/).length < 3 && shareOf(texts, view.isValue) < 0.3)
    ? 'It looks like notes, so it was left out.'
    : null
}

function startOf({ view, correction: { headerRow } }: Source, known: Known): Start {
  const start = findStart(view, known)
  if (typeof headerRow === 'number')
    return {
      row: headerRow,
      top: start.row === headerRow ? start.top : undefined,
      isHeader: true,
      isDoubtful: false,
    }
  return headerRow === null ? { row: start.row, isHeader: false, isDoubtful: false } : start
}

function startNotices(view: SheetView, { row, top = row, isHeader, isDoubtful }: Start): string[] {
  const textOf = (other: number): string => quoted(view.texts(other).join(', '))
  const titles = view.rows.filter((other) => other < top)
  return [
    ...(titles.length ? [`The table starts in row ${top + 1}, below ${textOf(titles[0])}.`] : []),
    ...(isDoubtful
      ? [
          `${rowList([row])} (${textOf(row)}) was read as ${isHeader ? 'headings, not as names' : 'a name, not as a heading'}.`,
        ]
      : []),
  ]
}

/** A mark beside its meaning, in two cells, is a legend too. */
function remarksOf(view: SheetView, rows: number[]): string[] {
  return rows.slice(0, MOST_REMARKS).map((row) => {
    const texts = view.texts(row).slice(0, MOST_REMARKS)
    return texts.join(texts.length === 2 && texts[0].length <= 3 ? ' = ' : '; ').slice(0, LONGEST_REMARK)
  })
}

function frameOf(source: Source, known: Known, result: Interpretation): SheetFrame {
  const { correction, isLiteral } = source
  const { notices, questions, remarks } = result
  const start = startOf(source, known)
  const headerRow = (result.headerRow = start.isHeader ? start.row : null)
  const [table, sideNotes] = isLiteral ? [source.view, null] : withoutSideNotes(source.view, headerRow)
  const view = withoutStruckOut(table, headerRow, questions)
  if (sideNotes) {
    remarks.push(...remarksOf(sideNotes, sideNotes.rows))
    notices.push(
      `What stands beside the table, from column ${columnName(sideNotes.columns[0])} on, was left out as a note.`,
    )
  }
  notices.push(...startNotices(view, start))
  const isMember = (text: string): boolean =>
    (isLiteral && correction.shape === 'members') || known.names.has(view.key(text))
  const body = bodyRows(view, start, isMember, notices)
  if (!body.length && !isLiteral) view.fail('there are no rows below its headings.', 'shape')
  remarks.push(
    ...remarksOf(
      view,
      view.rows.filter((row) => row < start.row || row > (body.at(-1) ?? Infinity)),
    ),
  )
  const described = describeColumns(view, headerRow, body, known)
  const columns =
    isLiteral || correction.shape === 'triples'
      ? described
      : withDaysAndHoursJoined(view, described, known, questions)
  const guess = guessLayout(view, columns, {
    hasHeader: start.isHeader,
    known,
    questions,
    shape: correction.shape,
  })
  if (!guess)
    return view.fail(
      `it is not clear which of its columns (${joinNames(
        columns.map(({ heading, index }) => (heading ? quoted(heading) : columnName(index))),
        6,
      )}) say who goes with whom.`,
      'shape',
    )
  const roles = guess.roles.map((role, column): Role => correction.roles?.[column] ?? role)
  const slot = columns.find(({ joined }) => joined)
  Object.assign(result, { shape: guess.shape, roles })
  notices.push(...(guess.doubt ? [guess.doubt] : []), ...ignoredColumnsNotice(columns, roles))
  return {
    view,
    wholeView: source.view,
    shape: guess.shape,
    headerRow,
    body,
    roles,
    timeColumns: slot && [slot.index, ...slot.joined!],
    known,
    isLiteral,
    isShapeGiven: !!correction.shape,
    isForJob: !!source.isForJob,
    wantsRanks: correction.numbers === 'ranks',
    hasMeanings: !!correction.meanings?.length,
    remarks,
    notices,
    questions,
  }
}

/** Works out a sheet's layout and reads it. After a fault, the layout so far is kept for the user to correct. */
export function interpret(source: Source, known: Known): Interpretation {
  const { view, correction } = source
  const result: Interpretation = {
    ...source,
    shape: correction.shape ?? 'skip',
    headerRow: null,
    roles: new Array<Role>(view.width).fill('ignore'),
    content: null,
    remarks: [],
    questions: new Questions(correction),
    notices: [...view.sheet.notices],
    fault: null,
  }
  const reason = correction.shape ? null : reasonToSkip(source)
  if (reason || correction.shape === 'skip') return { ...result, notices: reason ? [reason] : [] }
  try {
    result.content = readContent(frameOf(source, known, result))
  } catch (error) {
    if (!(error instanceof SheetError)) throw error
    result.fault = error.fault
  }
  return result
}
