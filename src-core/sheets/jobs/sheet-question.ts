import { Questions } from '../import/questions'
import type { SheetChoices, SheetQuestion } from './types'

export type Option = [id: string, label: string, correction: SheetChoices]

/** A question whose options are corrections, so that an answered one does not come up again. */
export function choice(id: string, text: string, options: Option[], guess = 0): SheetQuestion {
  return {
    id,
    text,
    guess,
    isAnswered: false,
    options: options.map(([id, label, correction]) => ({ id, label, correction })),
  }
}

/** Adds a question to those of a sheet. Returns the user's answer, or else the guess. */
export function ask<Answer extends string>(
  { choices, questions }: { choices: SheetChoices; questions: SheetQuestion[] },
  id: string,
  text: string,
  labels: Record<Answer, string>,
  guess: NoInfer<Answer>,
): Answer {
  const asking = new Questions(choices)
  const answer = asking.ask(id, text, labels, guess)!
  if (!questions.some((one) => one.id === id)) questions.push(...asking.asked)
  return answer
}
