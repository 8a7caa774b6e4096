// What plain tables leave open: how often each member may be used, what must not be doubled up, and what to cover.
import type { Question } from '../../../jobs/job'
import { LIST_INDEXES, TABLE_KEYS, listsIn, perList } from '../../../problem/model'
import type { ListIndex, Problem, TableKey } from '../../../problem/model'
import { singularIn } from '../../../problem/names'
import { onceSentence } from '../../../problem/once-sentence'
import { LIST_LETTERS } from '../../../rules/rule'
import { isUnnamed } from '../../import/lists/list-names'

function limitQuestion(list: ListIndex): Question<Problem> {
  return {
    kind: 'number',
    id: `limit-${LIST_LETTERS[list]}`,
    text: ({ lists }) =>
      `How many times may each ${isUnnamed(lists[list].name) ? `member of ${lists[list].name}` : singularIn(lists[list])} be used?`,
    least: 0,
    blank: 'No limit',
    fillsIn: true,
    isAsked: ({ lists, listCount }) =>
      list < listCount &&
      lists[list].members.length > 0 &&
      lists[list].members.every(({ capacity }) => capacity === 1),
    guess: () => 1,
    apply({ lists }, capacity) {
      const limit = capacity === null ? { capacity: Infinity, share: 1 } : { capacity }
      lists[list].members = lists[list].members.map((member) => ({ ...member, ...limit }))
    },
  }
}

function onceQuestion(table: TableKey): Question<Problem> {
  return {
    kind: 'yes-no',
    id: `once-${table}`,
    text: ({ lists }) =>
      onceSentence(
        perList((list) => lists[list].name),
        table,
      ),
    isAsked: ({ listCount }) => listCount === 3,
    guess: ({ tables }) => tables[table].once,
    apply: ({ tables }, once) => void (tables[table].once = once),
  }
}

const listNames = (problem: Problem): string[] => listsIn(problem).map((list) => problem.lists[list].name)

export const PLAIN_QUESTIONS: Question<Problem>[] = [
  ...LIST_INDEXES.map(limitQuestion),
  ...TABLE_KEYS.map(onceQuestion),
  {
    kind: 'choice',
    id: 'cover',
    text: 'Which list do you want covered?',
    hint: 'The result counts this list first, and says who in it is left out.',
    blank: 'All alike',
    options: listNames,
    guess: () => [],
    apply: (problem, [name]) =>
      void (problem.focus = name ? (listNames(problem).indexOf(name) as ListIndex) : null),
  },
]

/** Asked before the tables are put together, since it decides how many lists they make. */
export const THIRD_LIST_QUESTION: Question<{ keepsThirdList: boolean }> = {
  kind: 'yes-no',
  id: 'third-list',
  text: 'There is a third list, which I shall add later',
  guess: () => false,
  apply: (draft, keeps) => void (draft.keepsThirdList = keeps),
}
