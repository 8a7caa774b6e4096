// Which of a job's lists a heading or a title speaks of.
import type { JobDraft } from '../../../jobs/draft'
import type { Job } from '../../../jobs/job'
import { LIST_INDEXES } from '../../../problem/model'
import type { JobName, ListIndex } from '../../../problem/model'
import { labelKey, labelOf } from '../../import/headings'
import { speaksOf } from '../vocabulary'
import type { Concept } from '../vocabulary'

/** What people call the members of each list. */
const LIST_CONCEPTS: Record<JobName, Concept[][]> = {
  invigilation: [['people'], ['exams', 'subject']],
  shifts: [
    ['people', 'students'],
    ['shifts', 'exams'],
  ],
  panels: [['people', 'staff'], ['students', 'vivas', 'projects'], ['rounds']],
  projects: [['students'], ['projects', 'workshops', 'subject'], ['staff', 'people']],
  workshops: [['students'], ['workshops', 'people', 'subject'], ['rounds']],
}

/** The list that a heading or a title speaks of. */
export function listCalled(text: string, job: Job, draft: JobDraft): ListIndex | undefined {
  const lists = LIST_INDEXES.slice(0, job.lists.length)
  const label = labelKey(labelOf(text))
  return (
    lists.find((list) => label && labelKey(draft.lists[list].name) === label) ??
    lists.find((list) => speaksOf(text, ...LIST_CONCEPTS[job.name][list]))
  )
}
