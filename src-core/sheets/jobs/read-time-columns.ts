// Reads from and until when people can come, and which times they prefer.
import type { Span } from '../../problem/model'
import { DAY_MINUTES, timeKindOf } from '../../problem/time'
import { readCellValue } from '../cell-meaning'
import { DateReader } from '../dates/date-reader'
import { absenceOf, spanOf } from '../dates/when'
import type { When } from '../dates/when'
import { columnsFor } from './meanings'
import type { OpenSheet, Reading } from './reading'
import { says } from './vocabulary'

const [FIRST_DAY, LAST_DAY] = ['2000-01-01', '2099-12-31']

/** The time before someone can come, or after. An hour holds for every day. */
function outside(when: When, meaning: 'from' | 'until'): Span[] {
  const span = spanOf(when, 1)
  if (!when.day)
    return when.from
      ? absenceOf(meaning === 'from' ? { from: 0, to: when.from } : { from: when.from, to: DAY_MINUTES })
      : []
  if (!span || timeKindOf(span[0]) === 'weekly') return []
  const last = when.from === undefined ? span[1] : span[0]
  return [meaning === 'from' ? [`${FIRST_DAY}T00:00`, span[0]] : [last, `${LAST_DAY}T00:00`]]
}

export function readTimeColumns(
  { view, meanings, unread, body, members = [] }: OpenSheet,
  reading: Reading,
): void {
  for (const column of columnsFor(meanings, 'from', 'until', 'preferred')) {
    const [{ index }, meaning] = [column, meanings.get(column)]
    const reader = new DateReader(
      body.map((row) => view.dateText(row, index)),
      reading.context,
    )
    for (const [row, member] of members) {
      const text = view.dateText(row, index)
      if (readCellValue(text) === 0 || says(text, 'always')) continue
      const whens = meaning === 'preferred' ? reader.list(text) : [reader.across('', text) ?? []].flat()
      if (!whens?.length) unread.push({ cell: [row, index], expected: 'a day or a time' })
      else if (meaning === 'from' || meaning === 'until')
        reading.availability.push({ member, away: [], outside: outside(whens[0], meaning) })
      else {
        const preferred = whens.flatMap((when) => absenceOf(when)).map((span): [Span, number] => [span, 2])
        reading.availability.push({ member, away: [], preferred })
      }
    }
  }
}
