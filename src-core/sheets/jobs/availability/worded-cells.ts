// Cells of availability that are not times alone. How their words were read is put to the user.
import { joinNames, quoted } from '../../../text/wording'
import { meansNone } from '../../cell-meaning'
import type { DateReader } from '../../dates/date-reader'
import type { When } from '../../dates/when'
import { isNoteHeading } from '../../import/headings'
import type { OpenSheet } from '../reading'
import type { TableColumn } from '../survey/table-column'
import { ask } from '../sheet-question'
import { clausesIn, whenInWords } from './times-in-words'
import { says, speaksOf } from '../vocabulary'

const [QUESTION, NAMED] = ['worded-times', 8]
const KINDS = { away: 'away', free: 'free only' }
type Kind = keyof typeof KINDS
type Said = Record<Kind, When[]> & { isAlwaysFree: boolean }

export const isRemarks = ({ heading }: TableColumn): boolean =>
  isNoteHeading(heading) && !speaksOf(heading, 'away')

export class WordedCells {
  /** By the cell's text. */
  private readonly readings = new Map<string, string>()
  private readonly unusedNotes = new Set<string>()

  constructor(
    private readonly sheet: OpenSheet,
    private readonly reader: DateReader,
    private readonly near?: string,
  ) {}

  private get isRefused(): boolean {
    return new Map(this.sheet.choices.answers).get(QUESTION) === 'wrong'
  }

  /** Null if nothing can be made of it. */
  read(text: string, column: TableColumn, meaning: Kind): Said | null {
    const { headingTime } = column
    const said: Said = { away: [], free: [], isAlwaysFree: false }
    const clauses = clausesIn(text, this.reader, this.near).filter(
      ({ restricts }) => restricts || !isRemarks(column),
    )
    const [first] = text.split(' ')
    // "None this week", and "No cover" under a day.
    const isNo = meansNone(first) || (!!headingTime && says(first, 'except'))
    if (!clauses.length && (!isNo || isRemarks(column))) {
      if (isRemarks(column)) this.unusedNotes.add(text)
      return null
    }
    for (const { kind, whens } of clauses)
      said[kind ?? meaning].push(...whens.map((when) => ({ ...headingTime, ...when })))
    const told = (['away', 'free'] as const)
      .filter((kind) => said[kind].length)
      .map((kind) => `${KINDS[kind]} ${said[kind].map(whenInWords).join(', ')}`)
    this.readings.set(text, told.join(' and ') || 'a no')
    if (meaning === 'free' && said.away.length && !said.free.length) {
      if (headingTime) said.free.push(headingTime)
      else said.isAlwaysFree = true
    }
    return this.isRefused ? null : said
  }

  tell(): void {
    const { sheet, readings, unusedNotes } = this
    const list = joinNames(
      [...readings].map(([text, reading]) => `${quoted(text)} as ${reading}`),
      NAMED,
    )
    if (list)
      ask(
        sheet,
        QUESTION,
        `We read ${list}. Is that right?`,
        { right: 'Yes', wrong: 'No, do not read them so' },
        'right',
      )
    if (unusedNotes.size)
      sheet.notices.push(`No absence was taken from ${joinNames([...unusedNotes].map(quoted), NAMED)}.`)
  }
}
