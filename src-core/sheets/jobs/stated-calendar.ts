// A title or a note often says when, and for how long: "Parents' evening, 4 February 2027, 5 minute appointments".
import type { Span } from '../../problem/model'
import { timeKindOf } from '../../problem/time'
import { DateReader } from '../dates/date-reader'
import { spanOf } from '../dates/when'
import type { When } from '../dates/when'
import { columnsFor } from './meanings'
import type { OpenSheet, Reading } from './reading'
import { mergedSpans } from './spans'
import { clausesIn } from './times-in-words'

const LENGTH = /(?<![\d:.])(\d{1,3})[ -]?min(?:ute)?s?\b(?! (?:break|gap|between|prep))/i

function remarksIn({ view, body, headerRow }: OpenSheet): string[] {
  const rows = view.rows.filter((row) => row < (headerRow ?? body[0]) || row > body.at(-1)!)
  return rows.slice(0, 10).flatMap((row) => view.texts(row).slice(0, 1))
}

/** The hours that people give without any day. */
function hoursIn({ meanings }: OpenSheet): When[] {
  const whens = columnsFor(meanings, 'free').flatMap(({ times, headingTime }) =>
    headingTime ? [] : (times?.flat() ?? []),
  )
  return whens.filter(({ day, from, to }) => !day && from && to && to > from && to < 24 * 60)
}

/** What is found only becomes the guess of a question. */
export function readStatedCalendar({ job, draft, sheets, context }: Reading): void {
  const { calendar } = draft
  const used = sheets.filter(({ holds }) => holds !== 'skip')
  const remarks = used.flatMap(remarksIn)
  calendar.length = remarks.map((text) => Number(LENGTH.exec(text)?.[1])).find(Boolean)
  const hours = used.flatMap(hoursIn)
  if (job.name !== 'workshops' || calendar.periods.length || calendar.starts.length || !hours.length) return
  const reader = new DateReader([], context)
  const days = remarks.flatMap((text) => clausesIn(text, reader)).flatMap(({ whens }) => whens)
  const { day = 'Mon' } = days.find((when) => when.day && timeKindOf(when.day) === 'dated') ?? {}
  calendar.periods = mergedSpans(hours.map((when): Span => spanOf({ ...when, day })!))
}
