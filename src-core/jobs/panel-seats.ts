// Who sits on each panel: those who are named, and how many more.
import { detailOf } from '../problem/model'
import { nameKey } from '../problem/names'
import { detailReference } from '../rules/references'
import type { Condition, Rule } from '../rules/rule'
import { speaksOf } from '../sheets/jobs/vocabulary'
import { lacks, withoutCapacity, worded } from './common-questions'
import { addColumnRule, addRule, columnsMeaning, commonest, hasRule, setDetail, textsOf } from './draft'
import type { DraftMember, JobDraft } from './draft'
import type { ChoiceQuestion, NumberQuestion, YesNoQuestion } from './job'
import { ROOM } from './words'

/** Where the columns do not name one person each, the rule reads these two instead. */
const [ATTENDING, ATTENDING_COUNT] = ['Must attend', 'Number who must attend']

const staffColumns = ({ lists }: JobDraft): string[] => columnsMeaning(lists[1], 'staff')

const attending = (draft: JobDraft, candidate: DraftMember): string[] =>
  textsOf(candidate, staffColumns(draft))

export const isChosen = (draft: JobDraft): boolean =>
  draft.lists[1].members.some((candidate) => candidate.capacity! > attending(draft, candidate).length) ||
  !draft.lists[1].members.length

/** A panel grows and shrinks with the number of people who are named for it. */
export function resizePanels(draft: JobDraft): void {
  if (columnsMeaning(draft.lists[1], 'need').length) return
  draft.base?.lists[1].members.forEach((before, position) => {
    const candidate = draft.lists[1].members[position]
    const growth = attending(draft, candidate).length - attending(draft, before).length
    // Where nobody was named before, those who are now take seats that were there already.
    if (attending(draft, before).length) candidate.capacity = Math.max(1, before.capacity + growth)
    else candidate.capacity = Math.max(before.capacity, growth)
  })
}

export function someoneWho(condition: Condition, least: number | string = 1): Rule {
  return { rule: 'limit', each: ['b'], where: [condition], least, ifUsed: true }
}

/** Columns such as "Examiner 2" in which nobody is named yet. */
const emptyColumns = (draft: JobDraft): string[] =>
  staffColumns(draft).filter(
    (column) =>
      speaksOf(column, 'panellists') &&
      draft.lists[1].members.every((one) => detailOf(one, column) === undefined),
  )

export const extraQuestion: NumberQuestion = {
  kind: 'number',
  id: 'more',
  least: 0,
  fillsIn: true,
  text: (draft) =>
    staffColumns(draft).length
      ? `How many more examiners are to be chosen, besides ${staffColumns(draft).length > 1 ? 'those named' : `the "${staffColumns(draft)[0]}"`}?`
      : 'How many people sit on each panel?',
  isAsked: (draft) => lacks(draft, 1, withoutCapacity(draft, 1)),
  guess(draft) {
    const { members } = draft.lists[1]
    const usual = commonest(
      members.map((one) =>
        one.capacity === undefined ? undefined : one.capacity - attending(draft, one).length,
      ),
    )
    if (usual !== undefined && usual >= 0 && usual < Infinity) return usual
    // One person is no panel yet.
    const named = members.length
      ? Math.max(...members.map((one) => attending(draft, one).length))
      : staffColumns(draft).length
    return Math.max(0, 2 - named, members.length ? emptyColumns(draft).length : 0)
  },
  apply(draft, more) {
    for (const candidate of withoutCapacity(draft, 1))
      candidate.capacity = Math.max(
        1,
        attending(draft, candidate).length + Math.max(more!, draft.openSeats.get(candidate) ?? 0),
      )
    if (!draft.base) draft.lists[1].defaultCapacity = Math.max(1, staffColumns(draft).length + more!)
  },
}

const SAYS_BARRED = /\bnot (?:to be |to sit )?on (?:the )?panel|(?:must|may|can) ?not\b/i

const barring = (column: string): Rule => ({
  rule: 'fit',
  where: [{ left: 'a', is: 'different', right: detailReference(1, column) }],
})

