import { LIST_INDEXES, TABLE_KEYS, TABLE_SIDES, TRIPLE_RULES, tableShape } from '../problem/model'
import type { ListIndex, PerList, Problem, TableKey, Triple, TripleRule } from '../problem/model'
import { describeTriple, tableName } from '../problem/names'
import { counted, formatNumber, joinNames } from '../text/wording'
import { GONE, carryPositions, carryTriples } from './carry'
import { without } from './moves'
import { countAndName } from './phrases'

type Data = Pick<Problem, 'lists' | 'tables'>

const NAMED_CHANGES = 3

/** How many there are of one kind of change, and the first few in words. */
class Examples {
  private count = 0
  private readonly texts: string[] = []

  add(describe: () => string): void {
    if (this.count++ < NAMED_CHANGES) this.texts.push(describe())
  }

  /** No sentence, or one: "5 ticks added: ..., ... and 2 more." */
  tell(thing: string, verb: string): string[] {
    const more = this.count > NAMED_CHANGES ? [`${formatNumber(this.count - NAMED_CHANGES)} more`] : []
    return this.count
      ? [`${counted(this.count, thing)} ${verb}: ${joinNames([...this.texts, ...more])}.`]
      : []
  }
}

function listChanges(before: Data, after: Data, list: ListIndex, positions: number[]): string[] {
  const [earlier, later] = [before.lists[list], after.lists[list]]
  const [names, limits] = [new Examples(), new Examples()]
  const limit = (capacity: number): string => (capacity === Infinity ? 'unlimited' : formatNumber(capacity))
  earlier.members.forEach((was, position) => {
    if (positions[position] === GONE) return
    const { name, capacity } = later.members[positions[position]]
    if (name !== was.name) names.add(() => `${was.name} is now ${name}`)
    if (capacity !== was.capacity)
      limits.add(() => `${name} from ${limit(was.capacity)} to ${limit(capacity)}`)
  })
  const stayed = new Set(positions)
  const deleted = [...positions.keys()].filter((position) => positions[position] === GONE)
  const arrived = [...later.members.keys()].filter((position) => !stayed.has(position))
  const changes: string[] = []
  if (earlier.name !== later.name) changes.push(`The list ${earlier.name} is now called ${later.name}.`)
  if (deleted.length) changes.push(`${countAndName(before, list, deleted)} deleted from ${later.name}.`)
  if (arrived.length) changes.push(`${countAndName(after, list, arrived)} added to ${later.name}.`)
  changes.push(
    ...names.tell('name', `changed in ${later.name}`),
    ...limits.tell('limit', `changed in ${later.name}`),
  )
  if (earlier.evenLoadFirst !== later.evenLoadFirst)
    changes.push(
      `An even load for ${later.name} now comes ${later.evenLoadFirst ? 'before' : 'after'} the score.`,
    )
  return changes
}

function tableChanges(before: Data, after: Data, table: TableKey, positions: PerList<number[]>): string[] {
  const [rowList, columnList] = TABLE_SIDES[table]
  const [rows, columns] = [positions[rowList], positions[columnList]]
  const [earlier, later] = [before.tables[table], after.tables[table]]
  const [, width] = tableShape(after, table)
  const [ticked, unticked, rescored] = [new Examples(), new Examples(), new Examples()]
  const note = (row: number, column: number, was: number, is: number): void =>
    (!was ? ticked : is ? rescored : unticked).add(() => {
      const pair = `${after.lists[rowList].members[row].name} with ${after.lists[columnList].members[column].name}`
      return was && is ? `${pair} from ${was} to ${is}` : pair
    })
  for (let row = 0; row < rows.length; row++) {
    if (rows[row] === GONE) continue
    for (let column = 0; column < columns.length; column++) {
      if (columns[column] === GONE) continue
      const was = earlier.cells[row * columns.length + column]
      const is = later.cells[rows[row] * width + columns[column]]
      if (was !== is) note(rows[row], columns[column], was, is)
    }
  }
  const name = tableName(after, table)
  const once = `A pair of ${name} may now be used ${later.once ? 'only once' : 'more than once'}.`
  return [
    ...ticked.tell('tick', `added in ${name}`),
    ...unticked.tell('tick', `removed in ${name}`),
    ...rescored.tell('score', `changed in ${name}`),
    ...(earlier.once === later.once ? [] : [once]),
  ]
}

const RULE_NOUNS: Record<TripleRule, string> = { pins: 'pin', bans: 'ban', only: 'allowed triple' }

function ruleChanges(before: Problem, after: Problem, rule: TripleRule): string[] {
  const [earlier, later] = [before[rule], after[rule]]
  if (!earlier || !later)
    return earlier === later ? [] : [`The list of allowed triples was ${later ? 'added' : 'removed'}.`]
  const tell = (problem: Problem, triples: Triple[], verb: string): string[] => {
    const examples = new Examples()
    for (const triple of triples) examples.add(() => describeTriple(problem, triple))
    return examples.tell(RULE_NOUNS[rule], verb)
  }
  return [
    ...tell(after, without(later, carryTriples(before, earlier, after)), 'added'),
    ...tell(before, without(earlier, carryTriples(after, later, before)), 'removed'),
  ]
}

/** Changes to the lists and the tables. The order of members is no change. */
export function describeDataChanges(before: Data, after: Data): string[] {
  const positions = carryPositions(before, after)
  return [
    ...LIST_INDEXES.flatMap((list) => listChanges(before, after, list, positions[list])),
    ...TABLE_KEYS.flatMap((table) => tableChanges(before, after, table, positions)),
  ]
}

export function describeRuleChanges(before: Problem, after: Problem): string[] {
  const covered = after.focus === null ? 'No one list' : `The list ${after.lists[after.focus].name}`
  return [
    ...TRIPLE_RULES.flatMap((rule) => ruleChanges(before, after, rule)),
    ...(before.focus === after.focus ? [] : [`${covered} is now to be covered.`]),
  ]
}

/** What differs between two states of a problem, a sentence for each kind. */
export function describeProblemChanges(before: Problem, after: Problem): string[] {
  return [...describeDataChanges(before, after), ...describeRuleChanges(before, after)]
}
