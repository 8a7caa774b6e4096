import { detailOf } from '../problem/model'
import { countedIn, nameKey } from '../problem/names'
import { detailReference } from '../rules/references'
import type { Condition, Rule } from '../rules/rule'
import { speaksOf } from '../sheets/jobs/vocabulary'
import { counted, formatNumber } from '../text/wording'
import { daysQuestion, hoursQuestion, roomsQuestion, sittingLengthQuestion } from './calendar-questions'
import {
  addPeriodLimits,
  haveSubjects,
  lacks,
  limitQuestion,
  perDayQuestion,
  roleQuestion,
  waitingQuestion,
  withoutCapacity,
  worded,
} from './common-questions'
import {
  addColumnRule,
  addRule,
  columnsMeaning,
  commonest,
  distinctNames,
  referenceTo,
  setDetail,
  textsOf,
} from './draft'
import type { DraftMember, JobDraft } from './draft'
import {
  AVAILABILITY,
  AVOIDS,
  CODE,
  PERIOD_LIMITS,
  PLACE,
  SHARE,
  TIMES,
  fitsField,
  nameField,
} from './fields'
import { onDays } from './fixed-times'
import type { Job, NumberQuestion, YesNoQuestion } from './job'
import { addLengthRules, panelLengthQuestion } from './panel-lengths'
import { endAfter } from './sittings'
import { ROOM } from './words'

/** Where the columns do not name one person each, the rule reads these two instead. */
const [ATTENDING, ATTENDING_COUNT] = ['Must attend', 'Number who must attend']

const staffColumns = ({ lists }: JobDraft): string[] => columnsMeaning(lists[1], 'staff')
const attending = (draft: JobDraft, candidate: DraftMember): string[] =>
  textsOf(candidate, staffColumns(draft))
const isChosen = (draft: JobDraft): boolean =>
  draft.lists[1].members.some((candidate) => candidate.capacity! > attending(draft, candidate).length) ||
  !draft.lists[1].members.length

/** A panel grows and shrinks with the number of people who are named for it. */
function resizePanels(draft: JobDraft): void {
  if (columnsMeaning(draft.lists[1], 'need').length) return
  draft.base?.lists[1].members.forEach((before, position) => {
    const candidate = draft.lists[1].members[position]
    const growth = attending(draft, candidate).length - attending(draft, before).length
    // Where nobody was named before, those who are now take seats that were there already.
    if (attending(draft, before).length) candidate.capacity = Math.max(1, before.capacity + growth)
    else candidate.capacity = Math.max(before.capacity, growth)
  })
}

function someoneWho(condition: Condition, least: number | string = 1): Rule {
  return { rule: 'limit', each: ['b'], where: [condition], least, ifUsed: true }
}

const rolesQuestion = roleQuestion('Which roles must each panel have?', true)

/** Columns such as "Examiner 2" in which nobody is named yet. */
const emptyColumns = (draft: JobDraft): string[] =>
  staffColumns(draft).filter(
    (column) =>
      speaksOf(column, 'panellists') &&
      draft.lists[1].members.every((one) => detailOf(one, column) === undefined),
  )

const extraQuestion: NumberQuestion = {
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
      candidate.capacity = Math.max(1, attending(draft, candidate).length + more!)
    if (!draft.base) draft.lists[1].defaultCapacity = Math.max(1, staffColumns(draft).length + more!)
  },
}

