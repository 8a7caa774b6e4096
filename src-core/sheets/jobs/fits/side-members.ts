// The members for which the names along one side of a table stand.
import { setDetail } from '../../../jobs/draft'
import type { DraftMember } from '../../../jobs/draft'
import { endAfter } from '../../../jobs/sittings'
import { JOB_WORDS } from '../../../jobs/words'
import type { ListIndex } from '../../../problem/model'
import { nameKey } from '../../../problem/names'
import { inSentence, joinNames, quoted } from '../../../text/wording'
import { spanOf } from '../../dates/when'
import { isNoun, labelKey } from '../../import/headings'
import type { NamedSide, SheetRelations } from '../../import/relations'
import { slotLength } from '../availability/calendar'
import type { OpenSheet, Reading } from '../reading'
import { ask } from '../sheet-question'
import type { SideTie } from './tie-sides'
import { speaksOf } from '../vocabulary'

/** The members that each name stands for. Where the job's things have no sheet of their own, the times are the things. */
export function membersOf(
  side: NamedSide,
  tie: SideTie & { list: ListIndex },
  reading: Reading,
  isClosed: boolean,
): DraftMember[][] {
  const { draft, index, job } = reading
  if (tie.kind === 'category') return side.names.map((name) => tie.members.get(nameKey(name)) ?? [])
  const list = draft.lists[tie.list]
  const isFree =
    !list.members.length &&
    !draft.base &&
    !draft.lists.some(({ name }) => labelKey(name) === labelKey(side.label))
  // The corner of a poll may speak of the times across it.
  const isOfOthers = tie.list === 0 && speaksOf(side.label, 'date', 'start', 'rounds')
  if (isFree && !isOfOthers && isNoun(side.label) && !side.whens.some(Boolean)) list.name = side.label
  // Starts that follow closely on each other are slots, each until the next.
  const gap = slotLength(side.whens.filter((when) => when !== null))
  const step = gap < 60 && job.name === 'shifts' ? gap : undefined
  return side.names.map((name, position) => {
    // "Do you have a car?" among questions about times is no shift.
    const isOther = name.endsWith('?') && !side.whens[position] && side.whens.some(Boolean)
    const members = isClosed || isOther ? index.find(tie.list, name) : index.findOrAdd(tie.list, name)
    const when = side.whens[position]
    const span = JOB_WORDS[job.name].timed === tie.list ? spanOf(when) : null
    for (const member of members) {
      const capacity = side.capacities.get(position)
      if (capacity !== undefined && job.name === 'workshops' && tie.list === 1) {
        setDetail(member, 'Seats', capacity)
        list.columns.set('Seats', 'seats')
      } else if (capacity !== undefined) member.capacity = capacity
      if (!span || member.start) continue
      member.start = span[0]
      if (when!.from === undefined || when!.to !== undefined) member.end = span[1]
      else if (step) member.end = endAfter(span[0], step)
    }
    return members
  })
}

/** Nobody should be given a project that does not exist. A misspelt choice is kept, so that it can be merged. */
export function leavesOutUnlisted(
  sheet: OpenSheet,
  { sides, report }: SheetRelations,
  side: number,
  tie: SideTie,
  { job, listed, index, draft }: Reading,
): boolean {
  if (job.name === 'panels' || tie.kind !== 'list' || tie.list !== 1 || !listed.has(1)) return false
  const unlisted = sides[side].names.filter((name) => !index.find(1, name).length)
  if (!unlisted.length) return false
  const answer = ask(
    { choices: sheet.choices, questions: report.questions },
    'unlisted-names',
    `The sheet of the ${inSentence(draft.lists[1].name)} lacks ${joinNames(unlisted.map(quoted), 4)}. Should such names be added?`,
    { add: 'Yes, add them', out: 'No, leave them out' },
    // A shift that only a wish names has neither a time nor a need.
    (job.focus === 1 && !draft.base && report.shape !== 'grid') ||
      (report.shape === 'grid' && unlisted.length > 2 && unlisted.length * 2 < sides[side].names.length)
      ? 'out'
      : 'add',
  )
  return answer === 'out'
}
