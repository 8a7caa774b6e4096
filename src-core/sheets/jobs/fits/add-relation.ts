// Adds one relation to a job's draft: as absences, as subjects, or as cells of a table.
import { distinctNames, setDetail, textsOf } from '../../../jobs/draft'
import type { DraftMember } from '../../../jobs/draft'
import type { Span } from '../../../problem/model'
import { counted } from '../../../text/wording'
import { absenceOf } from '../../dates/when'
import type { NamedRelation, NamedSide } from '../../import/relations'
import { offerSlots, slotLength } from '../availability/calendar'
import { halfDayReader } from '../availability/half-days'
import type { Reading } from '../reading'
import type { SideTie } from './tie-sides'

function addAvailability(
  people: DraftMember[][],
  side: NamedSide,
  scoreAt: (person: number, time: number) => number,
  relation: NamedRelation,
  reading: Reading,
): void {
  const whens = side.meetings ?? side.whens.map((when) => (when ? [when] : []))
  const length = slotLength(whens.flat())
  const inSession = halfDayReader(reading)
  const spans = whens.map((some) => some.flatMap((when) => absenceOf(inSession(when), length)))
  const hasScores = relation.scores.some((score) => score > 1)
  // Those who only list their free times are away at all others.
  const asked = relation.isGrid || relation.isInverted ? spans.flat() : undefined
  if (!relation.isInverted || relation.isGrid) offerSlots(reading.draft, whens.flat())
  people.forEach((members, person) => {
    const free = spans.flatMap((some, time) => (scoreAt(person, time) ? some : []))
    const preferred = hasScores
      ? spans.flatMap((some, time) => some.map((span): [Span, number] => [span, scoreAt(person, time)]))
      : undefined
    const isOpen = relation.rowsOpenToAll.includes(person) && !asked
    const said =
      relation.isInverted && !relation.isGrid
        ? { away: spans.flatMap((some, time) => (scoreAt(person, time) ? [] : some)) }
        : isOpen
          ? { away: [] }
          : { away: [], free, asked, preferred }
    for (const member of members) reading.availability.push({ member, ...said })
  })
}

/** One examiner who knows the subject is enough for a panel, so the table becomes the examiners' subjects. */
function addSubjects(
  staff: DraftMember[][],
  subjects: string[],
  scoreAt: (person: number, subject: number) => number,
  column: string,
  { draft }: Reading,
): void {
  draft.lists[1].columns.set(column, 'subject')
  draft.lists[0].columns.set(column, 'subject')
  staff.forEach((members, person) => {
    const known = subjects.filter((_, subject) => scoreAt(person, subject))
    for (const member of members)
      if (known.length) setDetail(member, column, distinctNames([...textsOf(member, [column]), ...known]))
  })
}

/** Returns what the relation gave, such as "212 allowed pairs". */
export function addRelation(
  relation: NamedRelation,
  ties: SideTie[],
  members: DraftMember[][][],
  reading: Reading,
): string {
  const { draft, job } = reading
  const sides = [relation.rows, relation.columns]
  const width = relation.columns.names.length
  const scoreFrom =
    (side: number) =>
    (own: number, other: number): number =>
      relation.scores[side ? other * width + own : own * width + other]
  const marked = relation.scores.reduce(
    (count, score) => count + Number(score > 0 !== relation.isInverted),
    0,
  )
  const [first, second] = ties
  if (first.kind === 'times' || second.kind === 'times') {
    const side = first.kind === 'times' ? 1 : 0
    addAvailability(members[side], sides[1 - side], scoreFrom(side), relation, reading)
    return counted(marked, relation.isInverted ? 'absence' : 'free time')
  }
  const category = ties.findIndex((tie) => tie.kind === 'category' && tie.list === 1)
  const tie = ties[category]
  if (
    job.name === 'panels' &&
    tie?.kind === 'category' &&
    !relation.isInverted &&
    first.list + second.list === 1
  ) {
    addSubjects(members[1 - category], sides[category].names, scoreFrom(1 - category), tie.column, reading)
    return counted(marked, 'subject of an examiner', 'subjects of examiners')
  }
  const [rows, named] = members.map((groups) =>
    groups.flatMap((group, position) => group.map((member) => ({ member, position }))),
  )
  const isNamed = new Set(named.map(({ member }) => member))
  // A list of partners settles all the others too, where a grid speaks only of its own columns.
  const others =
    relation.isGrid || relation.isInverted
      ? []
      : draft.lists[second.list].members.filter((member) => !isNamed.has(member))
  const openToAll = new Set(relation.rowsOpenToAll)
  draft.fits.push({
    lists: [first.list, second.list],
    rows: rows.map(({ member }) => member),
    columns: [...named.map(({ member }) => member), ...others],
    scoreAt: (row, column) =>
      column < named.length
        ? scoreFrom(0)(rows[row].position, named[column].position)
        : Number(openToAll.has(rows[row].position)),
    refusesAt: (row, column) =>
      column < named.length && relation.refusals[rows[row].position * width + named[column].position] > 0,
    effect: relation.isInverted ? 'forbid' : 'allow',
  })
  return counted(marked, relation.isInverted ? 'forbidden pair' : 'allowed pair')
}
