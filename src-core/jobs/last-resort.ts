// Whoever cannot have any of their choices may be given something else, in place of nothing.
import { CHOICE_LEAD, MAX_SCORE } from '../problem/model'
import type { PerList, Problem } from '../problem/model'
import { worded } from './common-questions'
import type { DraftFit, DraftMember, JobDraft } from './draft'
import type { YesNoQuestion } from './job'

const choicesIn = ({ fits }: JobDraft): DraftFit[] =>
  fits.filter(({ lists, effect }) => effect === 'allow' && lists[0] === 0 && lists[1] === 1)

function hasLastResort({ tables: { ab } }: Problem): boolean {
  return (
    ab.cells.includes(1) &&
    ab.cells.some((cell) => cell > CHOICE_LEAD) &&
    !ab.cells.some((cell) => cell > 1 && cell <= CHOICE_LEAD)
  )
}

function hasUnchosen({ rows, columns, scoreAt }: DraftFit, { lists }: JobDraft): boolean {
  return (
    rows.length < lists[0].members.length || rows.some((_, row) => columns.some((_, at) => !scoreAt(row, at)))
  )
}

/** Where choices hold for one round, anything that was chosen for that round will do. */
function inEachRound(only: PerList<DraftMember>[], pupils: DraftMember[]): PerList<DraftMember>[] {
  const offered = new Map<DraftMember, Set<DraftMember>>()
  for (const [, workshop, round] of only) offered.set(round, (offered.get(round) ?? new Set()).add(workshop))
  return pupils.flatMap((pupil) =>
    [...offered].flatMap(([round, some]) =>
      [...some].map((one): PerList<DraftMember> => [pupil, one, round]),
    ),
  )
}

function allowUnchosen(draft: JobDraft): void {
  const choices = choicesIn(draft)
  const [students, columns] = draft.lists.map(({ members }) => members)
  const answered = new Set(choices.flatMap(({ rows }) => rows))
  const rows = students.filter((one) => one.id === undefined || answered.has(one))
  for (const fit of choices) {
    const { scoreAt, refusesAt } = fit
    fit.scoreAt = (row, at) => scoreAt(row, at) && Math.min(MAX_SCORE, CHOICE_LEAD + scoreAt(row, at))
    if (refusesAt)
      draft.fits.push({ ...fit, scoreAt: (row, at) => Number(!refusesAt(row, at)), effect: 'forbid' })
  }
  draft.fits.push({ lists: [0, 1], rows, columns, scoreAt: () => 1, effect: 'allow' })
  draft.only &&= inEachRound(draft.only, rows)
}

export const lastResortQuestion: YesNoQuestion = {
  kind: 'yes-no',
  id: 'last-resort',
  text: worded('As a last resort, each {a} may get something that they did not choose'),
  hint: 'Otherwise, whoever can have none of their choices gets nothing.',
  // Newer choices must be scored as the earlier ones were.
  fillsIn: true,
  isAsked: (draft) =>
    (!draft.base || hasLastResort(draft.base)) && choicesIn(draft).some((fit) => hasUnchosen(fit, draft)),
  guess: ({ base }) => !!base,
  apply: (draft, isWanted) => void (isWanted && allowUnchosen(draft)),
}
