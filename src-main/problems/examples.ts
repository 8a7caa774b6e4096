import { readProblem } from '@core/problem/file/read'
import type { Problem } from '@core/problem/model'
import exams from '../../resources/examples/exam-invigilation.json?raw'
import figure from '../../resources/examples/figure-1.json?raw'
import projects from '../../resources/examples/student-projects.json?raw'

export const EXAMPLE_NAMES = ['exams', 'projects', 'figure'] as const
export type ExampleName = (typeof EXAMPLE_NAMES)[number]

const FILES: Record<ExampleName, string> = { exams, projects, figure }

export function exampleProblem(name: ExampleName): Problem {
  return readProblem(Buffer.from(FILES[name]), name).problem
}
