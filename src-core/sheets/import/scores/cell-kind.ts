// One of the different texts in a table, with what it stands for.
import type { CellKind } from '../types'

export interface Kind extends CellKind {
  /** A number or a rank, as against a tick. */
  isNumber: boolean
  /** The user or the sheet's own legend says what it means. */
  isGiven?: boolean
  /** Its value is its place among words such as "if need be" and "preferred". */
  isGraded?: boolean
  firstCell: [number, number]
}
