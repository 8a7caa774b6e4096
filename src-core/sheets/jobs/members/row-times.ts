// The time in each row of a table, whichever of its columns hold the day, the start, the end and the length.
import { DAY_MINUTES, dayAt } from '../../../problem/time'
import { dayNumber } from '../../dates/conventions'
import { DateReader } from '../../dates/date-reader'
import type { DateContext } from '../../dates/date-reader'
import { lengthUnit, readLength } from '../../dates/lengths'
import { eachDay } from '../../dates/phrases'
import { spanOf } from '../../dates/when'
import type { When } from '../../dates/when'
import { columnsFor, rotaColumns } from '../columns/meanings'
import type { OpenSheet } from '../reading'
import { loneText } from '../survey/record-table'
import type { TableColumn } from '../survey/table-column'
import { says, speaksOf } from '../vocabulary'
import { askAboutWeekdays } from './weekday-slips'

export interface RowTime {
  /** A cell may list several days or hours. Empty if the row has no time that can be read. */
  whens: When[]
  /** In minutes. */
  length?: number
}

/** "930" and "1430" are clock times in a column that is known to hold them. */
const withColon = (text: string): string => text.replace(/^(\d\d?)([0-5]\d)$/, '$1:$2')

/** Rotas in Japan write a night shift's end at 02:00 as 26:00. */
const withinDay = (text: string): string =>
  text.replace(
    /(?<=^|(?<![-/.]\d\d?)[-–~〜] ?)(2[5-9])(:\d\d)?$/,
    (_, hour, minutes = ':00') => `0${hour - 24}${minutes}`,
  )

/** A number cell drops the last zero of 9.30. Among whole, half and quarter hours alone, 9.5 is half past. */
function withMinutes(text: string, { numbers }: TableColumn): string {
  const [, hour, fraction] = /^(\d\d?)[.,](\d\d?)$/.exec(text) ?? []
  if (!hour || !numbers) return text
  const isDecimal = numbers.every((number) => Number.isInteger(number * 4))
  return `${hour}:${isDecimal ? String(Number(`0.${fraction}`) * 60).padStart(2, '0') : fraction.padEnd(2, '0')}`
}

function wholeWeek(when: When): When {
  if (!/^\d/.test(when.day ?? '') || when.lastDay || when.from !== undefined) return when
  return { ...when, lastDay: dayAt(dayNumber(when.day!) + 6) }
}

/**
 * By row. An empty day is that of the row above, as under merged cells, and so is a day that stands alone in a row:
 * such a row is a heading, and is left out.
 */
export function readRowTimes(
  sheet: Pick<
    OpenSheet,
    'hasDayRows' | 'view' | 'body' | 'meanings' | 'notices' | 'unread' | 'choices' | 'questions'
  >,
  context: DateContext,
): Map<number, RowTime> {
  const { view, body, meanings, notices, unread } = sheet
  const [[date], [start], [length]] = (['date', 'start', 'length'] as const).map((one) =>
    columnsFor(meanings, one),
  )
  const ends = columnsFor(meanings, 'end')
  const textOf = (row: number, column?: TableColumn): string =>
    column && (column === date || !says(view.cell(row, column.index), 'always'))
      ? withColon(
          column === date
            ? view.dateText(row, column.index)
            : withinDay(
                withMinutes(view.dateText(row, column.index).replace(/^(\p{L}+)\s*\n(?=\d)/u, '$1 '), column),
              ),
        )
      : ''
  const texts = body.flatMap((row) => [
    loneText(view, row),
    ...[date, start, ...ends].map((column) => textOf(row, column)),
  ])
  const reader = new DateReader(texts.filter(Boolean), context)
  notices.push(...reader.notices)
  const unit = length && lengthUnit(length.heading, length.texts)
  const times = new Map<number, RowTime>()
  let [dayAbove, startAbove] = ['', '']
  for (const row of body) {
    // In a blank rota, a day alone in its row is one to be filled.
    const isAlone = sheet.hasDayRows || new Set(view.texts(row)).size === 1
    if (isAlone && reader.day(loneText(view, row)) && !rotaColumns(sheet).length) {
      dayAbove = loneText(view, row)
      continue
    }
    const dayText = textOf(row, date) || dayAbove
    const startText = textOf(row, start) || (textOf(row, date) ? '' : startAbove)
    const endText = ends
      .map((column) => textOf(row, column))
      .join(' ')
      .trim()
    ;[dayAbove, startAbove] = [dayText, startText]
    const one = reader.across(dayText, startText, endText)
    const [days, listed] = [dayText ? reader.list(dayText) : [{}], startText ? reader.list(startText) : [{}]]
    const isListed =
      !one && days && listed && (!endText || reader.clock(endText) !== null) && (dayText || startText)
    // "Mon-Fri" beside hours means those hours on each of the days.
    const isDaily =
      !!one?.lastDay && one.from !== undefined && !!days?.[0].lastDay && days[0].from === undefined
    const whens = one
      ? isDaily
        ? eachDay(one).map((day) => ({ ...day, from: one.from, to: one.to }))
        : [one]
      : isListed
        ? days.flatMap((day) =>
            listed.map((hour) => ({ ...reader.across('', startText, endText), ...day, ...hour })),
          )
        : []
    const lengthText = length ? view.cell(row, length.index) : ''
    const minutes = lengthText ? readLength(lengthText, unit) : undefined
    const fault = (column: TableColumn | undefined, expected: string): number =>
      unread.push({ cell: [row, (column ?? date ?? start).index], expected })
    if (!whens.length && (dayText || startText)) {
      if (!days) fault(date, 'a day')
      else fault(reader.across('', startText) || !startText ? ends[0] : start, 'a time')
    }
    // An end before its start runs past midnight, but nothing that is arranged here lasts most of a day that way.
    const isBackwards = ({ from, to, lastDay }: When): boolean =>
      !lastDay &&
      from !== undefined &&
      to !== undefined &&
      to <= from &&
      to + DAY_MINUTES - from > (DAY_MINUTES * 2) / 3 &&
      to > 0
    if (whens.some(isBackwards)) fault(ends[0] ?? start, 'an end after its start')
    else if (whens.some((when) => when.day && !spanOf(when))) fault(ends[0] ?? start, 'a time')
    if (minutes === null && whens.some(({ from, to }) => from !== undefined && to === undefined))
      fault(length, 'a length')
    times.set(row, { whens: whens.filter((when) => !isBackwards(when)), length: minutes ?? undefined })
  }
  askAboutWeekdays(sheet, times, reader)
  // A program writes a date as its midnight.
  const all = [...times.values()].flatMap(({ whens }) => whens)
  if (!start && all.every(({ from, to }) => !from && to === undefined))
    for (const time of times.values()) time.whens = time.whens.map(({ from: _, ...day }) => day)
  if (date && !start && !ends.length && speaksOf(date.heading, 'week') && !speaksOf(date.heading, 'day'))
    for (const time of times.values()) time.whens = time.whens.map(wholeWeek)
  return times
}
