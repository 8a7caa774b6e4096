import { detailOf } from '../problem/model'
import type { MemberList } from '../problem/model'
import { countedIn, nameKey } from '../problem/names'
import { detailReference } from '../rules/references'
import { speaksOf } from '../sheets/jobs/vocabulary'
import { counted, joinNames } from '../text/wording'
import { limitQuestion, withoutCapacity, worded } from './common-questions'
import { addColumnRule, addRule, columnsMeaning, referenceTo, setDetail, textsOf } from './draft'
import type { DraftMember, JobDraft } from './draft'
import { AVOIDS, CODE, fitsField, nameField } from './fields'
import type { Job } from './job'
import { pairPlacesQuestion } from './pair-places'
import { areJudges, notOwnQuestion, sharedTopicsQuestion } from './shared-topics'
import { lastResortQuestion } from './last-resort'
import { yearGroupsQuestion } from './year-groups'

const USUAL_REVIEWS = 2
const NOBODY = 'No supervisor'

const total = (members: DraftMember[]): number => members.reduce((sum, { capacity = 0 }) => sum + capacity, 0)

/** A student gets one project, where a reviewer gets her part of all the reviews. */
function placesEach(draft: JobDraft): number {
  const [people, things] = draft.lists.map(({ members }) => members.length)
  return areJudges(draft) ? Math.max(1, Math.ceil((USUAL_REVIEWS * things) / (people || Infinity))) : 1
}

/** The fewest places that leave room for everyone. */
function placesNeeded(draft: JobDraft): number {
  if (areJudges(draft)) return USUAL_REVIEWS
  // Areas that supervisors offer are limited by their workloads alone.
  const offers = draft.fits.filter(({ lists }) => lists[0] === 2)
  const areAreas = offers.length > 0 && offers.every(({ lists }) => lists[1] === 1)
  if (areAreas && !withoutCapacity(draft, 2).length && !total(draft.lists[1].members)) return Infinity
  const [students, projects] = draft.lists.map(({ members }) => total(members))
  return Math.max(1, Math.ceil((students - projects) / (withoutCapacity(draft, 1).length || Infinity)))
}

/** A project's supervisors become its ticks, which are then the one place that says who they are. */
function tickSupervisors(draft: JobDraft): void {
  const [, projects, supervisors] = draft.lists
  const columns = columnsMeaning(projects, 'staff')
  if (!columns.length || draft.listCount < 3) return
  const rows = projects.members.filter(
    (project) => textsOf(project, columns).length || project.id === undefined,
  )
  const alone = rows.filter((project) => !textsOf(project, columns).length).map(({ name }) => name)
  if (alone.length) {
    if (!supervisors.members.some(({ name }) => name === NOBODY))
      supervisors.members.push({ name: NOBODY, capacity: Infinity })
    draft.notices.push(`No supervisor is named for ${joinNames(alone, 8)}.`)
  }
  const named = rows.map((project) => new Set(textsOf(project, columns).map(nameKey)))
  const keys = supervisors.members.map(({ name }) => nameKey(name))
  const scoreAt = (row: number, column: number): number =>
    Number(named[row].size ? named[row].has(keys[column]) : keys[column] === nameKey(NOBODY))
  draft.fits.push({ lists: [1, 2], rows, columns: supervisors.members, scoreAt, effect: 'allow' })
  for (const column of columns) {
    projects.columns.delete(column)
    for (const project of rows) setDetail(project, column, undefined)
  }
}

/** A supervisor may have a limit on projects, beside that on students. */
function limitProjectsRun(draft: JobDraft): void {
  const { members } = draft.lists[2]
  const column = columnsMeaning(draft.lists[2], 'detail').find(
    (heading) =>
      speaksOf(heading, 'most') &&
      speaksOf(heading, 'projects') &&
      members.every((one) => Number.isInteger(detailOf(one, heading) ?? 0)),
  )
  if (column === undefined || draft.listCount < 3) return
  const most = detailReference(2, column)
  addColumnRule(draft, 2, column, { rule: 'limit', each: ['c'], measure: 'different', of: 'b', most })
}

function placesIn(list: MemberList): string {
  const places = total(list.members)
  const verb = list.members.length === 1 ? 'has' : 'have'
  return `${countedIn(list.members.length, list)} ${verb} ${places < Infinity ? counted(places, 'place') : 'no limit'}`
}

