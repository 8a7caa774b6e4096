// A title or a note often says when, for how long and with how many: "Parents' evening, 4 February 2027, 5 minute appointments".
import type { JobDraft } from '../../../jobs/draft'
import type { Span } from '../../../problem/model'
import { clockText, timeKindOf } from '../../../problem/time'
import { DateReader } from '../../dates/date-reader'
import { spanOf } from '../../dates/when'
import type { When } from '../../dates/when'
import { whenOfEach } from '../../import/times'
import { columnsFor } from '../columns/meanings'
import { type HalfDay, type OpenSheet, type Reading } from '../reading'
import { loneText } from '../survey/record-table'
import { mergedSpans } from './spans'
import { clausesIn } from './times-in-words'

const LENGTH = /(?<![\d:.])(\d{1,3})[ -]?min(?:ute)?s?\b(?! (?:break|gap|between|prep))/i

const [MOST_REMARKS, LAST_ROWS] = [10, 4]
const RATIO =
  /\b(?:(?:1|one) (?:invigilator|proctor|supervisor|adult) (?:per|for every|to every|to)|ratio (?:of |is )?1 ?(?::|to)) ?(\d{1,3})\b(?! ?(?:h|min|day|room))/i
const FEWEST =
  /\b(?:min(?:imum)?\.?(?: of)?|at least) (\d)(?= ?$| ?[,;.)]| (?:per|in|invigilators|proctors)\b)/i
const CLOCK = String.raw`\d\d?(?:[:.h]\d\d(?: ?[ap]m)?| ?[ap]m|h)`
const CLOCK_RANGE = new RegExp(String.raw`(?<![\d./])${CLOCK} ?(?:[-–]|to) ?${CLOCK}(?![\d/])`, 'gi')

function remarksIn({ view, body, headerRow, holds }: OpenSheet): string[] {
  if (holds === 'skip') return []
  const rows = view.rows.filter(
    (row) =>
      row < (headerRow ?? body[0]) ||
      row > body.at(-1)! ||
      (row >= body.at(-LAST_ROWS)! && !!loneText(view, row)),
  )
  return rows.slice(0, MOST_REMARKS).map((row) => view.texts(row)[0].replace(/\s+/g, ' '))
}

/** A sheet of notes is read too, but only for wordings that no example or instruction would have. */
function remarksAndNotesIn(sheet: OpenSheet): string[] {
  const { kind, view } = sheet
  const isNotes = kind === 'nothing' && !view.sheet.hidden
  return isNotes ? view.rows.slice(0, MOST_REMARKS).map((row) => view.texts(row).join(' ')) : remarksIn(sheet)
}

/** The ranges in a note such as "FN: 10.00 AM to 1.00 PM, AN: 2.00 PM to 5.00 PM", in the order of the day. */
export function statedHours(sheets: OpenSheet[]): When[] {
  const ranges = sheets.flatMap(remarksIn).flatMap((text) => text.match(CLOCK_RANGE) ?? [])
  return whenOfEach([...new Set(ranges)])
    .flatMap((when) => (when && !when.day && when.to! > when.from! ? when : []))
    .sort((first, second) => first.from! - second.from!)
}

/** The start in "morning 9.00, afternoon 1.30". */
export function statedStart(sheets: OpenSheet[], half: HalfDay): number | undefined {
  const pattern = new RegExp(
    `\\b${half}(?: sessions?)?(?: starts?)?(?: at)?:? ${CLOCK}(?= ?$| ?[,;.)]| and\\b)`,
    'i',
  )
  const clock = sheets
    .flatMap(remarksAndNotesIn)
    .map((text) => pattern.exec(text)?.[0].replace(/^\D+/, ''))
    .find(Boolean)
  return clock ? (new DateReader([clock]).clock(clock) ?? undefined) : undefined
}

/** The hours that people give without any day. */
function hoursIn({ meanings }: OpenSheet): When[] {
  const whens = columnsFor(meanings, 'free').flatMap(({ times, headingTime }) =>
    headingTime ? [] : (times?.flat() ?? []),
  )
  return whens.filter(({ day, from, to }) => !day && from && to && to > from && to < 24 * 60)
}

function ratioIn(text: string): JobDraft['statedRatio'] {
  const [candidates, fewest] = [RATIO, FEWEST].map((pattern) => Number(pattern.exec(text)?.[1]) || undefined)
  return candidates ? { candidates, fewest } : undefined
}

/** What is found only becomes the guess of a question. */
export function readRemarks({ job, draft, sheets, context }: Reading): void {
  const { calendar } = draft
  const used = sheets.filter(({ holds }) => holds !== 'skip')
  const remarks = sheets.flatMap(remarksIn)
  draft.statedRatio = sheets.flatMap(remarksAndNotesIn).map(ratioIn).find(Boolean)
  calendar.length = remarks.map((text) => Number(LENGTH.exec(text)?.[1])).find(Boolean)
  const stated = statedHours(sheets)
  if (stated.length) calendar.hours = stated.map(({ from, to }) => [clockText(from!), clockText(to!)])
  const reader = new DateReader([], context)
  const days = remarks.flatMap((text) => clausesIn(text, reader)).flatMap(({ whens }) => whens)
  const dated = days.find(({ day, lastDay }) => day && !lastDay && timeKindOf(day) === 'dated')?.day
  // Where people only gave hours, the day is in the title.
  if (dated && calendar.hours.length && calendar.step && !calendar.days.length) calendar.days = [dated]
  const hours = used.flatMap(hoursIn)
  if (job.name !== 'workshops' || calendar.periods.length || calendar.starts.length || !hours.length) return
  calendar.periods = mergedSpans(hours.map((when): Span => spanOf({ ...when, day: dated ?? 'Mon' })!))
}
