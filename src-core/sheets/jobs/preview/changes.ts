// What an update adds, changes and removes. It is found by comparing the two problems, so nothing can go untold.
import { TABLE_SIDES, TRIPLE_RULES, detailOf, listsIn, tablesIn } from '../../../problem/model'
import type { Member, MemberList, Problem, Span, TableKey } from '../../../problem/model'
import { describeTriple, tableName } from '../../../problem/names'
import { spanText } from '../../../problem/time'
import { ruleSentence } from '../../../rules/kinds'
import { counted, formatNumber, joinNames, quoted } from '../../../text/wording'
import { TRIPLE_NOUNS } from '../../import/lists/draft'
import { mergedSpans, spansWithout } from '../availability/spans'
import type { Changes } from '../types'

const [NAMED, MOST_LINES] = [20, 300]

const limitText = (capacity: number): string => (capacity < Infinity ? formatNumber(capacity) : 'no limit')
const timeOf = ({ start, end }: Member): string => (start && end ? spanText(start, end) : 'no time')
const spansText = (spans: Span[]): string =>
  mergedSpans(spans)
    .map((span) => spanText(...span))
    .join('; ')

function addMemberChanges(before: Member, after: Member, columns: string[], changes: Changes): void {
  const { name } = after
  const change = (what: string, from: string, to: string): void =>
    void (from !== to && changes.changed.push(`${name}: ${what} is now ${to} (it was ${from}).`))
  // Where a column says how many are needed, its line tells of the limit too.
  const isLimit = (column: string): boolean =>
    [before, after].every((member) => detailOf(member, column) === member.capacity)
  if (!columns.some(isLimit)) change('the limit', limitText(before.capacity), limitText(after.capacity))
  change('the time', timeOf(before), timeOf(after))
  change('the share', String(before.share ?? 'none'), String(after.share ?? 'none'))
  for (const column of columns) {
    const [from, to] = [before, after].map((member) => [detailOf(member, column) ?? []].flat().join(', '))
    if (from && to) change(column, quoted(from), quoted(to))
    else if (from) changes.removed.push(`${name}: ${column} ${quoted(from)}.`)
    else if (to) changes.added.push(`${name}: ${column} ${quoted(to)}.`)
  }
  const [had, has] = [before.away ?? [], after.away ?? []]
  const [more, fewer] = [spansWithout(has, had), spansWithout(had, has)]
  if (more.length) changes.added.push(`${name} is away on ${spansText(more)}.`)
  if (fewer.length) changes.removed.push(`${name} is no longer away on ${spansText(fewer)}.`)
}

function addListChanges(before: MemberList, after: MemberList, changes: Changes): void {
  const [old, now] = [before, after].map(
    ({ members }) => new Map(members.map((member) => [member.id, member])),
  )
  const namesOf = (members: Member[]): string =>
    joinNames(
      members.map(({ name }) => name),
      NAMED,
    )
  const [arrivals, leavers] = [
    after.members.filter(({ id }) => !old.has(id)),
    before.members.filter(({ id }) => !now.has(id)),
  ]
  if (arrivals.length) changes.added.push(`New in ${after.name}: ${namesOf(arrivals)}.`)
  if (leavers.length)
    changes.removed.push(`No longer in ${after.name}: ${joinNames(leavers.map(({ name }) => name))}.`)
  const columns = (after.columns ?? []).filter((column) => !before.columns?.includes(column))
  if (columns.length) changes.added.push(`New columns in ${after.name}: ${joinNames(columns.map(quoted))}.`)
  for (const member of after.members)
    if (old.has(member.id)) addMemberChanges(old.get(member.id)!, member, before.columns ?? [], changes)
}

function addCellChanges(before: Problem, after: Problem, table: TableKey, changes: Changes): void {
  const [rows, columns] = TABLE_SIDES[table].map((list) => {
    const positions = new Map(before.lists[list].members.map(({ id }, position) => [id, position]))
    return after.lists[list].members.map(({ id, name }) => ({ name, old: positions.get(id) ?? -1 }))
  })
  const oldWidth = before.lists[TABLE_SIDES[table][1]].members.length
  const [oldCells, cells] = [before.tables[table].cells, after.tables[table].cells]
  const verbs = { added: 'now fits', changed: 'has another score with', removed: 'no longer fits' }
  rows.forEach(({ name, old }, row) => {
    const partners: Changes = { added: [], changed: [], removed: [] }
    for (let column = 0; old >= 0 && column < columns.length; column++) {
      const [from, to] = [
        oldCells[old * oldWidth + columns[column].old],
        cells[row * columns.length + column],
      ]
      if (columns[column].old >= 0 && from !== to)
        partners[!from ? 'added' : to ? 'changed' : 'removed'].push(columns[column].name)
    }
    for (const kind of ['added', 'changed', 'removed'] as const)
      if (partners[kind].length)
        changes[kind].push(`${name} ${verbs[kind]} ${joinNames(partners[kind], NAMED)}.`)
  })
  if (before.tables[table].once !== after.tables[table].once)
    changes.changed.push(`Whether a pair of ${tableName(after, table)} may be used twice.`)
}

export function changesBetween(before: Problem, after: Problem): Changes {
  const changes: Changes = { added: [], changed: [], removed: [] }
  for (const list of listsIn(after)) addListChanges(before.lists[list], after.lists[list], changes)
  for (const table of tablesIn(after)) addCellChanges(before, after, table, changes)
  for (const [kind, from, to] of [
    ['added', before, after],
    ['removed', after, before],
  ] as const) {
    const rules = new Set(from.rules.map((rule) => JSON.stringify(rule)))
    for (const rule of to.rules)
      if (!rules.has(JSON.stringify(rule))) changes[kind].push(`The rule "${ruleSentence(to, rule)}".`)
    for (const rule of TRIPLE_RULES) {
      const known = new Set(from[rule]?.map((triple) => describeTriple(from, triple)))
      const others = (to[rule] ?? [])
        .map((triple) => describeTriple(to, triple))
        .filter((text) => !known.has(text))
      if (others.length)
        changes[kind].push(`${counted(others.length, TRIPLE_NOUNS[rule])}: ${joinNames(others, NAMED)}.`)
    }
  }
  for (const lines of Object.values(changes) as string[][])
    if (lines.length > MOST_LINES)
      lines.splice(MOST_LINES, Infinity, `And ${formatNumber(lines.length - MOST_LINES)} more.`)
  return changes
}
