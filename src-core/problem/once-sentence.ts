import { singularOf } from '../text/wording'
import { TABLE_SIDES, otherLists } from './model'
import type { TableKey } from './model'

/** A table's `once` rule in the user's words: "At most one exam for the same tutor and slot". */
export function onceSentence(listNames: readonly string[], table: TableKey): string {
  const [rowList, columnList] = TABLE_SIDES[table]
  const third = otherLists(rowList).find((list) => list !== columnList)!
  const [row, column, other] = [rowList, columnList, third].map((list) => singularOf(listNames[list]))
  return `At most one ${other} for the same ${row} and ${column}`
}
