// Reads when people are away or free from the columns beside their names.
import type { DraftMember } from '../../../jobs/draft'
import type { Span } from '../../../problem/model'
import { WEEKDAYS } from '../../../problem/time'
import { counted, joinNames, quoted } from '../../../text/wording'
import { readCellValue } from '../../cell-meaning'
import { DateReader } from '../../dates/date-reader'
import { absenceOf } from '../../dates/when'
import { inWeek } from '../../dates/week-start'
import type { When } from '../../dates/when'
import { absenceColumns } from './absence-columns'
import { slotLength, offerSlots } from './calendar'
import { halfDayReader } from './half-days'
import { columnsFor } from '../columns/meanings'
import { withoutLastSeparator } from '../survey/table-column'
import type { OpenSheet, Reading } from '../reading'
import { ask } from '../sheet-question'
import { says } from '../vocabulary'
import { isRemarks, WordedCells } from './worded-cells'
import { firstDays } from './weeks'
import { readCell } from './availability-cell'
import type { RowAvailability } from './availability-cell'

/** An empty cell under a day is a no. In a lone column, it may as well mean that there is nothing to say. */
function areAlwaysFree(sheet: OpenSheet, names: string[]): boolean {
  const columns = columnsFor(sheet.meanings, 'free')
  if (columns.length > 1) {
    sheet.notices.push(
      `No free time is given for ${joinNames(names, 6)}, so they will be given nothing that has a time.`,
    )
    return false
  }
  const text = `No free time is given for ${joinNames(names, 6)}. When can they come?`
  const guess = names.length * 2 > sheet.body.length ? 'always' : 'never'
  const answer = ask(sheet, 'no-free-time', text, { always: 'At any time', never: 'Never' }, guess)
  return answer === 'always'
}

const isCross = (text: string): boolean => /^[x×]$/i.test(text)

/** Where "All day" or "Yes" says that someone can come, an X is likely to say that she cannot. */
function crossMeansNo(sheet: OpenSheet): boolean {
  const texts = columnsFor(sheet.meanings, 'free').flatMap((column) =>
    column.headingTime ? column.texts : [],
  )
  const yes = texts.find((text) => says(text, 'always') || (!isCross(text) && readCellValue(text) === 1))
  if (!yes || !texts.some(isCross)) return false
  const text = `Some cells say ${quoted(yes)}, and others have an X. What does the X mean?`
  return ask(sheet, 'cross', text, { no: 'They cannot come', yes: 'They can come' }, 'no') === 'no'
}

/** Returns what the columns beside a list's names hold, such as "31 absences". */
export function readAbsenceColumns(sheet: OpenSheet, reading: Reading): string {
  const { view, meanings, unread, members = [] } = sheet
  const columns = columnsFor(meanings, 'away', 'free')
  const reader = new DateReader(
    columns.flatMap(({ index }) => sheet.body.map((row) => view.dateText(row, index))),
    reading.context,
  )
  sheet.notices.push(...reader.notices)
  const said = new Map(
    members.map(([, member]): [DraftMember, RowAvailability] => [
      member,
      { away: [], free: [], only: [], shifts: [], isAlwaysFree: false },
    ]),
  )
  const weeks = firstDays(sheet, reading)
  const isCrossNo = crossMeansNo(sheet)
  const worded = new WordedCells(sheet, reader, reading.context.near)
  const joined = absenceColumns(sheet, reader)
  for (const [row, member] of members)
    joined.forEach(({ column, textIn }) => {
      const meaning = meanings.get(column) as 'away' | 'free'
      const own = said.get(member)!
      const cell: RowAvailability = { ...own, away: [], free: [], isAlwaysFree: false }
      const text = withoutLastSeparator(textIn(row))
      if (isCrossNo && meaning === 'free' && isCross(text)) return
      // Whatever is taken from a note is put to the user.
      const isNote = isRemarks(column) && readCellValue(text) !== 0
      if (isNote || !readCell(cell, text, column, meaning, reader, reading)) {
        const found = worded.read(text, column, meaning)
        if (found) Object.assign(cell, found)
        else if (!isNote) {
          const [entry] = reader.absences(text).unread
          unread.push({ cell: [row, column.index], expected: 'days or times', entry })
        }
      }
      if (cell.isAlwaysFree && weeks.has(column)) cell.free.push(...WEEKDAYS.map((day) => ({ day })))
      else own.isAlwaysFree ||= cell.isAlwaysFree
      for (const kind of ['away', 'free'] as const)
        own[kind === 'free' && meaning === 'away' ? 'only' : kind].push(
          ...cell[kind].map((when) => (weeks.has(column) ? inWeek(when, weeks.get(column)!) : when)),
        )
    })
  worded.tell()
  const all = [...said.values()]
  const length = slotLength(all.flatMap(({ away, free }) => [...away, ...free]))
  const inSession = halfDayReader(reading)
  const spansOf = (whens: When[]): Span[] => whens.flatMap((when) => absenceOf(inSession(when), length))
  const hasFree = all.some(({ free, shifts }) => free.length + shifts.length)
  offerSlots(
    reading.draft,
    all.flatMap(({ free }) => free),
  )
  const silent = [...said].filter(
    ([, { free, shifts, isAlwaysFree }]) => hasFree && !free.length && !shifts.length && !isAlwaysFree,
  )
  if (
    silent.length &&
    areAlwaysFree(
      sheet,
      silent.map(([{ name }]) => name),
    )
  )
    for (const [, one] of silent) one.isAlwaysFree = true
  if (columns.length)
    for (const [member, { away, free, only, shifts, isAlwaysFree }] of said)
      // An empty remark does not say that earlier absences are over.
      if (away.length + only.length || !columns.every(isRemarks))
        reading.availability.push({
          member,
          away: spansOf(away),
          only: spansOf(only),
          free: hasFree && !isAlwaysFree ? [...spansOf(free), ...shifts] : undefined,
          isAlwaysFree: hasFree && isAlwaysFree,
        })
  const count = all.reduce((sum, { away }) => sum + away.length, 0)
  return count ? counted(count, 'absence') : ''
}
