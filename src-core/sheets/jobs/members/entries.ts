// The members that a table's rows stand for: one for each row, or for each of a row's days and posts.
import { endAfter } from '../../../jobs/sittings'
import { JOB_WORDS } from '../../../jobs/words'
import type { ListIndex } from '../../../problem/model'
import { readCellValue } from '../../cell-meaning'
import { spanOf } from '../../dates/when'
import type { When } from '../../dates/when'
import { rowList } from '../../import/table/body-rows'
import { shareOf } from '../../import/view'
import { onRotaDates } from '../availability/weekly-dates'
import { columnsFor, dayTickColumns, has, rotaColumns, sessionColumns } from '../columns/meanings'
import { postColumns } from '../columns/posts'
import type { OpenSheet, Reading } from '../reading'
import { distinctNames } from '../../../jobs/draft'
import { joinNames } from '../../../text/wording'
import { isTimestampHeading } from '../../import/headings'
import { isSerial } from '../columns/naming-columns'
import { ask } from '../sheet-question'
import { loneText } from '../survey/record-table'
import { isEmail, MOST } from '../survey/table-column'
import { withSessionHours } from '../availability/half-days'
import { says } from '../vocabulary'
import { nameIn } from './row-names'
import { rowPartReader, type RecordEntry } from './row-parts'
import { readRowTimes } from './row-times'
import type { RowTime } from './row-times'
import { weekReader } from '../availability/weeks'

const USUAL_START = 9 * 60

const lacksHours = ({ from, part, lastDay }: When): boolean => from === undefined && !part && !lastDay

/** Hours without any day are those of one day, whichever it is. The end stays open where only a start is given. */
function timeOf(given: When, length?: number): Pick<RecordEntry, 'start' | 'end'> {
  const when = { day: 'Mon', ...(length && lacksHours(given) && { from: USUAL_START }), ...given }
  const [start, end] = spanOf(when, length) ?? []
  if (when.from !== undefined && when.to === undefined && !when.lastDay && !length) return { start }
  return { start, end: start && when.part && length ? endAfter(start, length) : end }
}

function tellHeadings({ notices }: OpenSheet, rows: number[]): void {
  if (rows.length)
    notices.push(
      `${rowList(rows)} ${rows.length > 1 ? 'were left out as headings' : 'was left out as a heading'}.`,
    )
}

/** A department over its staff stands alone in its row: across the columns, in capitals, or among the running numbers. */
function withoutGroupHeadings(sheet: OpenSheet): number[] {
  const { view, body, meanings } = sheet
  const [[name], [code]] = [columnsFor(meanings, 'name'), columnsFor(meanings, 'code')]
  const isCapitals = (text: string): boolean => /^\p{Lu}{3}[\p{Lu} &]*$/u.test(text)
  const isShouted = (row: number): boolean =>
    sheet.columns.filter(({ fullness }) => fullness > MOST).length > 2 &&
    isCapitals(loneText(view, row)) &&
    loneText(view, row).length > 4 &&
    shareOf(name?.texts ?? [], isCapitals) < 0.3
  const isHeading = (row: number): boolean =>
    !!loneText(view, row) &&
    !view.isNumber(loneText(view, row)) &&
    (view.filled(row).length > 2 ||
      isShouted(row) ||
      (!!name && !!code?.numbers && !!view.cell(row, code.index)))
  const headings = new Set(body.filter(isHeading))
  if (headings.size * 2 > body.length) return body
  tellHeadings(sheet, [...headings])
  return body.filter((row) => !headings.has(row))
}

/** Whoever sends a form again is mostly correcting it. */
function withoutEarlierAnswers(sheet: OpenSheet, rows: number[]): number[] {
  const { view, columns } = sheet
  if (
    !columns.some(({ heading }) => isTimestampHeading(heading)) ||
    !has(sheet, 'away', 'free') ||
    !has(sheet, 'name')
  )
    return rows
  const address = columns.find(isEmail)
  const senderOf = (row: number): string =>
    view.key(`${nameIn(sheet, row)} ${address ? view.cell(row, address.index) : ''}`)
  const last = new Map(rows.map((row) => [senderOf(row), row]))
  const earlier = rows.filter((row) => nameIn(sheet, row) && last.get(senderOf(row)) !== row)
  if (!earlier.length) return rows
  // A form that takes one absence is sent once for each.
  const isOneEach =
    !has(sheet, 'free') &&
    columnsFor(sheet.meanings, 'away').every(
      ({ times, headingTime }) => !headingTime && times?.every(({ length }) => length === 1),
    )
  // The form's own number tells its answers apart, and not its people.
  for (const code of columnsFor(sheet.meanings, 'code').filter(isSerial)) sheet.meanings.set(code, 'ignore')
  const text = `${joinNames(distinctNames(earlier.map((row) => nameIn(sheet, row))), 6)} answered more than once. Which answers count?`
  const answer = ask(
    sheet,
    'answered-twice',
    text,
    { last: 'Only the last', all: 'All of them' },
    isOneEach ? 'all' : 'last',
  )
  return answer === 'last' ? rows.filter((row) => !earlier.includes(row)) : rows
}

