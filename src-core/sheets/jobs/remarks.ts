// A title or a note often says when, for how long and with how many: "Parents' evening, 4 February 2027, 5 minute appointments".
import type { JobDraft } from '../../jobs/draft'
import type { Span } from '../../problem/model'
import { clockText, timeKindOf } from '../../problem/time'
import { DateReader } from '../dates/date-reader'
import { spanOf } from '../dates/when'
import type { When } from '../dates/when'
import { whenOfEach } from '../import/times'
import { columnsFor } from './meanings'
import type { OpenSheet, Reading } from './reading'
import { loneText } from './record-table'
import { mergedSpans } from './spans'
import { clausesIn } from './times-in-words'

const LENGTH = /(?<![\d:.])(\d{1,3})[ -]?min(?:ute)?s?\b(?! (?:break|gap|between|prep))/i

const LAST_ROWS = 4
const RATIO =
  /\b(?:(?:1|one)(?: \p{L}+)? (?:per|for every|to every)|ratio (?:of |is )?1 ?(?::|to)) ?(\d{1,3})\b/iu
const FEWEST = /\b(?:min(?:imum)?\.?(?: of)?|at least) (\d)\b/i
const CLOCK = String.raw`\d\d?(?:[:.h]\d\d(?: ?[ap]m)?| ?[ap]m|h)`
const CLOCK_RANGE = new RegExp(String.raw`(?<![\d./])${CLOCK} ?(?:[-–]|to) ?${CLOCK}(?![\d/])`, 'gi')

function remarksIn({ view, body, headerRow }: OpenSheet): string[] {
  const rows = view.rows.filter(
    (row) =>
      row < (headerRow ?? body[0]) ||
      row > body.at(-1)! ||
      (row >= body.at(-LAST_ROWS)! && !!loneText(view, row)),
  )
  return rows.slice(0, 10).map((row) => view.texts(row)[0].replace(/\s+/g, ' '))
}

/** The ranges in a note such as "FN: 10.00 AM to 1.00 PM, AN: 2.00 PM to 5.00 PM", in the order of the day. */
export function statedHours(sheets: OpenSheet[]): When[] {
  const ranges = sheets
    .filter(({ holds }) => holds !== 'skip')
    .flatMap(remarksIn)
    .flatMap((text) => text.match(CLOCK_RANGE) ?? [])
  return whenOfEach([...new Set(ranges)])
    .flatMap((when) => (when && !when.day && when.to! > when.from! ? when : []))
    .sort((first, second) => first.from! - second.from!)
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
  const remarks = used.flatMap(remarksIn)
  draft.statedRatio = remarks.map(ratioIn).find(Boolean)
  calendar.length = remarks.map((text) => Number(LENGTH.exec(text)?.[1])).find(Boolean)
  const stated = statedHours(used)
  if (stated.length) calendar.hours = stated.map(({ from, to }) => [clockText(from!), clockText(to!)])
  const hours = used.flatMap(hoursIn)
  if (job.name !== 'workshops' || calendar.periods.length || calendar.starts.length || !hours.length) return
  const reader = new DateReader([], context)
  const days = remarks.flatMap((text) => clausesIn(text, reader)).flatMap(({ whens }) => whens)
  const { day = 'Mon' } = days.find((when) => when.day && timeKindOf(when.day) === 'dated') ?? {}
  calendar.periods = mergedSpans(hours.map((when): Span => spanOf({ ...when, day })!))
}
