// A project may have so many places for each of its tasks or supervisors, under a column for each.
import { detailOf, type NewMember } from '../problem/model'
import { nameKey } from '../problem/names'
import { detailReference } from '../rules/references'
import { joinNames, quoted } from '../text/wording'
import { worded } from './common-questions'
import {
  addColumnRule,
  cellValueOf,
  columnsMeaning,
  setDetail,
  type DraftMember,
  type JobDraft,
} from './draft'
import type { YesNoQuestion } from './job'

const placesOf = (project: NewMember, column: string): number => cellValueOf(project, column) ?? NaN

/** The projects' columns of numbers that are called after members of the third list. */
function pairColumns({ lists: [, projects, others], listCount }: JobDraft): Map<string, DraftMember> {
  const byKey = new Map(others.members.map((member) => [nameKey(member.name), member]))
  const isCounts = (column: string): boolean =>
    projects.members
      .map((project) => placesOf(project, column))
      .every((places) => Number.isInteger(places) && places >= 0)
  const columns = columnsMeaning(projects, 'detail').filter(
    (column) => byKey.has(nameKey(column)) && isCounts(column),
  )
  return new Map(
    listCount === 3 && columns.length > 1
      ? columns.map((column) => [column, byKey.get(nameKey(column))!])
      : [],
  )
}

/** An update leaves alone the projects whose numbers are as they were. */
function withNewPlaces(draft: JobDraft, columns: string[]): DraftMember[] {
  const earlier = new Map(draft.base?.lists[1].members.map((project) => [project.id, project]))
  return draft.lists[1].members.filter((project) => {
    const before = project.id === undefined ? undefined : earlier.get(project.id)
    return !before || columns.some((column) => placesOf(before, column) !== placesOf(project, column))
  })
}

export const pairPlacesQuestion: YesNoQuestion = {
  kind: 'yes-no',
  id: 'pair-places',
  text: (draft) =>
    worded(
      `Each {b} has as many places for ${joinNames([...pairColumns(draft).keys()].map(quoted), 2)} as its row says`,
    )(draft),
  fillsIn: true,
  isAsked: (draft) => pairColumns(draft).size > 0,
  guess: () => true,
  apply(draft, isWanted) {
    if (!isWanted) return
    const pairs = pairColumns(draft)
    const columns = [...pairs.keys()]
    const rows = withNewPlaces(draft, columns)
    for (const project of rows)
      project.capacity = columns.reduce((sum, column) => sum + placesOf(project, column), 0)
    for (const project of draft.lists[1].members)
      for (const column of columns)
        if (typeof detailOf(project, column) === 'string')
          setDetail(project, column, placesOf(project, column))
    draft.fits.push({
      lists: [1, 2],
      rows,
      columns: [...pairs.values()],
      scoreAt: (row, column) => Number(placesOf(rows[row], columns[column]) > 0),
      effect: 'allow',
    })
    for (const [column, { name }] of pairs)
      addColumnRule(draft, 1, column, {
        rule: 'limit',
        each: ['b'],
        where: [{ left: 'c', is: 'same', value: name }],
        most: detailReference(1, column),
      })
  },
}
