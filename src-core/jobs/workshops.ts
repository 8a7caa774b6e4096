import { InputError } from '../input-error'
import { MAX_MEMBERS, detailOf } from '../problem/model'
import { countedIn } from '../problem/names'
import { DAY_MINUTES, minutesOf, timeKindOf, timeText } from '../problem/time'
import { range } from '../range'
import { detailReference } from '../rules/references'
import { spanOf } from '../sheets/dates/when'
import { speaksOf } from '../sheets/jobs/vocabulary'
import { counted, formatNumber } from '../text/wording'
import { sittingLengthQuestion, whensIn } from './calendar-questions'
import { lacks, limitQuestion, waitingQuestion, worded } from './common-questions'
import { addColumnRule, addRule, columnsMeaning, commonest, setDetail } from './draft'
import type { DraftMember, JobDraft } from './draft'
import { AVAILABILITY, AVOIDS, CODE, PLACE, TIMES, fitsField, nameField } from './fields'
import type { Job } from './job'
import { lastResortQuestion } from './last-resort'
import { endAfter, momentName } from './sittings'
import { yearGroupsQuestion } from './year-groups'

const SEATS = 'Seats'
const USUAL_ROUNDS = 3

const seatsColumn = ({ lists }: JobDraft): string => columnsMeaning(lists[1], 'seats')[0] ?? SEATS
const withoutSeats = (draft: JobDraft): DraftMember[] =>
  draft.lists[1].members.filter((workshop) => detailOf(workshop, seatsColumn(draft)) === undefined)
const areNumbered = ({ lists }: JobDraft): boolean =>
  lists[2].members.every(({ id, start, isRead }) => id === undefined && !start && !isRead)

/**
 * Ranked choices are mostly for one round. Where nobody ranks, as at a parents' evening, the rounds must let
 * each see all whom they asked for.
 */
function roundsNeeded({ fits }: JobDraft): number {
  const fit = fits.find(({ lists, effect }) => effect === 'allow' && lists[0] + lists[1] === 1)
  if (!fit) return USUAL_ROUNDS
  const counts = [fit.rows.map(() => 0), fit.columns.map(() => 0)]
  for (let row = 0; row < fit.rows.length; row++)
    for (let column = 0; column < fit.columns.length; column++) {
      const score = fit.scoreAt(row, column)
      if (score > 1) return 1
      counts[0][row] += score
      counts[1][column] += score
    }
  return Math.max(1, ...counts[fit.lists.indexOf(0)])
}

/** Where choices hold for one round each, a round may have only some of the workshops. */
function fewestOnOffer({ lists, only = [] }: JobDraft): number {
  const offered = new Map<DraftMember, Set<DraftMember>>()
  for (const [, workshop, round] of only) offered.set(round, (offered.get(round) ?? new Set()).add(workshop))
  return Math.min(lists[1].members.length, ...[...offered.values()].map(({ size }) => size))
}

/** Moves each round on by the breaks before it. */
function addBreaks(rounds: DraftMember[], text: string): void {
  const breaks = text.split(/[\s,;]+/).map(Number)
  if (!breaks.every((minutes) => Number.isInteger(minutes) && minutes >= 0 && minutes <= DAY_MINUTES))
    throw new InputError('Give whole minutes, such as 10, or 10, 60, 10.')
  if (breaks.length > 1 && breaks.length !== rounds.length - 1)
    throw new InputError(`Give one number for all the breaks, or ${counted(rounds.length - 1, 'number')}.`)
  let delay = 0
  rounds.slice(1).forEach((round, at) => {
    delay += breaks[at] ?? breaks[0]
    const [start, end] = [round.start!, round.end!].map((time) => endAfter(time, delay))
    Object.assign(round, { start, end, name: momentName(start) })
  })
}

