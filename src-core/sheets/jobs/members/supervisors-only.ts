// Students may choose supervisors, with no projects between them.
import type { ListIndex } from '../../../problem/model'
import type { Reading } from '../reading'
import type { SheetReading } from '../types'

/** The supervisors then take the place of the projects, as the second of two lists. */
export function foldSupervisors({ job, draft, listed }: Reading, sheets: SheetReading[]): void {
  const [students, projects, supervisors] = draft.lists
  const isChosen = draft.fits.some(({ lists }) => lists.includes(0) && lists.includes(2))
  if (job.name !== 'projects' || draft.base || projects.members.length || !isChosen) return
  const moved = (list: ListIndex): ListIndex => (list === 2 ? 1 : list)
  draft.lists = [students, supervisors, projects]
  for (const fit of draft.fits) fit.lists = [moved(fit.lists[0]), moved(fit.lists[1])]
  if (listed.delete(2)) listed.add(1)
  for (const sheet of sheets) {
    if (sheet.holds === 2) sheet.holds = 1
    for (const side of sheet.sides) if (side.list === 2) side.list = 1
  }
}
