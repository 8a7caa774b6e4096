// "Needs a reader" beside an exam and "Can read" beside a person belong together by their words.
import { detailOf } from '../problem/model'
import type { DetailValue } from '../problem/model'
import { detailReference } from '../rules/references'
import { readCellValue } from '../sheets/cell-meaning'
import { NOUNS, speaksOf, wordsOf } from '../sheets/jobs/vocabulary'
import { onlyFor, worded } from './common-questions'
import { addRule } from './draft'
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
