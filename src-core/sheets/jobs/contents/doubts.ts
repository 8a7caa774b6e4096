// Questions about what a list's sheet seems to say, but not plainly enough to act on unasked.
import type { Meaning } from '../../../jobs/draft'
import type { Field } from '../../../jobs/job'
import { joinNames, quoted } from '../../../text/wording'
import { whenOfEach } from '../../import/times'
import { columnsFor, has, isSetByUser } from '../columns/meanings'
import { roundColumn } from '../members/read-workshop-times'
import type { TableColumn } from '../survey/table-column'
import type { JobSheet, SurveyedSheet } from '../survey/surveyed-sheet'
import type { SheetQuestion } from '../types'
import { speaksOf, speaksOnlyOf, wordsOf } from '../vocabulary'

const hasDigits = ({ texts }: TableColumn): boolean => texts.some((text) => /^\d{1,2}(?!\d)/.test(text))

const namesWeekday = (heading: string): boolean =>
  whenOfEach(
    wordsOf(heading)
      .split(' ')
      .filter((word) => word.length > 5),
  ).some((when) => when?.day)

/** What a heading promises, and how that is put to the user. */
const PROMISES: [Meaning, string, (column: TableColumn) => boolean][] = [
  ['away', 'when they are away', ({ heading, numbers }) => !numbers && speaksOf(heading, 'away')],
  [
    'free',
    'when they are free',
    ({ heading, numbers }) =>
      (!numbers && speaksOf(heading.replace(/feel free/i, ''), 'free')) || namesWeekday(heading),
  ],
  [
    'need',
    'how many people are needed',
    (column) => !column.numbers && hasDigits(column) && speaksOnlyOf(column.heading, 'need', 'people'),
  ],
  [
    'most',
    'the most that each may have',
    (column) => !column.numbers && hasDigits(column) && speaksOf(column.heading, 'most'),
  ],
  [
    'start',
    'when each starts',
    ({ heading }) => speaksOnlyOf(heading, 'start') && !speaksOf(heading, 'hours'),
  ],
  [
    'date',
    'on which day each is',
    ({ heading, numbers }) =>
      !numbers && speaksOnlyOf(heading, 'date', 'exams', 'shifts') && speaksOf(heading, 'date'),
  ],
]

/** A column whose heading speaks of something that the job lacks, while its cells could not be read as that. */
export function unusedColumnQuestions(sheet: JobSheet, fields: Field[]): SheetQuestion[] {
  return columnsFor(sheet.meanings, 'detail').flatMap((column) => {
    const { index, heading, texts } = column
    const promise = PROMISES.find(
      ([meaning, , test]) =>
        fields.some((field) => field.meaning === meaning) && !has(sheet, meaning) && test(column),
    )
    if (!promise || !texts.length || isSetByUser(sheet, column) || column === roundColumn(sheet)) return []
    if (sheet.questions.some(({ id }) => id === `column-${index + 1}`)) return []
    return {
      id: `column-${index + 1}`,
      text: `${quoted(heading)} holds ${quoted(texts[0])}, and has no effect so far. Does it say ${promise[1]}?`,
      guess: 1,
      isAnswered: false,
      options: [
        { id: 'yes', label: 'Yes', correction: { columns: { [index]: promise[0] } } },
        { id: 'no', label: 'No, it is only a detail', correction: { columns: { [index]: 'detail' } } },
      ],
    }
  })
}

/** Details that look like choices or like a grid of who fits. */
export function unusedFitNotices({ meanings }: Pick<SurveyedSheet, 'meanings'>): string[] {
  const details = columnsFor(meanings, 'detail').filter(({ texts }) => texts.length)
  const crossed = details.filter(({ texts }) => texts.every((text) => /^[x✓✔]$/i.test(text)))
  const headings = details
    .filter(
      (column) => speaksOf(column.heading, 'favourite') || (crossed.length > 1 && crossed.includes(column)),
    )
    .filter(({ heading }) => !speaksOf(heading, 'name'))
    .map(({ heading }) => quoted(heading))
  return headings.length
    ? [`What stands under ${joinNames(headings, 4)} has no effect on who goes where.`]
    : []
}
