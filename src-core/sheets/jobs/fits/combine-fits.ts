// What a second table about the same students and projects adds to their own choices.
import type { DraftFit } from '../../../jobs/draft'
import { inSentence } from '../../../text/wording'
import { shareOf } from '../../import/view'
import { chosenList } from '../reading'
import type { FitSource, Reading } from '../reading'
import { ask } from '../sheet-question'
import { speaksOf } from '../vocabulary'

/** The students' own wishes, as against what the staff think of them. */
function standing({ fit, sheet, isChoices }: FitSource): number {
  const isOfStaff = speaksOf(sheet.view.title, 'staff', 'people') && !speaksOf(sheet.view.title, 'students')
  return 2 * Number(!isOfStaff && fit.lists[0] === 0) + Number(isChoices)
}

function hasScores({ rows, columns, scoreAt }: DraftFit): boolean {
  return rows.some((_, row) => columns.some((_, column) => scoreAt(row, column) > 1))
}

const studentsOf = ({ lists, rows, columns }: DraftFit): DraftFit['rows'] => (lists[0] ? columns : rows)

export function combineFits(reading: Reading): void {
  const { job, draft, fitSources } = reading
  const sources = fitSources.filter(
    ({ fit }) => fit.effect === 'allow' && String([...fit.lists].sort()) === `0,${chosenList(reading)}`,
  )
  if (job.focus !== 0 || sources.length < 2) return
  const main = sources.reduce((best, other) => (standing(other) > standing(best) ? other : best))
  const choosers = new Set(studentsOf(main.fit))
  for (const source of sources) {
    const { fit, sheet, isGrid } = source
    const isAlike =
      standing(source) === standing(main) && isGrid === main.isGrid && hasScores(fit) === hasScores(main.fit)
    if (sheet === main.sheet || isAlike || shareOf(studentsOf(fit), (one) => choosers.has(one)) <= 0.5)
      continue
    const answer = ask(
      sheet,
      'second-table',
      `Another sheet says what the ${inSentence(draft.lists[0].name)} want. What does this one add?`,
      {
        scores: 'Its scores are added to what they chose',
        limits: 'They may have only what this sheet allows too',
        more: 'They may have these as well',
        nothing: 'Nothing',
      },
      hasScores(fit) ? 'scores' : isGrid ? 'limits' : 'more',
    )
    const at = draft.fits.indexOf(fit)
    if (answer === 'nothing') draft.fits.splice(at, 1)
    if (answer === 'limits') draft.fits[at] = { ...fit, effect: 'forbid' }
    if (answer === 'scores')
      draft.fits[at] = { ...fit, effect: 'prefer', scoreAt: (row, column) => fit.scoreAt(row, column) + 1 }
  }
}
