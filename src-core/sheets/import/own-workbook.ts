import type { Edit } from '../../problem/edit'
import {
  LIST_INDEXES,
  MAX_NAME_LENGTH,
  MAX_SCORE,
  TABLE_KEYS,
  TABLE_SIDES,
  TRIPLE_RULES,
  perList,
} from '../../problem/model'
import type { ListIndex, PerList } from '../../problem/model'
import { cleanName, nameKey } from '../../problem/names'
import { quoted } from '../../text/wording'
import { readCellValue } from '../cell-meaning'
import { RULES, TRIPLE_SHEETS, WORKBOOK_FORMAT, listRules, tableRules } from '../workbook-rules'
import { isTotalHeading } from './headings'
import type { Correction, Role, Shape } from './types'
import type { SheetView } from './view'

export interface OwnWorkbook {
  name: string
  listNames: PerList<string>
  /** How each of its sheets is read, in place of guesses. */
  presets: Map<SheetView, Correction>
  edits: Edit[]
}

class RulesSheet {
  constructor(private readonly view: SheetView) {}

  private rowOf(rule: string): number | null {
    return this.view.rows.find((row) => this.view.cell(row, 0) === rule) ?? null
  }

  text(rule: string): string {
    return cleanName(this.view.cell(this.rowOf(rule), 1))
  }

  refuse(rule: string, expected: string): never {
    const row = this.rowOf(rule)
    const cause = `${quoted(rule)} should be ${expected}, not ${quoted(this.text(rule))}.`
    return this.view.fail(cause, undefined, row === null ? undefined : [row, 1])
  }

  name(rule: string): string {
    const text = this.text(rule)
    return text && text.length <= MAX_NAME_LENGTH ? text : this.refuse(rule, 'a name')
  }

  number(rule: string, most: number, expected: string): number {
    const value = readCellValue(this.text(rule)) ?? -1
    return Number.isInteger(value) && value >= 0 && value <= most ? value : this.refuse(rule, expected)
  }

  flag(rule: string): boolean {
    return this.number(rule, 1, 'yes or no') === 1
  }
}

function presetsOf(rules: RulesSheet, views: SheetView[]): Map<SheetView, Correction> {
  const presets = new Map<SheetView, Correction>()
  const named = (name: string): SheetView | undefined =>
    views.find(({ sheet }) => cleanName(sheet.name ?? '') === name)
  const required = (rule: string): SheetView =>
    named(rules.text(rule)) ?? rules.refuse(rule, 'the name of a sheet')
  const preset = (
    view: SheetView,
    shape: Shape,
    lists: readonly ListIndex[],
    roleOf: (column: number) => Role,
  ): Correction => {
    const roles = Object.fromEntries(view.columns.map((column, index) => [column, roleOf(index)]))
    const headerRow = view.rows.find((row) => view.filled(row).length > 1) ?? view.rows[0]
    const correction = {
      shape,
      headerRow: shape === 'grid' && view.columns.length === 1 ? view.rows[0] : headerRow,
      roles,
      lists: { ...lists },
    }
    presets.set(view, correction)
    return correction
  }
  const members = LIST_INDEXES.map((list) => {
    const view = required(listRules(list).sheet)
    preset(view, 'members', [list], (index) => (['name', 'capacity'] as const)[index] ?? 'ignore')
    return new Set(view.rows.map((row) => view.key(view.cell(row, view.columns[0]))))
  })
  for (const table of TABLE_KEYS) {
    const view = required(tableRules(table).sheet)
    const isTotals = (heading: string): boolean =>
      isTotalHeading(heading) && !members[TABLE_SIDES[table][1]].has(view.key(heading))
    preset(view, 'grid', TABLE_SIDES[table], (index) =>
      !index ? 'name' : isTotals(view.cell(view.rows[0], view.columns[index])) ? 'ignore' : 'grid',
    )
  }
  for (const rule of TRIPLE_RULES) {
    const view = named(TRIPLE_SHEETS[rule])
    if (view)
      preset(
        view,
        'triples',
        LIST_INDEXES,
        (index) => (['name', 'second', 'third'] as const)[index] ?? 'ignore',
      ).rule = rule
  }
  return presets
}

/** Null unless one of the sheets is the sheet of rules that we write into a problem's workbook. */
export function readOwnWorkbook(views: SheetView[]): OwnWorkbook | null {
  const view = views.find((each) =>
    each.rows
      .slice(0, 50)
      .some(
        (row) => each.cell(row, 0) === RULES.format && each.cell(row, 1).startsWith('triplematch-workbook/'),
      ),
  )
  if (!view) return null
  const rules = new RulesSheet(view)
  if (rules.text(RULES.format) !== WORKBOOK_FORMAT)
    rules.refuse(RULES.format, `${quoted(WORKBOOK_FORMAT)} for this version of TripleMatch`)
  const listNames = perList((list) => rules.name(listRules(list).name))
  const listCalled = (name: string): ListIndex | undefined =>
    LIST_INDEXES.find((list) => nameKey(listNames[list]) === nameKey(name))
  for (const list of LIST_INDEXES)
    if (listCalled(listNames[list]) !== list)
      rules.refuse(listRules(list).name, 'a name that no other list has')
  const focus = rules.text(RULES.focus)
    ? (listCalled(rules.text(RULES.focus)) ?? rules.refuse(RULES.focus, "a list's name, or empty"))
    : null
  const edits: Edit[] = [
    { kind: 'set-focus', focus },
    ...LIST_INDEXES.map((list): Edit => ({
      kind: 'update-list',
      list,
      evenLoadFirst: rules.flag(listRules(list).evenLoadFirst),
    })),
    ...TABLE_KEYS.map((table): Edit => ({
      kind: 'update-table',
      table,
      once: rules.flag(tableRules(table).once),
      default: rules.number(tableRules(table).default, MAX_SCORE, `a whole number from 0 to ${MAX_SCORE}`),
    })),
  ]
  const presets = presetsOf(
    rules,
    views.filter(({ sheet }) => sheet.file === view.sheet.file && sheet !== view.sheet),
  )
  return { name: rules.name(RULES.name), listNames, presets: presets.set(view, { shape: 'skip' }), edits }
}
