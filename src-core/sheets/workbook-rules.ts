// The wording of the sheet that makes a workbook one of our own. Its first column is read back, so it never changes.
import type { ListIndex, TableKey, TripleRule } from '../problem/model'

export const WORKBOOK_FORMAT = 'triplematch-workbook/1'
export const RULES = { format: 'Format', name: 'Problem name', focus: 'List to cover' }

export function listRules(list: ListIndex): Record<'name' | 'sheet' | 'evenLoadFirst', string> {
  const start = `List ${'ABC'[list]}`
  return { name: `${start}: name`, sheet: `${start}: sheet`, evenLoadFirst: `${start}: even load first` }
}

export function tableRules(table: TableKey): Record<'sheet' | 'once' | 'default', string> {
  const start = `Table ${table.toUpperCase()}`
  return {
    sheet: `${start}: sheet`,
    once: `${start}: each pair once`,
    default: `${start}: new members' cells`,
  }
}

export const TRIPLE_SHEETS: Record<TripleRule, string> = {
  pins: 'Pins',
  bans: 'Bans',
  only: 'Allowed triples',
}
