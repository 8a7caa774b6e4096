// Shares no code with the solver, so that a fault there cannot hide itself here.
import { InputError } from '../input-error'
import { counted, joinNames } from '../text/wording'
import { LIST_INDEXES, TABLE_KEYS, TABLE_SIDES, cellOfTriple, tripleKey, tripleScore } from './model'
import type { Problem, Triple } from './model'
import { describeTriple, tableName } from './names'

/** A broken rule, and the triples that break it. */
export interface Fault {
  triples: Triple[]
  text: string
}

export interface Measure {
  size: number
  score: number
}

const NAMED_TRIPLES = 4
const NAMED_FAULTS = 3

export function isInLists({ lists }: Problem, triple: Triple): boolean {
  const inList = (list: number): boolean =>
    Number.isInteger(triple[list]) && triple[list] >= 0 && triple[list] < lists[list].members.length
  return triple.length === 3 && LIST_INDEXES.every(inList)
}

function groupsOf(triples: Triple[], keyOf: (triple: Triple) => number): Triple[][] {
  const groups = new Map<number, Triple[]>()
  for (const triple of triples) {
    const group = groups.get(keyOf(triple))
    if (group) group.push(triple)
    else groups.set(keyOf(triple), [triple])
  }
  return [...groups.values()]
}

function* singleFaults(problem: Problem, triples: Triple[]): Generator<Fault> {
  const banned = new Set(problem.bans.map(tripleKey))
  const listed = problem.only && new Set(problem.only.map(tripleKey))
  for (const triple of triples) {
    const fault = (cause: string): Fault => ({
      triples: [triple],
      text: `${describeTriple(problem, triple)} ${cause}.`,
    })
    const closed = TABLE_KEYS.find((table) => !cellOfTriple(problem, table, triple))
    if (closed) yield fault(`uses a pair that is not ticked in ${tableName(problem, closed)}`)
    else if (banned.has(tripleKey(triple))) yield fault('is banned')
    else if (listed && !listed.has(tripleKey(triple))) yield fault('is not on the list of allowed triples')
  }
}

function* sharedFaults(problem: Problem, triples: Triple[]): Generator<Fault> {
  const name = (group: Triple[]): string =>
    joinNames(
      group.map((triple) => describeTriple(problem, triple)),
      NAMED_TRIPLES,
    )
  for (const group of groupsOf(triples, tripleKey))
    if (group.length > 1) yield { triples: group, text: `${describeTriple(problem, group[0])} is repeated.` }
  for (const list of LIST_INDEXES)
    for (const group of groupsOf(triples, (triple) => triple[list])) {
      const member = problem.lists[list].members[group[0][list]]
      if (group.length <= member.capacity) continue
      const limit = counted(member.capacity, 'time')
      yield { triples: group, text: `${member.name} can be used ${limit}, but is in ${name(group)}.` }
    }
  for (const table of TABLE_KEYS.filter((key) => problem.tables[key].once)) {
    const [rows, columns] = TABLE_SIDES[table]
    for (const group of groupsOf(triples, (triple) => tripleKey([triple[rows], triple[columns], 0]))) {
      if (group.length === 1) continue
      const pair = joinNames([rows, columns].map((list) => problem.lists[list].members[group[0][list]].name))
      yield { triples: group, text: `${pair} may be together only once, but are in ${name(group)}.` }
    }
  }
}

/** Every rule that these triples break, leaving aside whether they hold the pins. */
export function findFaults(problem: Problem, triples: Triple[]): Fault[] {
  const strays = triples.filter((triple) => !isInLists(problem, triple))
  if (strays.length)
    return strays.map((triple) => ({ triples: [triple], text: `[${triple}] points outside the lists.` }))
  return [...singleFaults(problem, triples), ...sharedFaults(problem, triples)]
}

/** Refuses a problem whose pins cannot all be kept, naming them. */
export function checkPins(problem: Problem): void {
  const faults = findFaults(problem, problem.pins)
  if (!faults.length) return
  const named = faults.slice(0, NAMED_FAULTS).map((fault) => fault.text)
  if (faults.length > NAMED_FAULTS) named.push(`There are ${faults.length} such faults in all.`)
  throw new InputError(`The pins cannot all be kept. ${named.join(' ')} Remove a pin or change the rule.`)
}

/** Measures a matching from scratch, and throws if it is not one. */
export function checkMatching(problem: Problem, triples: Triple[]): Measure {
  const [fault] = findFaults(problem, triples)
  if (fault) throw new Error(`The answer breaks a rule: ${fault.text}`)
  const chosen = new Set(triples.map(tripleKey))
  const missing = problem.pins.find((pin) => !chosen.has(tripleKey(pin)))
  if (missing) throw new Error(`The answer lacks the pin ${describeTriple(problem, missing)}.`)
  return {
    size: triples.length,
    score: triples.reduce((sum, triple) => sum + tripleScore(problem, triple), 0),
  }
}
