// Where several columns seem to say one thing, the likeliest keeps that meaning and the others become details.
import type { Meaning } from '../../../jobs/draft'
import type { TableColumn } from '../survey/table-column'
import { speaksOf } from '../vocabulary'
import { columnsFor } from './meanings'
import type { Meanings } from './meanings'

/** Of these a sheet has one at most. */
const SINGLE: Meaning[] = [
  'end',
  'length',
  'room',
  'need',
  'least',
  'most',
  'seats',
  'hours',
  'least-hours',
  'share',
  'active',
  'subject',
]

/** The columns of `posts` and `rooms` are meant to be several. */
export function keepOneOfEach(meanings: Meanings, posts: TableColumn[], rooms: TableColumn[]): void {
  const hours = columnsFor(meanings, 'hours')
  const limit = hours.find(({ heading }) => speaksOf(heading, 'most'))
  for (const column of hours) if (limit && column !== limit) meanings.set(column, 'detail')
  // A supervisor's limit counts students, even where another counts projects.
  const most = columnsFor(meanings, 'most')
  const counting = most.find(({ heading }) => speaksOf(heading, 'students'))
  for (const column of most) if (counting && column !== counting) meanings.set(column, 'detail')
  const inBuilding = columnsFor(meanings, 'room').find(({ heading }) => !speaksOf(heading, 'building'))
  for (const column of columnsFor(meanings, 'room'))
    if (inBuilding && speaksOf(column.heading, 'building') && !rooms.includes(column))
      meanings.set(column, 'detail')
  // A second end is the hour beside an end's day.
  const [end, ...more] = columnsFor(meanings, 'end')
  for (const other of more)
    if (!end.times?.[0][0].day === !other.times?.[0][0].day) meanings.set(other, 'detail')
  for (const meaning of SINGLE)
    for (const column of columnsFor(meanings, meaning).slice(meaning === 'end' ? 2 : 1))
      if (!posts.includes(column) && !rooms.includes(column)) meanings.set(column, 'detail')
}
