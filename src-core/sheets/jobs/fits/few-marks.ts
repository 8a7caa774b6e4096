// In a grid of people and days that is nearly empty, the marks may as well be the days off.
import type { SheetRelations } from '../../import/relations'
import { shareOf } from '../../import/view'
import type { OpenSheet, Reading } from '../reading'
import { choice } from '../sheet-question'
import type { SheetQuestion } from '../types'
import { speaksOf } from '../vocabulary'

const FEW = 0.25

export function fewMarksQuestions(
  { view, choices, headerRow }: OpenSheet,
  { report, relations: [relation, another] }: SheetRelations,
  { job }: Reading,
): SheetQuestion[] {
  if (!relation?.isGrid || another || relation.isInverted || job.focus !== 1) return []
  const isOfTimes = [relation.rows, relation.columns].some(({ whens }) => shareOf(whens, Boolean) > 0.5)
  const [mark, more] = report.kinds.filter(({ text }) => text)
  const above = view.rows
    .filter((row) => row <= (headerRow ?? 0))
    .flatMap((row) => view.texts(row).slice(0, 5))
  const isSaid = [view.sheet.file, view.title, ...above].some((text) => speaksOf(text, 'free', 'able'))
  // "Yes" says what it means, where a cross or a circle does not.
  if (
    !isOfTimes ||
    !mark ||
    more ||
    /\p{L}{2}|y/iu.test(mark.text) ||
    isSaid ||
    choices.inverted !== undefined
  )
    return []
  if (relation.scores.filter(Boolean).length > relation.scores.length * FEW) return []
  return [
    choice('few-marks', 'Few cells are marked, and nothing says what a mark means. What does it say?', [
      ['free', 'They can come then', { inverted: false }],
      ['away', 'They cannot come then', { inverted: true }],
    ]),
  ]
}
