// The names that sheets give to hours: a table of shifts, periods or slots, or a timetable's own column of sessions.
import { DAY_MINUTES } from '../../../problem/time'
import type { DateContext } from '../../dates/date-reader'
import type { When } from '../../dates/when'
import { columnsFor, givesHours } from '../columns/meanings'
import type { TableColumn } from '../survey/table-column'
import { readRowTimes } from '../members/row-times'
import type { RowTime } from '../members/row-times'
import type { SurveyedSheet } from '../survey/surveyed-sheet'
import { speaksOf, speaksOnlyOf } from '../vocabulary'
import { whenText } from './give-times'

const MOST_NAMES = 300

export interface Definition {
  sheet: SurveyedSheet
  column: TableColumn
  /** The time of each name, as a text. */
  times: Map<string, string>
  /** Whether each name stands for a day too, as a slot does. */
  hasDays: boolean
}

/** Null if a name has two different times. */
export function timesByName(names: string[], texts: string[]): Map<string, string> | null {
  const times = new Map<string, string>()
  for (const [at, name] of names.entries()) {
    if (!name || !texts[at]) continue
    if ((times.get(name) ?? texts[at]) !== texts[at]) return null
    times.set(name, texts[at])
  }
  return times.size > 0 && times.size <= MOST_NAMES ? times : null
}

function withEnd({ whens: [when = {}], length }: RowTime): When {
  const end = length && when.from !== undefined ? (when.from + length) % DAY_MINUTES : undefined
  return { ...when, to: when.to ?? end }
}

export function definitionsIn(sheet: SurveyedSheet, context: DateContext): Definition[] {
  if (!givesHours(sheet) || sheet.kind === 'relations' || sheet.kind === 'periods') return []
  const { view, meanings } = sheet
  const isAbout = ({ heading }: TableColumn, ...concepts: ('session' | 'shifts')[]): boolean =>
    speaksOf(speaksOnlyOf(heading, 'name', 'code') ? view.title : heading, ...concepts)
  const columns = columnsFor(meanings, 'name', 'code', 'detail').filter((column) =>
    isAbout(column, 'session', 'shifts'),
  )
  if (!columns.length) return []
  const rows = [...readRowTimes({ ...sheet, notices: [], unread: [], questions: [] }, context)]
  const whens = rows.map(([, time]) => withEnd(time))
  return columns.flatMap((column) => {
    const names = rows.map(([row]) => view.cell(row, column.index))
    const days = timesByName(
      names,
      whens.map(({ day }) => day ?? ''),
    )
    // A shift comes again on other days, where a slot does not.
    const hasDays = !!days && (new Set(days.values()).size > 1 || column.variety === 1)
    // Each lab has a day and hours of its own, but its name stands for the lab.
    if (hasDays && !(isAbout(column, 'session') && !speaksOf(column.heading, 'shift'))) return []
    const texts = whens.map((when) => whenText(hasDays ? when : { ...when, day: undefined }))
    const times = timesByName(names, texts)
    return times ? { sheet, column, times, hasDays } : []
  })
}
