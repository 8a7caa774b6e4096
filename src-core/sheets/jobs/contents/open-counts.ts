// Where no heading gives a count that the job needs, any unused column of small numbers may, so the user is asked.
import type { Meaning } from '../../../jobs/draft'
import type { Job } from '../../../jobs/job'
import { JOB_WORDS } from '../../../jobs/words'
import { quoted } from '../../../text/wording'
import { readNumber } from '../../cell-meaning'
import { isTotalHeading } from '../../import/headings'
import { shareOf } from '../../import/view'
import { columnName } from '../../read/sheet'
import { columnsFor, countsStaffInRoom, has, isSetByUser, roomColumns } from '../columns/meanings'
import { LARGEST_STAFF } from '../columns/number-meanings'
import type { TableColumn } from '../survey/table-column'
import { choice } from '../sheet-question'
import type { Option } from '../sheet-question'
import type { JobSheet } from '../survey/surveyed-sheet'
import type { SheetChoices } from '../types'
import { says, speaksOf, speaksOnlyOf } from '../vocabulary'
import { countsPlacesByPair } from './job-columns'

interface Count {
  /** The question's. */
  id: string
  meaning: Meaning
  /** Any of these gives the count already. */
  given: Meaning[]
  largest: number
  asks: string
  /** Whether a heading makes the column our guess. */
  isLikely(heading: string): boolean
}

const [MOST_OFFERED, NEARLY_ALL] = [4, 0.8]
const COUNT = /^(\d{1,3})(?: ?(?:[-–]|to) ?\d{1,2})?$/

const NEED: Count = {
  id: 'need',
  meaning: 'need',
  given: ['need', 'least', 'most', 'placed'],
  largest: LARGEST_STAFF,
  asks: 'how many people each needs',
  isLikely: (heading) =>
    says(heading, 'parts') ||
    (speaksOnlyOf(heading, 'parts', 'code') && speaksOf(heading, 'parts')) ||
    speaksOnlyOf(heading, 'people', 'need') ||
    (speaksOf(heading, 'people') && speaksOnlyOf(heading, 'people', 'day', 'session')),
}

const PLACES: Count = {
  id: 'places',
  meaning: 'most',
  given: ['most', 'seats'],
  largest: 999,
  asks: 'the most that each takes',
  isLikely: (heading) =>
    speaksOf(heading, 'seats') || (speaksOf(heading, 'students', 'people', 'parts') && /s\b/i.test(heading)),
}

const LOAD: Count = {
  id: 'load',
  meaning: 'most',
  given: ['most', 'hours'],
  largest: 99,
  asks: 'how many each may have',
  isLikely: (heading) =>
    speaksOf(heading, 'duties') && !speaksOf(heading, 'done', 'period', 'hours', 'rest', 'least'),
}

/** Whether a column beside someone's name is likely to count the duties that she owes. */
export const countsDuties = ({ heading, numbers }: TableColumn): boolean =>
  !!numbers && LOAD.isLikely(heading) && !isTotalHeading(heading) && !/total|count/i.test(heading)

function countOf({ holds }: JobSheet, { name, focus }: Job): Count | null {
  const isStaffed = JOB_WORDS[name].timed === 1
  if (holds === 'rooms') return isStaffed ? { ...NEED, given: ['need'] } : null
  if (holds === 0) return focus === 1 ? LOAD : null
  if (holds === 2) return name === 'projects' ? PLACES : null
  if (holds !== 1 || name === 'panels') return null
  if (!isStaffed) return name === 'workshops' ? { ...PLACES, meaning: 'seats' } : PLACES
  return name === 'shifts'
    ? { ...NEED, isLikely: (heading) => NEED.isLikely(heading) || speaksOnlyOf(heading, 'capacity') }
    : NEED
}

/** A heading that names some other quantity, or numbers that only tell the rows apart, make no candidate. */
function mayCount(column: TableColumn, count: Count): boolean {
  const { heading, texts, fullness, headingPart, headingTime } = column
  const counts = texts.map((text) => Number(COUNT.exec(String(readNumber(text) ?? text))?.[1] ?? NaN))
  if (!texts.length || headingPart || headingTime || !counts.every((one) => one <= count.largest))
    return false
  if (/\b(?:id|code)\b/i.test(heading.replaceAll('_', ' '))) return false
  const steps = counts.slice(1).map((one, at) => one - counts[at])
  if (steps.length > 2 && shareOf(steps, (step) => step === 1) > NEARLY_ALL) return false
  return (
    count.isLikely(heading) ||
    (fullness > 0.5 &&
      counts.some((one) => one > 1) &&
      !speaksOf(heading, 'year', 'score', 'length', 'hours', 'date', 'week', 'done', 'role') &&
      !speaksOnlyOf(heading, 'session', 'code') &&
      !speaksOf(
        heading,
        'students',
        'sitters',
        'least',
        'rest',
        'period',
        'otherNumbers',
        'building',
        'favourite',
        'placed',
      ))
  )
}

export function askForCount(sheet: JobSheet, job: Job): void {
  const count = countOf(sheet, job)
  if (
    !count ||
    has(sheet, ...count.given) ||
    countsPlacesByPair(sheet) ||
    roomColumns(sheet).some(countsStaffInRoom)
  )
    return
  const isOpen = (column: TableColumn): boolean =>
    !isSetByUser(sheet, column) &&
    mayCount(column, count) &&
    (sheet.meanings.get(column) !== 'code' || count.isLikely(column.heading))
  const open = columnsFor(
    sheet.meanings,
    'detail',
    'code',
    ...(sheet.holds === 'rooms' ? ['ignore' as const] : []),
  )
  const [likely, others] = [true, false].map((isLikely) =>
    open.filter((column) => isOpen(column) && count.isLikely(column.heading) === isLikely),
  )
  // More would be a table of some other kind.
  const offered = [...likely, ...(others.length > MOST_OFFERED ? [] : others)].slice(0, MOST_OFFERED)
  if (!offered.length) return
  const taking = (chosen?: TableColumn): SheetChoices => ({
    columns: Object.fromEntries(offered.map((one) => [one.index, one === chosen ? count.meaning : 'detail'])),
  })
  const called = ({ heading, index }: TableColumn): string =>
    heading ? quoted(heading) : `column ${columnName(index)}`
  if (likely.length) sheet.meanings.set(offered[0], count.meaning)
  const [first, second] = offered
  sheet.questions.push(
    choice(
      count.id,
      second ? `Does one of these columns say ${count.asks}?` : `Does ${called(first)} say ${count.asks}?`,
      [
        ...offered.map((one): Option =>
          second ? [columnName(one.index), called(one), taking(one)] : ['yes', 'Yes', taking(one)],
        ),
        ['no', second ? 'No, they are only details' : 'No, it is only a detail', taking()],
      ],
      likely.length ? 0 : offered.length,
    ),
  )
}
