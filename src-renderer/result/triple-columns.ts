import { LIST_INDEXES } from '@core/problem/model'
import type { PerList, Triple } from '@core/problem/model'
import { searchForm } from '../shared/search'
import type { TableColumn } from '../shared/table-column'

export type NamedLists = PerList<{ name: string; members: { name: string }[] }>

/** One column for each list, with the name of the row's member in it. */
export function tripleColumns<Row>(lists: NamedLists, tripleOf: (row: Row) => Triple): TableColumn<Row>[] {
  return LIST_INDEXES.map((list) => ({
    key: `list-${list}`,
    title: lists[list].name,
    list,
    value: (row) => lists[list].members[tripleOf(row)[list]].name,
  }))
}

/** For each member of each list, whether its name has the query in it. */
export function findNames(lists: NamedLists, query: string): boolean[][] {
  const wanted = searchForm(query)
  return lists.map(({ members }) => members.map(({ name }) => !wanted || searchForm(name).includes(wanted)))
}
