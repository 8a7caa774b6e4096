// Where a bid is on a duty at a time, the duty and its time are one shift.
import { textsOf } from '../../../jobs/draft'
import type { DraftMember } from '../../../jobs/draft'
import { MAX_MEMBERS, MAX_NAME_LENGTH } from '../../../problem/model'
import { nameKey } from '../../../problem/names'
import { intervalOf, overlaps } from '../../../problem/time'
import { absenceOf, datedSpans, spanOf } from '../../dates/when'
import type { When } from '../../dates/when'
import { whenOfEach } from '../../import/times'
import type { Sheet } from '../../read/sheet'
import { bidsIn } from '../columns/bids'
import { columnsFor } from '../columns/meanings'
import type { OpenSheet, Reading } from '../reading'
import type { TableColumn } from '../survey/table-column'
import { intervalIn } from '../availability/spans'

function isAt(member: DraftMember, when: When): boolean {
  const interval = intervalOf(member)
  if (!interval) return false
  const spans = absenceOf(when, 1)
  const isDated = /^\d/.test(member.start!)
  return (isDated ? datedSpans(spans, [member.start!, member.end!]) : spans).some((span) =>
    overlaps(intervalIn(span), interval),
  )
}

/** The listed shifts that have all the labels, as a name or a detail, at that time. */
function shiftsFor(labels: string[], when: When | null, { draft, index }: Reading): DraftMember[] {
  const { members, columns } = draft.lists[1]
  const named = labels.map((label) => index.findExactly(1, label))
  const bears = (member: DraftMember, label: string, at: number): boolean =>
    named[at].includes(member) ||
    textsOf(member, [...columns.keys()]).some((text) => nameKey(text) === nameKey(label))
  return members.filter(
    (member) => labels.every((label, at) => bears(member, label, at)) && (!when || isAt(member, when)),
  )
}

/** A duty that is listed without its shifts becomes one member for each shift that someone bids on. */
function divide(duty: DraftMember, name: string, divided: Set<DraftMember>, { index }: Reading): void {
  if (divided.has(duty)) Object.assign(index.add(1, name), { ...duty, name })
  else index.alias(1, (duty.name = name), duty)
  divided.add(duty)
}

/** The same bids as pairs of a person and a shift. Null for a sheet that has no more than such pairs. */
export function bidsAsPairs(sheet: OpenSheet, reading: Reading): Sheet | null {
  const { view, body, meanings } = sheet
  const { index, listed, context, draft, job } = reading
  const bids = job.focus === 1 ? bidsIn(sheet) : null
  if (!bids || bids.targets.length < 2) return null
  const dated = columnsFor(meanings, 'date', 'start', 'end')
  // "Night" may be what another sheet calls its shifts, whatever their hours.
  const isNamed = ({ texts }: TableColumn): boolean =>
    texts.every((text) => index.findExactly(1, text).length)
  const timed = bids.targets.filter((column) => dated.includes(column) && !isNamed(column))
  const timeTexts = body.map((row) =>
    timed
      .map((column) => `${meanings.get(column) === 'end' ? '- ' : ''}${view.dateText(row, column.index)}`)
      .join(' '),
  )
  const whens = whenOfEach(timeTexts, context)
  const shifts = new Map<string, string[]>()
  const divided = new Set<DraftMember>()
  const namesFor = (labels: string[], at: number): string[] => {
    const when = whens[at]
    const found = listed.has(1) ? shiftsFor(labels, when, reading) : []
    if (found.length) return found.map(({ name }) => name)
    const name = [...labels, timeTexts[at]].filter(Boolean).join(', ').slice(0, MAX_NAME_LENGTH)
    const [duty] =
      listed.has(1) && !when && !draft.base ? labels.flatMap((label) => index.findExactly(1, label)) : []
    if (duty && !duty.start) divide(duty, name, divided, reading)
    const span = spanOf(when)
    if (span && !listed.has(1) && !index.named(1, name) && draft.lists[1].members.length < MAX_MEMBERS) {
      const hasEnd = when!.from === undefined || when!.to !== undefined
      Object.assign(index.add(1, name), { start: span[0], end: hasEnd ? span[1] : undefined })
    }
    return [name]
  }
  const rows = body.flatMap((row, at) => {
    const labels = bids.targets.flatMap((one) => (timed.includes(one) ? [] : view.cell(row, one.index) || []))
    const key = String([...labels, timeTexts[at]])
    const names = shifts.get(key) ?? shifts.set(key, namesFor(labels, at)).get(key)!
    return names.map((name) => [view.cell(row, bids.person.index), name, view.cell(row, bids.bid.index)])
  })
  const headings = [bids.person.heading, 'Shift', bids.bid.heading]
  return { ...view.sheet, facts: undefined, rows: [headings, ...rows] }
}
