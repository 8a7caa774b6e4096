import type { ListIndex } from '@core/problem/model'

export interface TableColumn<Row> {
  /** Also names the slot that may draw the column's cells. */
  key: string
  title: string
  /** What the cell shows and sorts by. A column without one, such as one of buttons, shows no title. */
  value?: (row: Row) => string | number
  /** A CSS grid track. */
  width?: string
  numeric?: boolean
  list?: ListIndex
}
