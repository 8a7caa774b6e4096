import type { Correction, Question } from './types'

/** The later one wins, and adds to the lists of the earlier. */
export function mergeCorrections(earlier: Correction, later: Correction): Correction {
  const merged = { ...earlier, ...later }
  if (earlier.meanings && later.meanings) merged.meanings = [...earlier.meanings, ...later.meanings]
  if (earlier.answers && later.answers) merged.answers = [...earlier.answers, ...later.answers]
  if (earlier.roles && later.roles) merged.roles = { ...earlier.roles, ...later.roles }
  if (earlier.lists && later.lists) merged.lists = { ...earlier.lists, ...later.lists }
  return merged
}

/** The doubts that come up while one sheet is read. */
export class Questions {
  readonly asked: Question[] = []
  private readonly answers: Map<string, string>

  constructor(correction: Correction) {
    this.answers = new Map(correction.answers)
  }

  /** Returns the user's answer, or else the guess. With neither, reading goes on, so that all is asked at once. */
  ask<Option extends string>(
    id: string,
    text: string,
    labels: Record<Option, string>,
    guess: NoInfer<Option> | null,
    about: Pick<Question, 'cell' | 'colour'> = {},
  ): Option | null {
    const ids = Object.keys(labels) as Option[]
    const answer = ids.find((option) => option === this.answers.get(id))
    const chosen = answer ?? guess
    this.add({
      id,
      text,
      options: ids.map((option) => ({
        id: option,
        label: labels[option],
        correction: { answers: [[id, option]] },
      })),
      guess: chosen === null ? null : ids.indexOf(chosen),
      isAnswered: answer !== undefined,
      ...about,
    })
    return chosen
  }

  /** What is settled without being asked. */
  answerTo(id: string): string | undefined {
    return this.answers.get(id)
  }

  add(question: Question): void {
    if (!this.asked.some(({ id }) => id === question.id)) this.asked.push(question)
  }

  /** Those that stop the import. */
  get open(): Question[] {
    return this.asked.filter(({ guess }) => guess === null)
  }
}
