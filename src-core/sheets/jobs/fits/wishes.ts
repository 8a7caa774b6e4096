// Exams and shifts must be staffed whoever wishes for them, so a list of wishes need not rule the others out.
import type { DraftFit } from '../../../jobs/draft'
import { JOB_WORDS } from '../../../jobs/words'
import { quoted } from '../../../text/wording'
import { statedRank } from '../../import/headings'
import type { NamedRelation } from '../../import/relations'
import type { OpenSheet, Reading } from '../reading'
import { ask } from '../sheet-question'
import { speaksOf } from '../vocabulary'

/** `fits` are those that the relation gave. Ranked choices are mostly all that someone offers. */
export function softenWishes(
  sheet: OpenSheet,
  { isGrid, columns: { heading } }: NamedRelation,
  fits: DraftFit[],
  { job }: Reading,
): void {
  if (isGrid || JOB_WORDS[job.name].timed !== 1 || !speaksOf(heading, 'favourite')) return
  if (speaksOf(heading, 'free', 'able')) return
  for (const fit of fits.filter(({ effect, lists }) => effect === 'allow' && lists[0] === 0)) {
    const answer = ask(
      sheet,
      'unwished',
      `Can people also be given what they did not name under ${quoted(heading)}?`,
      { yes: 'Yes, but less gladly', no: 'No, only what they named' },
      statedRank(heading) === null ? 'yes' : 'no',
    )
    const { scoreAt } = fit
    if (answer === 'no') return
    fit.effect = 'prefer'
    fit.scoreAt = (row, column) => scoreAt(row, column) + 1
  }
}
