import { loadsOf } from '../problem/model'
import type { MemberList, Problem, Triple } from '../problem/model'
import type { Answer } from '../solver/types'
import { counted, countedMembers, formatNumber, joinNames } from '../text/wording'

export type Standing = Pick<Answer, 'size' | 'bound' | 'scoreProven'>

interface Coverage {
  placed: number
  /** Members with capacity 0 are not asking for a place. */
  wanted: number
}

function coverage({ members }: MemberList, loads: Int32Array): Coverage {
  return {
    placed: loads.filter((load) => load > 0).length,
    wanted: members.filter(({ capacity }) => capacity > 0).length,
  }
}

function share({ placed, wanted }: Coverage, listName: string): string {
  const all = countedMembers(wanted, listName)
  return placed === wanted && wanted > 1 ? `all ${all}` : `${formatNumber(placed)} of ${all}`
}

/** "48 of 50 exams are placed." It counts the focus list, or all three where there is none. */
export function placementSentence(problem: Problem, triples: readonly Triple[]): string {
  const loads = loadsOf(problem, triples)
  const coverages = problem.lists.map((list, index) => coverage(list, loads[index]))
  if (problem.focus === null) {
    if (!triples.length) return 'No triple was made.'
    const shares = problem.lists.map((list, index) => share(coverages[index], list.name))
    return `${counted(triples.length, 'triple places', 'triples place')} ${joinNames(shares)}.`
  }
  const { name, members } = problem.lists[problem.focus]
  const { placed, wanted } = coverages[problem.focus]
  const subject = share({ placed, wanted }, name).replace(/^all/, 'All')
  const sentence = `${subject} ${placed === 1 || wanted === 1 ? 'is' : 'are'} placed`
  const places = members.reduce((sum, { capacity }) => sum + capacity, 0)
  if (places === wanted) return `${sentence}.`
  if (places === Infinity) return `${sentence}, in ${counted(triples.length, 'triple')}.`
  return `${sentence}, with ${formatNumber(triples.length)} of ${counted(places, 'place')} filled.`
}

/** Says that no better answer exists only with a proof of both size and score. */
export function verdictSentence({ size, bound, scoreProven }: Standing): string {
  if (bound > size) return `At most ${formatNumber(bound - size)} more could be possible.`
  return scoreProven ? 'No better answer exists.' : 'No larger answer exists, though one may score higher.'
}

export function headline(problem: Problem, answer: Standing & { triples: readonly Triple[] }): string {
  return `${placementSentence(problem, answer.triples)} ${verdictSentence(answer)}`
}
