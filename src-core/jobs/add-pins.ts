import { InputError } from '../input-error'
import { checkPins } from '../problem/checker'
import { TABLE_KEYS, cellOfTriple } from '../problem/model'
import type { Problem, Triple } from '../problem/model'
import { joinNames } from '../text/wording'
import type { JobDraft } from './draft'

/** Returns those that cannot be kept. Halving finds a few such among many in few checks. */
function pinAll(problem: Problem, pins: Triple[]): Triple[] {
  try {
    checkPins({ ...problem, pins: [...problem.pins, ...pins] })
    problem.pins = [...problem.pins, ...pins]
    return []
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    const half = pins.length >> 1
    return half ? [...pinAll(problem, pins.slice(0, half)), ...pinAll(problem, pins.slice(half))] : pins
  }
}

/** Each takes the first member of a third list that both allow, and that the one of list a does not have yet. */
function triplesOf(problem: Problem, { lists, placed = [] }: JobDraft): Triple[] {
  const positions = lists.map(({ members }) => new Map(members.map((member, position) => [member, position])))
  const triples: Triple[] = []
  for (const pair of placed) {
    const [a, b] = pair.map((member, list) => positions[list].get(member)!)
    const own = triples.filter(([other]) => other === a)
    const candidates = problem.lists[2].members.map((_, c): Triple => [a, b, c])
    const isOpen = (triple: Triple): boolean =>
      TABLE_KEYS.every((key) => cellOfTriple(problem, key, triple)) && !own.some(([, , c]) => c === triple[2])
    if (candidates.length && !own.some(([, other]) => other === b))
      triples.push(candidates.find(isOpen) ?? candidates[0])
  }
  return triples
}

/** Pins those whom the sheets have placed already, as far as the rest of the sheets and the rules allow. */
export function addPins(problem: Problem, draft: JobDraft): void {
  const pins = triplesOf(problem, draft)
  const refused = pins.length ? pinAll(problem, pins) : []
  if (refused.length)
    draft.notices.push(
      `An absence, a clash or a limit rules out ${joinNames(
        refused.map(
          (pin) => `${problem.lists[0].members[pin[0]].name} for ${problem.lists[1].members[pin[1]].name}`,
        ),
        4,
      )}, so ${refused.length > 1 ? 'those places' : 'that place'} will be planned afresh.`,
    )
}
