// A workshop may be only for some years: "7-9", "5, 6", or a lowest and a highest year in two columns.
import { speaksOf, speaksOnlyOf } from '../sheets/jobs/vocabulary'
import { joinNames, quoted } from '../text/wording'
import { worded } from './common-questions'
import { textsOf } from './draft'
import type { DraftList, DraftMember, JobDraft } from './draft'
import type { YesNoQuestion } from './job'

const HIGHEST_YEAR = 14

/** Kindergarten comes before year 1, and class 7b is in year 7. */
const numbered = (text: string): string => text.replace(/\bK\b/g, '0')
const yearOf = (text = ''): number => Number(/\d+/.exec(numbered(text))?.[0] ?? NaN)

function yearColumns({ columns, members }: DraftList): string[] {
  return [...columns.keys()].filter((heading) => {
    const years = members
      .flatMap((one) => textsOf(one, [heading]))
      .map(yearOf)
      .filter(Number.isFinite)
    return speaksOf(heading, 'year') && years.length > 0 && years.every((year) => year <= HIGHEST_YEAR)
  })
}

const limitingColumns = ({ lists }: JobDraft): string[] =>
  yearColumns(lists[1]).filter((heading) =>
    speaksOnlyOf(heading, 'year', 'least', 'most', 'start', 'end', 'active'),
  )

/** What names no year is open to all. */
function admits(workshop: DraftMember, column: string, year: number): boolean {
  const text = numbered(textsOf(workshop, [column]).join(','))
  const ranges = [...text.matchAll(/(\d+)\p{L}{0,2}(?: ?(?:[-–]|to|bis) ?(\d+)| ?(\+))?/gu)]
  if (!ranges.length || Number.isNaN(year)) return true
  if (speaksOf(column, 'least', 'start')) return year >= yearOf(text)
  if (speaksOf(column, 'most', 'end')) return year <= yearOf(text)
  return ranges.some(([, from, to = from, isOpen]) => year >= Number(from) && (isOpen || year <= Number(to)))
}

export const yearGroupsQuestion: YesNoQuestion = {
  kind: 'yes-no',
  id: 'years',
  text: (draft) =>
    worded(`Each {b} is only for the years under ${joinNames(limitingColumns(draft).map(quoted))}`)(draft),
  // Newer choices need the same check.
  fillsIn: true,
  isAsked: (draft) =>
    draft.fits.length > 0 && yearColumns(draft.lists[0]).length > 0 && limitingColumns(draft).length > 0,
  guess: () => true,
  apply(draft, isWanted) {
    const [rows, columns] = draft.lists.map(({ members }) => members)
    const [[own], limits] = [yearColumns(draft.lists[0]), limitingColumns(draft)]
    const years = rows.map((pupil) => yearOf(textsOf(pupil, [own])[0]))
    const open = new Map(
      [...new Set(years)].map((year) => [
        year,
        columns.map((one) => limits.every((limit) => admits(one, limit, year))),
      ]),
    )
    if (isWanted)
      draft.fits.push({
        lists: [0, 1],
        rows,
        columns,
        scoreAt: (row, at) => Number(open.get(years[row])![at]),
        effect: 'forbid',
      })
  },
}
