import { InputError } from '../input-error'
import { seededRandom } from '../random'
import { range } from '../range'
import { formatNumber } from '../text/wording'
import { MAX_MEMBERS, TABLE_KEYS, createList, createProblem, perList } from './model'
import type { Problem } from './model'

export interface RandomRecipe {
  size: number
  density: number
  seed: number
}

const LIST_NAMES = ['Boys', 'Girls', 'Pets']

/** The paper's model: three lists of `size`, each pair allowed with probability `density`. */
export function randomProblem({ size, density, seed }: RandomRecipe): Problem {
  if (!Number.isInteger(size) || size < 0 || size > MAX_MEMBERS)
    throw new InputError(`The size is a whole number up to ${formatNumber(MAX_MEMBERS)}, not ${size}.`)
  if (!(density >= 0 && density <= 1)) throw new InputError(`The density is from 0 to 1, not ${density}.`)
  const lists = perList((list) => {
    const members = range(size, 1).map((number) => ({ name: `${LIST_NAMES[list][0]}${number}` }))
    return createList(LIST_NAMES[list], members)
  })
  const problem = createProblem(`Random ${size}, density ${density}, seed ${seed}`, lists)
  const random = seededRandom(seed)
  for (const table of TABLE_KEYS) {
    const { cells } = problem.tables[table]
    for (let index = 0; index < cells.length; index++) cells[index] = random() < density ? 1 : 0
  }
  return problem
}