/** In many departments, a supervisor may not examine her own student. */
export const barredQuestion: ChoiceQuestion = {
  kind: 'choice',
  id: 'barred',
  text: worded('Must any of those who are named beside a {b} stay off the panel?'),
  hint: 'The others must attend.',
  takesSeveral: true,
  fillsIn: true,
  options: (draft) => staffColumns(draft).filter((column) => !emptyColumns(draft).includes(column)),
  isAsked: (draft) =>
    draft.lists[1].members.length > 0 &&
    barredQuestion.options(draft).length > 0 &&
    (!draft.base || barredQuestion.guess(draft).length > 0),
  guess: (draft) =>
    staffColumns(draft).filter(
      (column) => hasRule(draft, barring(column)) || (!draft.base && SAYS_BARRED.test(column)),
    ),
  apply(draft, columns) {
    for (const column of columns) {
      draft.lists[1].columns.set(column, 'detail')
      addRule(draft, barring(column))
    }
  },
}

/** Without any staff, the candidates can still be given their times. */
export const unnamedPanelsQuestion: YesNoQuestion = {
  kind: 'yes-no',
  id: 'unnamed-panels',
  text: 'No sheet names any staff, so each room has one panel that is always there',
  hint: 'Otherwise, type the staff in afterwards.',
  isAsked: ({ lists: [staff, candidates] }) =>
    !staff.members.length && candidates.members.length > 0 && !columnsMeaning(candidates, 'need').length,
  guess: () => true,
  apply({ lists: [staff, candidates, sittings], fits }, isWanted) {
    if (!isWanted) return
    const roomOf = (sitting: DraftMember): string => textsOf(sitting, [ROOM])[0] ?? ''
    const rooms = [...new Set(sittings.members.map(roomOf))]
    staff.members = rooms.map((room) => ({ name: room ? `Panel in ${room}` : 'The panel' }))
    for (const candidate of candidates.members) candidate.capacity = 1
    candidates.defaultCapacity = 1
    const scoreAt = (row: number, column: number): number =>
      Number(rooms[row] === roomOf(sittings.members[column]))
    fits.push({ lists: [0, 2], rows: staff.members, columns: sittings.members, scoreAt, effect: 'allow' })
  },
}

/** Those who are named must attend. A panel that is named in full has ticks for nobody else. */
export function requireAttendance(draft: JobDraft): void {
  const [staff, candidates] = draft.lists
  const columns = staffColumns(draft)
  if (!columns.length) return
  const keys = staff.members.map(({ name }) => nameKey(name))
  const rows = candidates.members.filter(({ isRead }) => isRead)
  const named = rows.map((one) => new Set(attending(draft, one).map(nameKey)))
  const scoreAt = (row: number, column: number): number => Number(named[row].has(keys[column]))
  const effect = isChosen(draft) ? 'add' : 'only'
  draft.fits.push({ lists: [1, 0], rows, columns: staff.members, scoreAt, effect })
  if (!isChosen(draft)) return
  const namesOne = (column: string): boolean =>
    candidates.members.every((one) => textsOf(one, [column]).length === 1)
  const isNamed = (column: string): Condition => ({
    left: 'a',
    is: 'same',
    right: detailReference(1, column),
  })
  if (columns.every(namesOne) && !candidates.columns.has(ATTENDING)) {
    for (const column of columns) addColumnRule(draft, 1, column, someoneWho(isNamed(column)))
    return
  }
  const isReplaced = (rule: Rule): boolean =>
    rule.rule === 'limit' &&
    columns.some(
      (column) => rule.where?.[0]?.right === detailReference(1, column) && rule.where[0].is === 'same',
    )
  draft.rules = draft.rules.filter((rule) => !isReplaced(rule))
  candidates.columns.set(ATTENDING, 'detail').set(ATTENDING_COUNT, 'detail')
  for (const candidate of candidates.members) {
    const names = attending(draft, candidate)
    setDetail(candidate, ATTENDING, names.length ? names : undefined)
    setDetail(candidate, ATTENDING_COUNT, names.length)
  }
  addColumnRule(draft, 1, ATTENDING, someoneWho(isNamed(ATTENDING), detailReference(1, ATTENDING_COUNT)))
}
