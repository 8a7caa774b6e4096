// Under "Topic 1", "Topic 2" and "Topic 3", numbers may be marks for three topics, or the topics that were chosen.
import { quoted } from '../../../text/wording'
import type { Role, SheetReport } from '../../import/types'
import { shareOf } from '../../import/view'
import { placeOf } from '../columns/choice-columns'
import type { OpenSheet } from '../reading'
import { MOST } from '../survey/table-column'
import { choice } from '../sheet-question'
import type { SheetQuestion } from '../types'

const MOST_CHOICES = 6
/** Marks seldom go above this. */
const HIGHEST_MARK = 10

export function numberedChoiceQuestions(
  { columns, view, body, choices }: OpenSheet,
  { shape, roles, headerRow }: SheetReport,
): SheetQuestion[] {
  const run = columns.filter(({ index }) => roles[index] === 'grid')
  const isRun = run.every(
    (column, at) => placeOf(column)[1] === at + 1 && column.numbers?.every(Number.isInteger),
  )
  if (shape !== 'grid' || choices.shape || run.length < 2 || run.length > MOST_CHOICES || !isRun) return []
  const hasNoRepeat = (row: number): boolean =>
    new Set(run.map(({ index }) => view.cell(row, index))).size === run.length
  if (!run.some(({ numbers }) => Math.max(...numbers!) > HIGHEST_MARK) || shareOf(body, hasNoRepeat) < MOST)
    return []
  const asChoices = roles.map((role): Role => (role === 'grid' ? 'choice' : role))
  return [
    choice('numbered-choices', `What is a number under ${quoted(run[0].heading)}?`, [
      ['marks', 'How much that one is wanted', { shape: 'grid', headerRow, roles: { ...roles } }],
      [
        'choices',
        'The number of their first choice',
        { shape: 'choices', headerRow, roles: { ...asChoices } },
      ],
    ]),
  ]
}