export const workshops: Job = {
  name: 'workshops',
  focus: 0,
  lists: [
    {
      name: 'Pupils',
      singular: 'pupil',
      fields: [
        nameField('pupil', 'Sam Okoro'),
        { ...fitsField('Which are their choices?'), heading: 'Choice', example: 'The name of a workshop' },
        { meaning: 'most', question: 'How many workshops at most?' },
        ...[...AVAILABILITY.map((field) => ({ ...field, heading: undefined })), AVOIDS, CODE],
      ],
    },
    {
      name: 'Workshops',
      singular: 'workshop',
      fields: [
        nameField('workshop', 'Pottery'),
        { meaning: 'seats', question: 'How many seats in a round?', heading: SEATS, example: '12' },
        { meaning: 'least', question: 'How many does it need to run?' },
        ...[PLACE, ...AVAILABILITY.map((field) => ({ ...field, heading: undefined }))],
        ...[CODE, fitsField('In which rounds is it offered?')],
        { meaning: 'date', question: 'Or, on which day does it run?' },
        { meaning: 'start', question: 'From when?' },
        { meaning: 'end', question: 'Until when?' },
      ],
    },
    {
      name: 'Rounds',
      singular: 'round',
      fields: [nameField('round', 'Round 1'), ...TIMES, CODE].map((field) => ({
        ...field,
        heading: undefined,
      })),
    },
  ],
  questions: [
    {
      ...sittingLengthQuestion,
      text: 'How long is each round?',
      isAsked: ({ lists, calendar }) =>
        !lists[2].members.length && calendar.periods.length + calendar.starts.length > 0,
    },
    {
      kind: 'number',
      id: 'rounds',
      text: 'How many rounds are there?',
      least: 1,
      fillsIn: true,
      isAsked: ({ lists }) => !lists[2].members.length,
      guess: roundsNeeded,
      apply({ lists }, count) {
        if (count! > MAX_MEMBERS)
          throw new InputError(`There can be ${formatNumber(MAX_MEMBERS)} rounds at most.`)
        lists[2].members = range(count!, 1).map((number) => ({ name: `Round ${number}` }))
      },
    },
    {
      kind: 'text',
      id: 'start',
      text: 'When does the first round start?',
      blank: 'No times',
      fillsIn: true,
      hint: 'Such as 7 June 2027 16:00, or Thu 16:00.',
      isAsked: areNumbered,
      guess: () => '',
      apply(draft, text) {
        if (!text) return
        const [when] = whensIn(text, draft, '7 June 2027 16:00')
        if (!when.day || when.from === undefined)
          throw new InputError('Give a day and a time, such as Thu 16:00.')
        draft.lists[2].members[0].start = spanOf(when)![0]
      },
    },
    {
      ...sittingLengthQuestion,
      kind: 'number',
      text: 'How long is each round?',
      isAsked: ({ lists }) => lists[2].members.some(({ start, end }) => start && !end),
      apply({ lists: [, , { members }] }, minutes) {
        const first = members[0].start
        members.forEach((round, index) => {
          if (first && !round.isRead && round.id === undefined) {
            round.start = timeText(minutesOf(first) + index * minutes!, timeKindOf(first))
            round.name = momentName(round.start)
          }
          if (round.start) round.end ??= endAfter(round.start, minutes!)
        })
      },
    },
    {
      kind: 'text',
      id: 'breaks',
      text: 'How many minutes lie between one round and the next?',
      blank: 'None',
      fillsIn: true,
      hint: 'One number, or one for each break, such as 10, 60, 10.',
      isAsked: ({ lists: [, , { members }], calendar }) =>
        members.length > 1 &&
        !calendar.days.length &&
        members.every(({ id, start, isRead }) => id === undefined && start && !isRead),
      guess: () => '',
      apply: (draft, text) => void (text && addBreaks(draft.lists[2].members, text)),
    },
    {
      kind: 'number',
      id: 'seats',
      least: 0,
      fillsIn: true,
      text: worded('How many seats does each {b} have in a round?'),
      isAsked: (draft) => lacks(draft, 1, withoutSeats(draft)),
      guess(draft) {
        const [pupils, { members }] = draft.lists
        // A teacher sees one family at a time.
        if (speaksOf(draft.lists[1].name, 'people')) return 1
        const usual = commonest(members.map((workshop) => detailOf(workshop, seatsColumn(draft))))
        return typeof usual === 'number'
          ? usual
          : members.length
            ? Math.max(1, Math.ceil(pupils.members.length / fewestOnOffer(draft)))
            : 12
      },
      apply(draft, seats) {
        const column = seatsColumn(draft)
        for (const workshop of withoutSeats(draft)) setDetail(workshop, column, seats!)
        draft.lists[1].columns.set(column, 'seats')
      },
    },
    limitQuestion(0, {
      id: 'each',
      text: 'To how many does each {a} go?',
      guess: ({ lists }) => lists[2].members.length,
    }),
    {
      ...waitingQuestion('If possible, nobody waits between rounds'),
      isAsked: ({ lists }) => lists[2].members.some(({ start }) => start),
    },
    yearGroupsQuestion,
    lastResortQuestion,
  ],
  finish(draft) {
    for (const list of draft.lists.slice(1)) {
      list.defaultCapacity = Infinity
      for (const member of list.members) member.capacity ??= Infinity
    }
    const seats = seatsColumn(draft)
    addColumnRule(draft, 1, seats, { rule: 'limit', each: ['b', 'c'], most: detailReference(1, seats) })
    for (const column of columnsMeaning(draft.lists[1], 'least'))
      addColumnRule(draft, 1, column, {
        rule: 'limit',
        each: ['b', 'c'],
        least: detailReference(1, column),
        ifUsed: true,
      })
    if (draft.base) return
    draft.once.push('ab', 'ac')
    if (draft.lists[2].members.some(({ start }) => start)) addRule(draft, { rule: 'no-overlap', each: ['a'] })
  },
  summary({ lists: [pupils, offered, rounds], rules }) {
    const most = rules.find(
      (rule) => rule.rule === 'limit' && String(rule.each) === 'b,c' && typeof rule.most === 'string',
    )
    const column = most?.rule === 'limit' ? String(most.most).slice(2) : SEATS
    const seats = offered.members.reduce((sum, workshop) => sum + Number(detailOf(workshop, column) ?? 0), 0)
    const have = offered.members.length === 1 ? 'has' : 'have'
    return (
      `${countedIn(offered.members.length, offered)} ${have} ${counted(seats, 'seat')} in a round, ` +
      `for ${countedIn(pupils.members.length, pupils)} in ${countedIn(rounds.members.length, rounds)}.`
    )
  },
}
