// What a sheet of projects or workshops says of how many each takes, and of when it runs, under no plainer heading.
import type { Job } from '../../jobs/job'
import { quoted } from '../../text/wording'
import { columnsFor, has } from './meanings'
import type { SurveyedSheet } from './surveyed-sheet'
import type { Holds, SheetQuestion } from './types'
import { speaksOf } from './vocabulary'

const COUNT = /^\d{1,3}(?: ?(?:[-–]|to) ?\d{1,2})?$/

/** "Number of students" beside each project is most likely its places. */
export function suggestPlaces(sheet: SurveyedSheet & { holds: Holds }, job: Job): SheetQuestion[] {
  if (job.focus !== 0 || sheet.holds !== 1 || has(sheet, 'most', 'seats')) return []
  const column = columnsFor(sheet.meanings, 'detail', 'code').find(
    ({ heading, texts, index }) =>
      !sheet.choices.columns?.[index] &&
      texts.length > 0 &&
      texts.every((text) => COUNT.test(text)) &&
      speaksOf(heading, 'students', 'people', 'parts') &&
      /s\b/i.test(heading),
  )
  if (!column) return []
  const meaning = job.name === 'workshops' ? 'seats' : 'most'
  sheet.meanings.set(column, meaning)
  const options = [
    { id: 'yes', label: 'Yes', correction: { columns: { [column.index]: meaning } as const } },
    {
      id: 'no',
      label: 'No, it is only a detail',
      correction: { columns: { [column.index]: 'detail' } as const },
    },
  ]
  return [
    {
      id: 'places',
      text: `Is ${quoted(column.heading)} the most that each takes?`,
      options,
      guess: 0,
      isAnswered: false,
    },
  ]
}

/** Ticks under "Period 1" and "Period 2" say in which rounds a workshop is offered. */
export function markOffered({ meanings, choices }: SurveyedSheet): void {
  const rounds = columnsFor(meanings, 'detail').filter(
    ({ heading, isTicks, index }) => isTicks && speaksOf(heading, 'rounds') && !choices.columns?.[index],
  )
  if (rounds.length > 1) for (const column of rounds) meanings.set(column, 'fits')
}