function reviewsSummary(reviewers: MemberList, papers: MemberList): string {
  const [offered, needed] = [reviewers, papers].map(({ members }) => total(members))
  const reviews = (count: number): string =>
    count < Infinity ? counted(count, 'review') : 'any number of reviews'
  const verb = papers.members.length === 1 ? 'needs' : 'need'
  return `${countedIn(papers.members.length, papers)} ${verb} ${reviews(needed)}; ${countedIn(reviewers.members.length, reviewers)} can give ${reviews(offered)}.`
}

export const projects: Job = {
  name: 'projects',
  focus: 0,
  lists: [
    {
      name: 'Students',
      singular: 'student',
      fields: [
        nameField('student', 'Sam Okoro'),
        { ...fitsField('Which are their choices?'), heading: 'Choice', example: 'The name of a project' },
        { meaning: 'most', question: 'How many projects do they get?' },
        { meaning: 'subject', question: 'What are their topics?' },
        AVOIDS,
        CODE,
      ],
    },
    {
      name: 'Projects',
      singular: 'project',
      fields: [
        nameField('project', 'Counting bees'),
        { meaning: 'most', question: 'How many places does it have?', heading: 'Places', example: '2' },
        { meaning: 'least', question: 'How many does it need to run?' },
        { meaning: 'subject', question: 'What are its topics?' },
        {
          meaning: 'staff',
          question: 'Who supervises it?',
          heading: 'Supervisor',
          example: 'Dr Lind, or nothing',
        },
        { meaning: 'staff-most', question: 'How many may that supervisor take in all?' },
        ...[CODE, fitsField('Who may take it?')],
      ],
    },
    {
      name: 'Supervisors',
      singular: 'supervisor',
      fields: [
        nameField('supervisor', 'Dr Lind'),
        { meaning: 'most', question: 'How many students at most?', heading: 'Most students', example: '4' },
        ...[CODE, fitsField('Which projects can they supervise?')],
      ],
    },
  ],
  questions: [
    {
      kind: 'yes-no',
      id: 'supervisors',
      text: 'There are supervisors, who each take so many students',
      isAsked: ({ lists }) => lists.every(({ members }) => !members.length),
      guess: () => true,
      apply: (draft, hasSupervisors) => void (draft.listCount = hasSupervisors ? 3 : 2),
    },
    limitQuestion(0, { id: 'each', text: 'How many places does each {a} get?', guess: placesEach }),
    pairPlacesQuestion,
    limitQuestion(1, {
      id: 'places',
      text: 'How many places does each {b} have?',
      blank: 'No limit',
      guess: placesNeeded,
    }),
    limitQuestion(2, { id: 'per-supervisor', text: 'How many may each {c} take in all?', blank: 'No limit' }),
    {
      kind: 'number',
      id: 'least',
      least: 0,
      blank: 'Any number',
      text: worded('How many does each {b} need in order to run?'),
      isAsked: (draft) => !referenceTo(draft, 1, 'least'),
      guess: () => null,
      apply: (draft, least) =>
        void (least && least > 1 && addRule(draft, { rule: 'limit', each: ['b'], least, ifUsed: true })),
    },
    sharedTopicsQuestion,
    notOwnQuestion,
    yearGroupsQuestion,
    lastResortQuestion,
  ],
  finish(draft) {
    if (areJudges(draft)) draft.focus = 1
    tickSupervisors(draft)
    limitProjectsRun(draft)
    // Nobody takes one project twice, under two supervisors.
    if (!draft.base && draft.listCount === 3 && draft.lists[0].members.some(({ capacity }) => capacity! > 1))
      draft.once.push('ab')
    for (const column of columnsMeaning(draft.lists[1], 'least'))
      addColumnRule(draft, 1, column, {
        rule: 'limit',
        each: ['b'],
        least: detailReference(1, column),
        ifUsed: true,
      })
  },
  summary({ lists: [students, ...others], listCount }) {
    if (areJudges({ lists: [students] }) && listCount === 2) return reviewsSummary(students, others[0])
    const [count, wanted] = [students.members.length, total(students.members)]
    const places = wanted < Infinity ? counted(wanted, 'place') : 'any number of places'
    return `${countedIn(count, students)} ${count === 1 ? 'needs' : 'need'} ${places}; ${others
      .slice(0, listCount - 1)
      .map(placesIn)
      .join(', and ')}.`
  },
}