/** Rows that hold one text alone are headings, and those with words and a number in place of a time are subtotals. */
function timesOf(sheet: OpenSheet, { context }: Reading): [number, RowTime][] {
  const { view, columns, body } = sheet
  if (!has(sheet, 'date', 'start')) return body.map((row) => [row, { whens: [] }])
  const times = readRowTimes(sheet, context)
  const isToFill = (row: number): boolean => rotaColumns(sheet).length > 0 && times.get(row)!.whens.length > 0
  const isSubtotal = (row: number): boolean =>
    columns.length > 4 &&
    new Set(view.texts(row)).size === 2 &&
    !times.get(row)!.whens.length &&
    view.texts(row).some(view.isNumber) &&
    sheet.unread.some(({ cell }) => cell[0] === row)
  const labels = [...times.keys()].filter(
    (row) => (columns.length > 2 && new Set(view.texts(row)).size === 1 && !isToFill(row)) || isSubtotal(row),
  )
  tellHeadings(sheet, labels)
  sheet.unread = sheet.unread.filter(({ cell }) => !labels.includes(cell[0]))
  return [...times].filter(([row]) => !labels.includes(row))
}

/** An exam in periods 1, 2 and 3 is one exam. */
function joined(whens: When[], { meanings }: OpenSheet): When[] {
  const [periods] = columnsFor(meanings, 'start').filter(({ namesTimes }) => namesTimes)
  if (!periods || !(has({ meanings }, 'name') || says(periods.heading, 'lesson'))) return whens
  const result: When[] = []
  for (const when of whens) {
    const last = result.at(-1)
    if (last && last.day === when.day && last.to !== undefined && last.to === when.from) last.to = when.to
    else result.push({ ...when })
  }
  return result
}

/** An exam's further rooms may stand in rows under it, which do not name it again. */
function withNamesFromAbove(sheet: OpenSheet, entries: RecordEntry[]): RecordEntry[] {
  if (!has(sheet, 'name') || !has(sheet, 'room') || entries.some(({ name }) => name)) return entries
  const from = isDaily(sheet) ? -'00:00'.length : 0
  const startOf = ({ start = '' }: RecordEntry): string => start.slice(from)
  let above = { name: '', start: '' }
  return entries.map((entry) => {
    const name = nameIn(sheet, entry.row)
    if (name) above = { name, start: startOf(entry) }
    return name || !entry.start || startOf(entry) !== above.start ? entry : { ...entry, name: above.name }
  })
}

/** Whether its rows give hours alone, and so take place on each of the days that the user names. */
export function isDaily(sheet: OpenSheet): boolean {
  const hasDays = [...postColumns(sheet), ...sessionColumns(sheet)].some(
    ({ headingTime }) => headingTime?.day,
  )
  const isDated = columnsFor(sheet.meanings, 'start').some(({ times }) => times?.some(([{ day }]) => day))
  return has(sheet, 'start') && !has(sheet, 'date') && !hasDays && !isDated && !sheet.hasDayRows
}

export function entriesOf(sheet: OpenSheet, list: ListIndex, reading: Reading): RecordEntry[] {
  if (JOB_WORDS[reading.job.name].timed !== list)
    return withoutEarlierAnswers(sheet, withoutGroupHeadings(sheet)).map((row) => ({ row }))
  const partsIn = rowPartReader(sheet, reading)
  const inItsWeek = weekReader(sheet, reading)
  const ticks = dayTickColumns(sheet)
  const isUnfilled = ticks.every(({ texts }) => !texts.length)
  if (ticks.length)
    sheet.notices.push(
      `Each row takes place on ${isUnfilled ? 'each of the days across the top' : 'the days that it ticks'}.`,
    )
  const daysOf = (row: number): string[] =>
    ticks.length
      ? ticks.flatMap(({ index, headingTime }) =>
          isUnfilled || readCellValue(sheet.view.cell(row, index)) ? headingTime!.day! : [],
        )
      : reading.draft.calendar.days
  const all = timesOf(sheet, reading).flatMap(([row, { whens, length }]) =>
    partsIn(row).flatMap(({ time, length: ownLength, ...part }) =>
      (whens.length ? joined(whens, sheet) : [null])
        .map((own) => (own || time ? { ...own, ...time } : null))
        .flatMap((when) =>
          when && !when.day && isDaily(sheet) ? daysOf(row).map((day) => ({ ...when, day })) : when,
        )
        .flatMap((when) => (when ? onRotaDates(when, reading) : when))
        .map((when) => ({
          row,
          part,
          when:
            when && withSessionHours(when.day ? inItsWeek(row, when) : when, ownLength ?? length, reading),
          length: ownLength ?? length,
        })),
    ),
  )
  // Among dates, a row that lacks its day is on no Monday.
  const isDated = all.some(({ when }) => /^\d/.test(when?.day ?? ''))
  const found = all.map((one) => (isDated && !/^\d/.test(one.when?.day ?? '') ? { ...one, when: null } : one))
  const tell = (test: (one: (typeof found)[number]) => unknown, text: string): void => {
    const rows = [...new Set(found.filter(test).map(({ row }) => row))]
    if (rows.length) sheet.notices.push(`${rowList(rows)} ${rows.length > 1 ? 'have' : 'has'} ${text}.`)
  }
  const isAllDay = (when: When | null): boolean => !!when && lacksHours(when)
  tell(({ when }) => when && !when.day, 'no day, so Monday was taken')
  tell(({ when, length }) => isAllDay(when) && length, 'no start, so 09:00 was taken')
  tell(({ when, length }) => isAllDay(when) && !length, 'no hours, so the whole day was taken')
  tell(({ when }) => when?.part, 'a part of the day in place of hours, so its usual hours were taken')
  if (has(sheet, 'date', 'start')) tell(({ when }) => !when, 'no time, so no rule about times applies there')
  const entries = withNamesFromAbove(
    sheet,
    found.map(({ row, part, when, length }) => ({ row, ...part, ...(when && timeOf(when, length)) })),
  )
  return reading.rotaDates
    ? entries.sort(({ start: first = '' }, { start: second = '' }) => first.localeCompare(second))
    : entries
}
