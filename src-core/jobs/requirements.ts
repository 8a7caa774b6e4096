// "Needs a reader" beside an exam and "Can read" beside a person belong together by their words.
import { detailOf, MAX_NAME_LENGTH } from '../problem/model'
import type { DetailValue } from '../problem/model'
import { detailReference } from '../rules/references'
import { readCellValue } from '../sheets/cell-meaning'
import { NOUNS, speaksOf, wordsOf } from '../sheets/jobs/vocabulary'
import { onlyFor, worded } from './common-questions'
import { addColumnRule, addRule, setDetail, type DraftMember } from './draft'
import type { DraftList, JobDraft } from './draft'
import type { ChoiceQuestion } from './job'

const STEM_LENGTH = 4

interface TickColumn {
  column: string
  /** The one way in which it says yes. */
  yes: string | number
  stems: string[]
}

function tickColumns({ columns, members }: DraftList): TickColumn[] {
  return [...columns].flatMap(([column, meaning]) => {
    const values = [...new Set(members.flatMap((one): DetailValue => detailOf(one, column) ?? []))]
    const [yes, ...more] = values.filter((value) => readCellValue(String(value)) !== 0)
    if (meaning !== 'detail' || more.length || readCellValue(String(yes)) !== 1) return []
    const words = wordsOf(column)
      .split(' ')
      .filter(
        (word) => word.length >= STEM_LENGTH && !speaksOf(word, 'need', 'able', 'filler', 'room', ...NOUNS),
      )
    return { column, yes, stems: words.map((word) => word.slice(0, STEM_LENGTH)) }
  })
}

/** By the column of list b that asks for something, that of list a which says who has it. */
function requirements({ lists }: JobDraft): Map<string, [TickColumn, TickColumn]> {
  const held = tickColumns(lists[0])
  return new Map(
    tickColumns(lists[1]).flatMap((wanted) => {
      const match = held.find(({ stems }) => stems.some((stem) => wanted.stems.includes(stem)))
      return match
        ? [
            [
              wanted.column === match.column ? match.column : `${wanted.column} needs ${match.column}`,
              [wanted, match],
            ],
          ]
        : []
    }),
  )
}

export const requirementsQuestion: ChoiceQuestion = {
  kind: 'choice',
  id: 'requirements',
  text: worded('Where the {b} has the first mark, must its people have the second?'),
  takesSeveral: true,
  options: (draft) => [...requirements(draft).keys()],
  isAsked: (draft) => requirements(draft).size > 0,
  guess: (draft) => [...requirements(draft).keys()],
  apply(draft, chosen) {
    for (const [wanted, held] of chosen.map((option) => requirements(draft).get(option)!))
      addRule(
        draft,
        onlyFor(
          { left: detailReference(1, wanted.column), is: 'same', value: wanted.yes },
          { left: detailReference(0, held.column), is: 'different', value: held.yes },
        ),
      )
  },
}

/** By a column of the people such as "Can do phones", the things whose names say the same. */
function namedSkills({ lists: [people, things] }: JobDraft): Map<TickColumn, DraftMember[]> {
  const stemsOf = ({ name }: DraftMember): string[] =>
    wordsOf(name)
      .split(' ')
      .map((word) => word.slice(0, STEM_LENGTH))
  const skills = tickColumns(people).filter(
    ({ column, stems }) => stems.length && speaksOf(column, 'able') && !speaksOf(column, 'away'),
  )
  return new Map(
    skills
      .map(
        (skill) =>
          [
            skill,
            things.members.filter((thing) => skill.stems.every((stem) => stemsOf(thing).includes(stem))),
          ] as const,
      )
      .filter(([, named]) => named.some(({ id }) => id === undefined)),
  )
}

const skillColumns = (draft: JobDraft): string[] => [...namedSkills(draft).keys()].map(({ column }) => column)

export const skillsQuestion: ChoiceQuestion = {
  kind: 'choice',
  id: 'skills',
  text: worded('Which of these columns say who may take a {b} of that name?'),
  takesSeveral: true,
  fillsIn: true,
  options: skillColumns,
  isAsked: (draft) => namedSkills(draft).size > 0,
  guess: skillColumns,
  apply(draft, chosen) {
    for (const [{ column, yes }, named] of namedSkills(draft)) {
      if (!chosen.includes(column)) continue
      const wanted = `Needs ${column}`.slice(0, MAX_NAME_LENGTH)
      draft.lists[1].columns.set(wanted, 'detail')
      for (const thing of named.filter(({ id }) => id === undefined)) setDetail(thing, wanted, 'Yes')
      const rule = onlyFor(
        { left: detailReference(1, wanted), is: 'same', value: 'Yes' },
        { left: detailReference(0, column), is: 'different', value: yes },
      )
      addColumnRule(draft, 1, wanted, rule)
    }
  },
}
