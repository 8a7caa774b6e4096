// A first look at every sheet, before any job is chosen: its table, its columns' meanings, and what its rows are.
import type { AskedQuestion } from '../../../jobs/ask'
import type { Meaning } from '../../../jobs/draft'
import type { Problem } from '../../../problem/model'
import { nameKey } from '../../../problem/names'
import { DateReader } from '../../dates/date-reader'
import type { DateContext } from '../../dates/date-reader'
import { isNotesSheet, labelKey, splitQuestion } from '../../import/headings'
import { isMonth } from '../../import/times'
import { SheetView } from '../../import/view'
import type { Sheet } from '../../read/sheet'
import { chosenIn } from '../columns/choice-columns'
import { guessMeanings } from '../columns/column-meanings'
import { columnsFor, givesHours, has, sessionColumns } from '../columns/meanings'
import type { Meanings, Others } from '../columns/meanings'
import { withNamedTimes } from '../named-times/naming'
import { postColumns } from '../columns/posts'
import { recordTable } from './record-table'
import { partsOf } from './table-column'
import type { RecordTable } from './record-table'
import type { TableColumn } from './table-column'
import { roomNames } from '../contents/room-sheets'
import { kindOf } from './row-kinds'
import type { SurveyedSheet } from './surveyed-sheet'
import type { PlanOptions } from '../types'
import { NOUNS, says, speaksOf } from '../vocabulary'

export interface Survey {
  sheets: SurveyedSheet[]
  /** The order of day and month, and the year, as all the sheets together show them. */
  context: DateContext
  /** What had to be asked before the sheets could be read, such as the hours of numbered sessions. */
  questions: AskedQuestion[]
}

const TIMED: Meaning[] = ['date', 'start', 'end', 'away', 'free']

const isSettings = ([first, second]: TableColumn[]): boolean =>
  !!second && says(first.heading, 'setting') && says(second.heading, 'value')

function isLeftOut({ view, body, columns }: RecordTable, all: Sheet[]): boolean {
  const hasSiblings = all.some(
    (other) => other !== view.sheet && other.file === view.sheet.file && !other.hidden,
  )
  // "Cover" is a front page, or else who is needed when.
  const hasTimes = columns.filter(({ times, headingTime }) => times ?? headingTime).length > 1
  return (
    hasSiblings &&
    (view.sheet.hidden ||
      !body.length ||
      isSettings(columns) ||
      (!hasTimes &&
        isNotesSheet(view.title) &&
        !speaksOf(view.title, 'room', ...NOUNS) &&
        view.title.split(/\W+/).length < 3))
  )
}

function namesIn({ view, body }: RecordTable, meanings: Meanings): Set<string> {
  const [names, codes] = [columnsFor(meanings, 'name'), columnsFor(meanings, 'code')]
  const textOf = (row: number, columns: TableColumn[]): string =>
    columns.map(({ index }) => view.cell(row, index)).join(' ')
  return new Set(
    [
      ...body.flatMap((row) => [textOf(row, names), textOf(row, codes)]),
      ...sessionColumns({ meanings }).flatMap(({ texts }) => texts),
      ...postColumns({ meanings }).flatMap(({ heading, headingTime }) => (headingTime ? [] : heading)),
    ]
      .map(view.key)
      .filter(Boolean),
  )
}

/** The day on which a student or an employee began says nothing of the job's own year. */
const isJoiningDate = ({ heading }: TableColumn, sheet: SurveyedSheet): boolean =>
  /^start(?:ing)? date$/i.test(heading) &&
  !givesHours(sheet) &&
  (sheet.kind === 'members' || has(sheet, 'staff')) &&
  !has(sheet, 'end')

function contextOf(sheets: SurveyedSheet[], { base, region }: PlanOptions): DateContext {
  const cells = sheets.flatMap((sheet) =>
    columnsFor(sheet.meanings, ...TIMED).flatMap((column) =>
      isJoiningDate(column, sheet) ? [] : column.texts.slice(0, 100),
    ),
  )
  const headings = sheets
    .flatMap(({ view, headerRow, columns }) =>
      columns
        .slice(0, 100)
        .flatMap(({ index, headingTime }) => (headingTime?.day ? view.dateText(headerRow, index) : [])),
    )
    .map((heading) => splitQuestion(heading)?.item ?? heading)
  const texts = [...cells, ...headings]
  const start = base?.lists.flatMap(({ members }) => members).find((member) => member.start)?.start
  const near = start && /^\d/.test(start) ? start.slice(0, 10) : undefined
  const reader = new DateReader(texts, { region, near })
  const dated = texts.filter((text) => /^\d/.test(reader.list(text)?.[0]?.day ?? ''))
  const withYear = dated.find((text) => /\d{4}|\d([/.-])\d\d?\1\d\d/.test(text))
  // Without any year, each sheet would look for its own.
  const first = withYear ?? dated[0]
  // A poll has its month and year in a row of their own.
  const month = sheets
    .flatMap(({ view, headerRow }) =>
      view.rows.filter((row) => row < (headerRow ?? 0)).flatMap((row) => view.texts(row).slice(0, 1)),
    )
    .find((text) => /^\p{L}+ \d{4}$/u.test(text) && isMonth(text))
  const headed = month && !first ? (reader.day(`8 ${month}`) ?? undefined) : undefined
  return {
    region,
    order: reader.isOrderAssumed ? undefined : (reader.order ?? undefined),
    near: near ?? (first ? reader.list(first)![0].day : headed),
    isYearAssumed: !near && !withYear && !headed,
  }
}

