// An augmenting chain: a member takes a triple and pushes one out, whose member of the same list takes
// another, and so on until a triple is taken that pushes none out. One step may lean on a single change.
import { TABLE_KEYS, tripleKey } from '../problem/model'
import type { ListIndex, TableKey, Triple } from '../problem/model'
import { range } from '../range'
import type { Ledger } from './ledger'
import type { Partners } from './partners'
import { tickFor } from './single-change'
import type { SingleChange } from './single-change'

export interface Chain {
  /** The member that gains a triple. */
  first: number
  added: Triple[]
  removed: Triple[]
  change: SingleChange | null
}

export interface ChainSearch {
  partners: Partners
  /** Is as it was whenever the search pauses or ends. */
  ledger: Ledger
  list: ListIndex
  mayChange: boolean
}

const TRIPLES_TRIED = 500

/** The triples that could each, by leaving, make room in these lists and free the pairs. */
function soleObstacles(ledger: Ledger, triple: Triple, full: ListIndex[], pairHolders: Triple[]): Triple[] {
  if (pairHolders.length > 1) return []
  const holders = pairHolders.length ? pairHolders : ledger.holdersOf(full[0], triple[full[0]])
  return holders.filter((holder) => full.every((list) => holder[list] === triple[list]))
}

/** The chains one step longer that end there. Those that go on are added to `queue`. */
function extend(search: ChainSearch, chain: Chain, queue: Chain[], pushedOut: Set<number>[]): Chain[] {
  const { partners, ledger, list } = search
  const ended: Chain[] = []
  const step = (triple: Triple, full: ListIndex[], pairHolders: Triple[], change: Chain['change']): void => {
    if (!full.length && !pairHolders.length) {
      ended.push({ ...chain, added: [...chain.added, triple], change })
      return
    }
    const seen = pushedOut[change ? 1 : 0]
    for (const obstacle of soleObstacles(ledger, triple, full, pairHolders)) {
      if (seen.has(tripleKey(obstacle)) || ledger.isPinned(obstacle) || chain.added.includes(obstacle))
        continue
      seen.add(tripleKey(obstacle))
      queue.push({ ...chain, added: [...chain.added, triple], removed: [...chain.removed, obstacle], change })
    }
  }
  const who = { list, member: chain.removed.at(-1)?.[list] ?? chain.first }
  const mayChange = search.mayChange && !chain.change
  const tables: (TableKey | undefined)[] = mayChange ? [undefined, ...TABLE_KEYS] : [undefined]
  const removedKeys = chain.removed.map(tripleKey)
  for (const unticked of tables)
    for (const triple of ledger.promisingTriples(partners, who, TRIPLES_TRIED, unticked)) {
      if (removedKeys.includes(tripleKey(triple))) continue
      const full = ledger.fullLists(triple)
      const pairHolders = ledger.pairHolders(triple)
      step(triple, full, pairHolders, unticked ? tickFor(unticked, triple) : chain.change)
      if (!mayChange || unticked) continue
      for (const raised of full) {
        const rest = full.filter((other) => other !== raised)
        step(triple, rest, pairHolders, { raise: { list: raised, member: triple[raised] } })
      }
    }
  return ended
}

export function exchange(ledger: Ledger, leaving: Triple[], arriving: Triple[]): void {
  for (const triple of leaving) ledger.remove(triple)
  for (const triple of arriving) ledger.add(triple)
}

/**
 * Searches breadth first from the list's members that have room, those left out first. Pauses after each
 * member tried, with the chains that ended there, so that the caller decides how long to go on.
 */
export function* searchChains(search: ChainSearch): Generator<Chain[]> {
  const { ledger, list } = search
  const isPlaced = (member: number): number => Math.sign(ledger.holdersOf(list, member).length)
  const queue = range(ledger.problem.lists[list].members.length)
    .filter((member) => ledger.hasRoom(list, member))
    .sort((first, second) => isPlaced(first) - isPlaced(second))
    .map((first): Chain => ({ first, added: [], removed: [], change: null }))
  // Each triple is pushed out at most twice: once before the change is spent and once after.
  const pushedOut = [new Set<number>(), new Set<number>()]
  for (const chain of queue) {
    exchange(ledger, chain.removed, chain.added)
    const ended = extend(search, chain, queue, pushedOut)
    exchange(ledger, chain.added, chain.removed)
    yield ended
  }
}
