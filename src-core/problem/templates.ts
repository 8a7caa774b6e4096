import { createList, createProblem } from './model'
import type { MemberList, Problem } from './model'

export const TEMPLATE_NAMES = ['textbook', 'exams', 'projects'] as const
export type TemplateName = (typeof TEMPLATE_NAMES)[number]

function emptyProblem(name: string, a: string, b: string, c: string): Problem {
  return createProblem(name, [createList(a), createList(b), createList(c)])
}

/** An empty problem with the lists and rules of a common job. */
export function templateProblem(template: TemplateName): Problem {
  switch (template) {
    case 'textbook':
      return emptyProblem('New problem', 'Boys', 'Girls', 'Pets')
    case 'exams': {
      const problem = emptyProblem('Exam invigilation', 'Tutors', 'Exams', 'Slots')
      problem.lists[2].defaultCapacity = Infinity
      problem.tables.ac.once = true
      return { ...problem, focus: 1 }
    }
    case 'projects': {
      const problem = emptyProblem('Student projects', 'Students', 'Projects', 'Supervisors')
      problem.lists[2].defaultCapacity = 3
      problem.tables.ac.default = 1
      return { ...problem, focus: 0 }
    }
  }
}

/** What a new member's capacity starts as: the one that all the others share, else the list's default. */
export function nextCapacity({ members, defaultCapacity }: MemberList): number {
  const shared = members.length && members.every(({ capacity }) => capacity === members[0].capacity)
  return shared ? members[0].capacity : (defaultCapacity ?? 1)
}