/** What people choose, and their subjects, are known by name too, even if no sheet lists them. */
function mentionedIn(sheet: SurveyedSheet): string[] {
  const subjects = sheet.kind === 'members' ? columnsFor(sheet.meanings, 'subject') : []
  return [
    ...sheet.names,
    ...[...chosenIn(sheet), ...subjects.flatMap(({ texts }) => texts)].map(sheet.view.key),
  ]
}

export function givesAvailability(sheet: SurveyedSheet): boolean {
  const isGrid = sheet.kind !== 'things' && sheet.columns.filter(({ headingTime }) => headingTime).length > 1
  return isGrid || sheet.kind === 'periods' || has(sheet, 'away', 'free')
}

function othersOf(sheets: SurveyedSheet[], base?: Problem): Others {
  const present = (base?.lists ?? []).map(({ members }) => members.map(({ name }) => nameKey(name)))
  return {
    names: new Set([...present.flat(), ...sheets.flatMap(mentionedIn)].filter(Boolean)),
    labels: new Set(),
    people: new Set([
      ...(present[0] ?? []),
      ...sheets.flatMap(({ kind, names }) => (kind === 'members' ? [...names] : [])),
    ]),
    staff: new Set(
      sheets
        .flatMap(({ meanings }) => columnsFor(meanings, 'staff'))
        .flatMap(({ texts }) => texts.flatMap((text) => text.split(';').map(nameKey))),
    ),
    chosen: new Set(sheets.flatMap(chosenIn).map(nameKey)),
    headings: new Set(sheets.flatMap(({ columns }) => columns.map(({ heading }) => nameKey(heading)))),
    rooms: new Set(sheets.flatMap((sheet) => roomNames(sheet)?.texts.map(nameKey) ?? [])),
    roles: new Set(
      sheets
        .flatMap(({ kind, meanings }) => (kind === 'members' ? columnsFor(meanings, 'role') : []))
        .flatMap(({ texts }) => texts.flatMap(partsOf).map(labelKey)),
    ),
    available: sheets.filter(givesAvailability).map(({ names }) => names),
  }
}

const headingsOf = ({ columns }: RecordTable): string => columns.map(({ heading }) => heading).join('|')

/** Looks at each sheet alone, and then again with the names in the others. */
function lookAt(all: Sheet[], options: PlanOptions): SurveyedSheet[] {
  const { base, region } = options
  const views = all.map((sheet) => new SheetView(sheet))
  const look = (index: number, others: SurveyedSheet[], context: DateContext): SurveyedSheet => {
    const choices = options.choices?.[index] ?? {}
    const known = othersOf(others, base)
    const table = recordTable(views[index], choices.headerRow, known, context)
    const meanings = guessMeanings(table, known)
    const said = Object.values(choices.columns ?? {}).filter(
      (meaning) => !['fits', 'staff', 'ignore'].includes(meaning),
    )
    // What the user says of one column takes that meaning from the column that was guessed to have it.
    for (const [column, guess] of meanings)
      meanings.set(column, choices.columns?.[column.index] ?? (said.includes(guess) ? 'detail' : guess))
    const kind = isLeftOut(table, all) ? 'nothing' : kindOf({ ...table, meanings }, known.people)
    return {
      ...table,
      choices,
      meanings,
      kind,
      known,
      names: kind === 'nothing' ? new Set() : namesIn(table, meanings),
    }
  }
  const alone = all.map((_, index) => look(index, [], { region }))
  const context = contextOf(alone, options)
  return alone.map((sheet, index) => {
    // A sheet with the same headings goes on where this one ends, and tells nothing about it.
    const others = alone.filter(
      (other) => other !== sheet && (other.headerRow === null || headingsOf(other) !== headingsOf(sheet)),
    )
    return others.length ? look(index, others, context) : sheet
  })
}

export function surveySheets(given: Sheet[], options: PlanOptions): Survey {
  const first = lookAt(given, options)
  const { sheets, questions } = withNamedTimes(
    first,
    (all) => lookAt(all, options),
    contextOf(first, options),
    options,
  )
  return { sheets, questions, context: contextOf(sheets, options) }
}
