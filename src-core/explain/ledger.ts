import { LIST_INDEXES, TABLE_KEYS, otherLists, pairKeyIn, perTable, tripleKey } from '../problem/model'
import type { ListIndex, PerList, Problem, TableKey, Triple } from '../problem/model'
import { cheapest, take } from './iterables'
import { triplesByMember } from './partners'
import type { MemberRef, Partners } from './partners'

/** A matching that can be changed, and that knows which triples hold each member and each `once` pair. */
export class Ledger {
  readonly onceTables: TableKey[]
  private readonly chosen = new Map<number, Triple>()
  private readonly holders: PerList<Triple[][]>
  private readonly pairs = perTable(() => new Map<number, Triple>())
  private readonly pinned: Set<number>

  constructor(
    readonly problem: Problem,
    triples: readonly Triple[],
  ) {
    this.onceTables = TABLE_KEYS.filter((table) => problem.tables[table].once)
    this.holders = triplesByMember(problem, [])
    this.pinned = new Set(problem.pins.map(tripleKey))
    for (const triple of triples) this.add(triple)
  }

  get size(): number {
    return this.chosen.size
  }

  triples(): Triple[] {
    return [...this.chosen.values()]
  }

  has(triple: Triple): boolean {
    return this.chosen.has(tripleKey(triple))
  }

  isPinned(triple: Triple): boolean {
    return this.pinned.has(tripleKey(triple))
  }

  add(triple: Triple): void {
    this.chosen.set(tripleKey(triple), triple)
    for (const list of LIST_INDEXES) this.holders[list][triple[list]].push(triple)
    for (const table of this.onceTables) this.pairs[table].set(pairKeyIn(table, triple), triple)
  }

  remove(triple: Triple): void {
    const held = this.chosen.get(tripleKey(triple))
    if (!held) return
    this.chosen.delete(tripleKey(held))
    for (const list of LIST_INDEXES) {
      const holders = this.holders[list][held[list]]
      holders.splice(holders.lastIndexOf(held), 1)
    }
    for (const table of this.onceTables) this.pairs[table].delete(pairKeyIn(table, held))
  }

  holdersOf(list: ListIndex, member: number): readonly Triple[] {
    return this.holders[list][member]
  }

  /** In how many more triples the member may be. */
  room(list: ListIndex, member: number): number {
    return this.problem.lists[list].members[member].capacity - this.holders[list][member].length
  }

  readonly hasRoom = (list: ListIndex, member: number): boolean => this.room(list, member) > 0

  /** The lists in which the triple's member has no room. */
  fullLists(triple: Triple): ListIndex[] {
    return LIST_INDEXES.filter((list) => !this.hasRoom(list, triple[list]))
  }

  pairHolder(table: TableKey, triple: Triple): Triple | undefined {
    return this.pairs[table].get(pairKeyIn(table, triple))
  }

  /** The triples that hold one of this triple's `once` pairs. */
  pairHolders(triple: Triple): Triple[] {
    const holders: Triple[] = []
    for (const table of this.onceTables) {
      const holder = this.pairHolder(table, triple)
      if (holder && !holders.includes(holder)) holders.push(holder)
    }
    return holders
  }

  /** Whether an allowed triple can be added as things stand. */
  fits(triple: Triple): boolean {
    return (
      LIST_INDEXES.every((list) => this.hasRoom(list, triple[list])) &&
      !this.onceTables.some((table) => this.pairHolder(table, triple)) &&
      !this.has(triple)
    )
  }

  /** Triples whose removal lets this one in: few, but not always the fewest. Null if one that must stay is in the way. */
  inTheWayOf(triple: Triple, mustStay: (holder: Triple) => boolean = () => false): Triple[] | null {
    const stays = (holder: Triple): boolean => this.isPinned(holder) || mustStay(holder)
    const leaving = this.pairHolders(triple)
    if (leaving.some(stays)) return null
    const full = this.fullLists(triple)
    for (const list of full) {
      if (leaving.some((holder) => holder[list] === triple[list])) continue
      const holder = cheapest(this.holdersOf(list, triple[list]), (candidate) =>
        stays(candidate) ? Infinity : full.filter((other) => candidate[other] !== triple[other]).length,
      )
      if (!holder) return null
      leaving.push(holder)
    }
    return leaving
  }

  /** Up to `most` new triples of the member from each of four kinds, those whose partners have room first. */
  *promisingTriples(
    partners: Partners,
    who: MemberRef,
    most: number,
    unticked?: TableKey,
  ): Generator<Triple> {
    const [first] = otherLists(who.list)
    for (const firstHasRoom of [true, false])
      for (const secondHasRoom of [true, false]) {
        const admits = (list: ListIndex, member: number): boolean =>
          this.hasRoom(list, member) === (list === first ? firstHasRoom : secondHasRoom)
        for (const triple of take(partners.triplesOf(who, { admits, unticked }), most))
          if (!this.has(triple)) yield triple
      }
  }
}