/** Without any staff, the candidates can still be given their times. */
const unnamedPanelsQuestion: YesNoQuestion = {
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
function requireAttendance(draft: JobDraft): void {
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

/** A panel meets whole and at one sitting, a sitting has one panel, and nobody is at two at once. */
function addPanelRules(draft: JobDraft): void {
  const isTimed = draft.lists[2].members.every(({ start }) => start)
  draft.rules.unshift(
    { rule: 'team', list: 'b', same: 'c' },
    { rule: 'limit', each: ['c'], measure: 'different', of: 'b', most: 1 },
    ...(isTimed ? [{ rule: 'no-overlap' as const, each: ['a'] }] : []),
  )
}

export const panels: Job = {
  name: 'panels',
  focus: 1,
  lists: [
    {
      name: 'Staff',
      singular: 'staff member',
      fields: [
        nameField('examiner', 'Dr Lind'),
        ...AVAILABILITY,
        { meaning: 'role', question: 'Which roles can they take?', heading: 'Role', example: 'Chair' },
        { meaning: 'subject', question: 'What are their subjects?' },
        {
          meaning: 'most',
          question: 'How many panels at most?',
          heading: 'Most panels',
          example: '8, or nothing for no limit',
        },
        ...PERIOD_LIMITS,
        ...[AVOIDS, SHARE, CODE, fitsField('Which times or candidates suit them?')],
      ],
    },
    {
      name: 'Candidates',
      singular: 'candidate',
      fields: [
        nameField('candidate', 'Sam Okoro'),
        { meaning: 'staff', question: 'Who must attend?', heading: 'Supervisor', example: 'Dr Lind' },
        { meaning: 'subject', question: 'What is the subject?' },
        { meaning: 'need', question: 'How large is the panel?' },
        { meaning: 'length', question: 'How long does it take?' },
        ...[...AVAILABILITY, CODE, fitsField('Which times or examiners suit them?')],
      ],
    },
    {
      name: 'Sittings',
      singular: 'sitting',
      fields: [
        ...[...TIMES, PLACE].map((field) => ({ ...field, heading: undefined })),
        { meaning: 'name', question: 'Does it have a name?' },
        CODE,
      ],
    },
  ],
  questions: [
    ...[daysQuestion, hoursQuestion, panelLengthQuestion, roomsQuestion],
    {
      ...sittingLengthQuestion,
      kind: 'number',
      isAsked: ({ lists }) => lists[2].members.some(({ start, end }) => start && !end),
      apply({ lists }, minutes) {
        for (const sitting of lists[2].members)
          if (sitting.start) sitting.end ??= endAfter(sitting.start, minutes!)
      },
    },
    unnamedPanelsQuestion,
    extraQuestion,
    { ...rolesQuestion, isAsked: (draft) => isChosen(draft) && rolesQuestion.isAsked!(draft) },
    {
      kind: 'yes-no',
      id: 'same-subject',
      text: worded("Someone on each panel knows the {b}'s subject"),
      isAsked: (draft) => haveSubjects(draft) && isChosen(draft),
      guess: () => true,
      apply(draft, isWanted) {
        const [left, right] = [referenceTo(draft, 0, 'subject')!, referenceTo(draft, 1, 'subject')]
        if (isWanted) addRule(draft, someoneWho({ left, is: 'same', right }))
      },
    },
    limitQuestion(0, { id: 'most', text: 'On how many panels may each {a} sit in all?', blank: 'No limit' }),
    perDayQuestion('On how many panels may each {a} sit in a day?'),
    {
      kind: 'yes-no',
      id: 'few-days',
      text: worded('If possible, each {a} comes in on few days'),
      guess: () => false,
      apply: (draft, isWanted) =>
        void (
          isWanted &&
          addRule(draft, { rule: 'limit', each: ['a'], measure: 'different', of: 'day', most: 1, wish: 3 })
        ),
    },
    waitingQuestion('If possible, nobody waits between sittings'),
  ],
  finish(draft) {
    for (const sitting of draft.lists[2].members) sitting.capacity ??= Infinity
    draft.lists[2].defaultCapacity = Infinity
    if (!draft.base) {
      addPanelRules(draft)
      addLengthRules(draft)
    }
    addPeriodLimits(draft)
    resizePanels(draft)
    requireAttendance(draft)
  },
  summary({ lists: [staff, candidates, sittings] }) {
    const count = candidates.members.length
    const seats = candidates.members.reduce((sum, { capacity }) => sum + capacity, 0)
    const rooms = distinctNames(
      sittings.members.flatMap((one) => detailOf(one, ROOM) ?? []).map(String),
    ).length
    const offer = `${countedIn(sittings.members.length, sittings)}${onDays(sittings)}${rooms ? ` in ${counted(rooms, 'room')}` : ''}`
    return (
      `${countedIn(count, candidates)} ${count === 1 ? 'needs' : 'need'} ${formatNumber(seats)} ${seats === 1 ? 'seat' : 'seats'} on panels filled ` +
      `by ${counted(staff.members.length, 'person', 'people')}; there ${sittings.members.length === 1 ? 'is' : 'are'} ${offer}.`
    )
  },
}
