// Vivas and interviews: a panel meets each candidate at one sitting.
import { detailOf } from '../problem/model'
import { countedIn } from '../problem/names'
import { counted, formatNumber } from '../text/wording'
import { daysQuestion, hoursQuestion, roomsQuestion, sittingLengthQuestion } from './calendar-questions'
import {
  addPeriodLimits,
  haveSubjects,
  limitQuestion,
  perDayQuestion,
  roleQuestion,
  waitingQuestion,
  worded,
} from './common-questions'
import { addRule, distinctNames, referenceTo } from './draft'
import type { JobDraft } from './draft'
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
import type { Job } from './job'
import { addLengthRules, panelLengthQuestion } from './panel-lengths'
import { endAfter } from './sittings'
import { ROOM } from './words'
import {
  isChosen,
  resizePanels,
  someoneWho,
  extraQuestion,
  barredQuestion,
  unnamedPanelsQuestion,
  requireAttendance,
} from './panel-seats'

const rolesQuestion = roleQuestion('Which roles must each panel have?', true)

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
    barredQuestion,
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
