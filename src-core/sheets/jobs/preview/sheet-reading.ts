// What the user is shown of how each sheet was read.
import { joinNames, quoted } from '../../../text/wording'
import type { SheetFault, SheetReport } from '../../import/types'
import { SheetError } from '../../import/view'
import { cellName } from '../../read/sheet'
import type { OpenSheet } from '../reading'
import type { SheetReading } from '../types'

const [SAMPLES, SAMPLE_LENGTH, NAMED_CELLS, SAMPLED_ROWS] = [3, 60, 3, 50]

export function emptyReport({ headerRow, view, holds, leftOutFor }: OpenSheet): SheetReport {
  return {
    shape: holds === 'skip' ? 'skip' : 'members',
    headerRow,
    roles: Array.from({ length: view.width }, () => 'ignore'),
    summary: '',
    sides: [],
    kinds: [],
    numbers: null,
    inverted: false,
    rule: 'only',
    notices: leftOutFor ? [`${leftOutFor} It was left out.`] : [],
    questions: [],
    fault: null,
  }
}

/** A sheet whose fault lies in no one cell makes no sense as a whole, and need not stop the others. */
export function makesNoSense(fault: SheetFault | null): boolean {
  return !!fault && (!!fault.isStranger || (fault.remedy === 'shape' && !fault.cell))
}

/** A table of pay rates, say, names nobody and nothing that the other sheets list. */
function isAboutOthers({ holds, columns, known, view }: OpenSheet): boolean {
  const isKnown = (text: string): boolean => known.names.has(view.key(text))
  return (
    holds === 'fits' &&
    known.people.size > 0 &&
    columns.every(
      ({ heading, headingTime, times, texts }) =>
        !headingTime && !times && ![heading, ...texts].some(isKnown),
    )
  )
}

/** All the cells that cannot be read are named at once. */
function withUnread(reading: SheetReading, { unread, view, choices }: OpenSheet): SheetReading {
  if (!unread.length) return reading
  const list = [...new Set(unread.map(({ expected }) => expected))]
    .map((expected) => {
      const cells = unread
        .filter((one) => one.expected === expected)
        .map(({ cell, entry }) => `${quoted(entry ?? view.cell(...cell))} in ${cellName(...cell)}`)
      return `${joinNames(cells, NAMED_CELLS)} ${cells.length > 1 ? 'are' : 'is'} not ${expected}`
    })
    .join('; ')
  if (choices.passesUnread) return { ...reading, notices: [...reading.notices, `Passed over: ${list}.`] }
  const options = [
    {
      id: 'pass',
      label: `Go on without ${unread.length > 1 ? 'these cells' : 'this cell'}`,
      correction: { passesUnread: true },
    },
  ]
  const text = `${list}. Edit ${unread.length > 1 ? 'these cells' : 'the cell'}, or choose other columns.`
  const { fault } = new SheetError(view, text, { remedy: 'question' })
  return {
    ...reading,
    fault: reading.fault ?? {
      ...fault,
      cell: unread[0].cell,
      moreCells: unread.slice(1).map(({ cell }) => cell),
    },
    questions: [...reading.questions, { id: 'unread', text, options, guess: null, isAnswered: false }],
  }
}

function namedTimeNotices({ view }: OpenSheet): string[] {
  const named = new Map<string, string>()
  view.sheet.facts
    ?.slice(0, SAMPLED_ROWS)
    .forEach((cells, row) =>
      cells?.forEach((facts, column) => facts?.isNamedTime && named.set(view.cell(row, column), facts.date!)),
    )
  const examples = [...named].sort(([first], [second]) => first.length - second.length).slice(0, SAMPLES)
  const list = examples.map(([name, time]) => `${quoted(name)} as ${time}`).join(', ')
  return named.size
    ? [`Names of times were read so: ${list}${named.size > SAMPLES ? ', and the others likewise' : ''}.`]
    : []
}

export function readingOf(sheet: OpenSheet, report: SheetReport): SheetReading {
  const { holds, view, body, choices } = sheet
  const isByColumn = holds !== 'fits' && holds !== 'skip'
  const isAside =
    (makesNoSense(report.fault) || (!!report.fault && isAboutOthers(sheet))) &&
    choices.holds === undefined &&
    !choices.shape
  const columns = sheet.columns.map((column) => ({
    index: column.index,
    heading: column.heading,
    meaning: sheet.meanings.get(column)!,
    namesTimes: column.namesTimes,
    samples: [
      ...new Set(
        body.slice(0, SAMPLED_ROWS).map((row) => view.cell(row, column.index).slice(0, SAMPLE_LENGTH)),
      ),
    ]
      .filter(Boolean)
      .slice(0, SAMPLES),
  }))
  const reading: SheetReading = {
    ...report,
    holds,
    columns: isByColumn ? columns : [],
    notices: [
      ...new Set([
        ...(isByColumn ? [...view.sheet.notices, ...sheet.notices] : []),
        ...(holds === 'skip' ? [] : namedTimeNotices(sheet)),
        ...report.notices,
      ]),
    ],
    questions: [...sheet.questions, ...report.questions],
    setAside: null,
  }
  return isAside
    ? { ...reading, holds: 'skip', columns: [], questions: [], fault: null, setAside: report.fault!.text }
    : withUnread(reading, sheet)
}
