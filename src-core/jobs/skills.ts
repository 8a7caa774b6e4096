// "Can do phones" beside a person says who may take the shifts that are called "Phones".
import { detailOf, MAX_NAME_LENGTH } from '../problem/model'
import { detailReference } from '../rules/references'
import { labelKey } from '../sheets/import/headings'
import { NOUNS, speaksOf, wordsOf } from '../sheets/jobs/vocabulary'
import { onlyFor, worded } from './common-questions'
import {
  addColumnRule,
  cellValueOf,
  columnsMeaning,
  setDetail,
  type DraftMember,
  type JobDraft,
} from './draft'
import type { ChoiceQuestion } from './job'

const [YES, NO] = ['Yes', 'No']

interface Skill {
  column: string
  /** The detail that marks the things which need it, such as "Needs phones". */
  wanted: string
  things: DraftMember[]
}

function skillsIn({ lists: [people, things] }: JobDraft): Skill[] {
  return columnsMeaning(people, 'detail').flatMap((column) => {
    if (!speaksOf(column, 'able') || speaksOf(column, 'away', 'avoid')) return []
    const marks = people.members.map((person) => cellValueOf(person, column))
    const words = wordsOf(column)
      .split(' ')
      .filter((word) => !speaksOf(word, 'able', 'doing', 'filler', ...NOUNS))
    if (!words.length || !marks.includes(1) || marks.some((mark) => mark !== 0 && mark !== 1)) return []
    const named = things.members.filter(({ name }) => {
      const own = wordsOf(name).split(' ').map(labelKey)
      return words.every((word) => own.includes(labelKey(word)))
    })
    const wanted = `Needs ${words.join(' ')}`.slice(0, MAX_NAME_LENGTH)
    return named.length ? { column, wanted, things: named } : []
  })
}

function requireSkill(draft: JobDraft, { column, wanted, things }: Skill): void {
  // A rule compares with one text, where a sheet may say both "Y" and "Yes".
  for (const person of draft.lists[0].members)
    if (detailOf(person, column) !== undefined)
      setDetail(person, column, cellValueOf(person, column) ? YES : NO)
  const isNew = !draft.lists[1].columns.has(wanted)
  if (isNew) draft.lists[1].columns.set(wanted, 'detail')
  for (const thing of things)
    if ((isNew || thing.id === undefined) && detailOf(thing, wanted) === undefined)
      setDetail(thing, wanted, YES)
  const rule = onlyFor(
    { left: detailReference(1, wanted), is: 'same', value: YES },
    { left: detailReference(0, column), is: 'different', value: YES },
  )
  addColumnRule(draft, 1, wanted, rule)
}

const skillColumns = (draft: JobDraft): string[] => skillsIn(draft).map(({ column }) => column)

export const skillsQuestion: ChoiceQuestion = {
  kind: 'choice',
  id: 'skills',
  text: worded('Which of these columns say who may take a {b} of that name?'),
  takesSeveral: true,
  fillsIn: true,
  options: skillColumns,
  isAsked: (draft) => skillsIn(draft).length > 0,
  // An update keeps to what was decided about a column that the problem has.
  guess: (draft) =>
    skillsIn(draft)
      .filter(
        ({ column, wanted }) =>
          !draft.base?.lists[0].columns?.includes(column) || draft.lists[1].columns.has(wanted),
      )
      .map(({ column }) => column),
  apply(draft, chosen) {
    for (const skill of skillsIn(draft)) if (chosen.includes(skill.column)) requireSkill(draft, skill)
  },
}
