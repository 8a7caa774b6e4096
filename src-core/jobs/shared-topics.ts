// Where nobody chose, the topics that two members share say how well they fit.
import { detailOf } from '../problem/model'
import { plainWords } from '../sheets/import/headings'
import { speaksOf } from '../sheets/jobs/vocabulary'
import { worded } from './common-questions'
import { columnsMeaning, textsOf } from './draft'
import type { DraftList, JobDraft } from './draft'
import type { YesNoQuestion } from './job'

const MOST_SHARED = 20

export const areJudges = ({ lists }: { lists: { name: string }[] }): boolean =>
  speaksOf(lists[0].name, 'reviewers', 'judges')

/** With a space at each end, so that one is found in another only as whole words. */
const topicsOf = (list: DraftList): string[][] =>
  list.members.map((member) =>
    textsOf(member, columnsMeaning(list, 'subject'))
      .map((text) => ` ${plainWords(text)} `)
      .filter((text) => text.trim()),
  )

export const sharedTopicsQuestion: YesNoQuestion = {
  kind: 'yes-no',
  id: 'shared-topics',
  text: 'The more topics two have in common, the better they fit',
  fillsIn: true,
  isAsked: ({ lists, fits }) =>
    !fits.length && lists.slice(0, 2).every((list) => topicsOf(list).some(({ length }) => length)),
  guess: () => true,
  apply({ lists: [people, things], fits }, isWanted) {
    const [held, wanted] = [people, things].map(topicsOf)
    const scoreAt = (row: number, column: number): number =>
      1 +
      Math.min(
        MOST_SHARED,
        wanted[column].filter((topic) => held[row].some((one) => one.includes(topic) || topic.includes(one)))
          .length,
      )
    if (isWanted)
      fits.push({
        lists: [0, 1],
        rows: [...people.members],
        columns: [...things.members],
        scoreAt,
        effect: 'prefer',
      })
  },
}

const authorColumns = ({ lists }: JobDraft): string[] =>
  [...lists[1].columns.keys()].filter((column) => speaksOf(column, 'authors'))

export const notOwnQuestion: YesNoQuestion = {
  kind: 'yes-no',
  id: 'not-own',
  text: (draft) =>
    worded(`No {a} is given what names them under "${authorColumns(draft).join('" and "')}"`)(draft),
  fillsIn: true,
  isAsked: (draft) => areJudges(draft) && authorColumns(draft).length > 0,
  guess: () => true,
  apply(draft, isWanted) {
    const [people, things] = draft.lists.map(({ members }) => [...members])
    const names = people.map(({ name }) =>
      plainWords(name)
        .split(' ')
        .filter((word) => !speaksOf(word, 'honorific')),
    )
    // A name may be written either way round, or over two columns.
    const authors = things.map((thing) =>
      plainWords(
        authorColumns(draft)
          .map((column) => detailOf(thing, column) ?? '')
          .join(' '),
      ).split(' '),
    )
    const isAuthor = (name: string[], words: string[]): boolean =>
      name.length > 0 &&
      words.some((_, at) => name.every((word) => words.slice(at, at + name.length + 1).includes(word)))
    const scoreAt = (row: number, column: number): number => Number(!isAuthor(names[row], authors[column]))
    if (isWanted) draft.fits.push({ lists: [0, 1], rows: people, columns: things, scoreAt, effect: 'forbid' })
  },
}
