// Two sheets with other headings and other names are seldom of one list.
import type { JobDraft } from '../../../jobs/draft'
import type { Job } from '../../../jobs/job'
import { JOB_WORDS } from '../../../jobs/words'
import { LIST_LETTERS } from '../../../rules/rule'
import { inSentence } from '../../../text/wording'
import { shareOf } from '../../import/view'
import { choiceColumns } from '../columns/choice-columns'
import { has, nameHeading } from '../columns/meanings'
import { choice } from '../sheet-question'
import type { Option } from '../sheet-question'
import type { JobSheet } from '../survey/surveyed-sheet'
import { speaksOf } from '../vocabulary'

const COMPARED_HEADINGS = 3
const FEW_SHARED = 0.3

export function haveSameHeadings(...sheets: [JobSheet, JobSheet]): boolean {
  const [first, second] = sheets.map(({ columns }) =>
    String(columns.slice(0, COMPARED_HEADINGS).map(({ heading }) => heading)),
  )
  return first === second
}

const hasLimits = (sheet: JobSheet): boolean => has(sheet, 'most', 'seats', 'staff', 'date', 'start')

const wordsIn = ({ names }: JobSheet): string[] =>
  [...names].flatMap((name) => name.split(/[ ,]+/)).filter((word) => /^\p{L}{3}/u.test(word))

/** People may be the same under other forms of their names, such as "Silva, Ana". */
function areApart(sheet: JobSheet, main: JobSheet): boolean {
  if ([...sheet.names].some((name) => main.names.has(name))) return false
  const known = new Set(wordsIn(main))
  return sheet.holds === 1 || shareOf(wordsIn(sheet), (word) => known.has(word)) < FEW_SHARED
}

export function doubtSecondList(sheet: JobSheet, sheets: JobSheet[], job: Job, draft: JobDraft): void {
  const list = sheet.holds
  const isSettled = sheet.choices.holds !== undefined || sheet.questions.some(({ id }) => id === 'holds')
  if (typeof list !== 'number' || isSettled || sheet.kind === 'things') return
  const longestFirst = sheets
    .filter(({ holds }) => holds === list)
    .sort((first, second) => second.body.length - first.body.length)
  const main = (list === 1 && longestFirst.find(hasLimits)) || longestFirst[0]
  if (main === sheet || haveSameHeadings(main, sheet) || !areApart(sheet, main)) return
  // Beside what people choose, a sheet without limits is likelier a form's drop-down lists.
  const isSpare =
    list === 1 &&
    hasLimits(main) &&
    !hasLimits(sheet) &&
    nameHeading(main) !== nameHeading(sheet) &&
    sheets.some((one) => choiceColumns(one).length)
  if (isSpare) sheet.holds = 'skip'
  const other = list ? 0 : 1
  const isLacking =
    list < 2 && !draft.lists[other].members.length && !sheets.some(({ holds }) => holds === other)
  // No job can do without its other list, unless a table of who fits names its members.
  const isOther =
    isLacking && !sheets.some((one) => one.holds === 'fits' || has(one, 'fits', 'free', 'staff'))
  if (isOther && JOB_WORDS[job.name].timed !== 1) sheet.holds = other
  sheet.questions.push(
    choice(
      'holds',
      `Another sheet lists the ${inSentence(draft.lists[list].name)}, under other names. Does this one list more of them?`,
      [
        ['no', 'No, leave it out', { holds: 'skip' }],
        ['yes', 'Yes', { holds: list }],
        ...(isLacking
          ? [
              [
                LIST_LETTERS[other],
                `No, it lists the ${inSentence(draft.lists[other].name)}`,
                { holds: other },
              ] satisfies Option,
            ]
          : []),
      ],
      sheet.holds === other ? 2 : Number(!isSpare),
    ),
  )
}

/** Where one list of people comes alone with their free times, they are likelier those who are to be seen. */
export function doubtLoneStaff(sheets: JobSheet[], draft: JobDraft): void {
  const [sheet, another] = sheets.filter(({ holds }) => holds !== 'skip' && holds !== 'rooms' && holds !== 2)
  if (draft.base || another || sheet?.holds !== 0 || sheet.choices.holds !== undefined) return
  if (!has(sheet, 'free') || speaksOf(`${nameHeading(sheet)} ${sheet.view.title}`, 'staff', 'people')) return
  sheet.holds = 1
  sheet.questions = sheet.questions.filter(({ id }) => id !== 'holds')
  sheet.questions.push(
    choice('holds', 'This is the only list of people. Who are they?', [
      ['b', 'The candidates', { holds: 1 }],
      ['a', 'The staff who see them', { holds: 0 }],
    ]),
  )
}
