// Members who have more than one row.
import { joinNames, quoted } from '../../../text/wording'
import { levelOf, readCellValue } from '../../cell-meaning'
import { columnName } from '../../read/sheet'
import { shareOf } from '../view'
import { columnsWith } from './content'
import type { SubjectRow, SheetFrame, Side } from './content'

/** When each row was sent, as numbers that sort; null if the order of the rows is the better guide. */
function sendingTimes(stamps: string[]): number[] | null {
  const parts = stamps.map((stamp) => stamp.match(/\d+/g)?.map(Number) ?? [])
  if (!parts.length || parts.some((numbers) => numbers.length < 3)) return null
  const orders =
    parts[0][0] > 31
      ? [[0, 1, 2]]
      : [
          [2, 1, 0],
          [2, 0, 1],
        ]
  const readings = orders
    .filter(([, month]) => parts.every((numbers) => numbers[month] <= 12))
    .map(([year, month, day]) =>
      parts.map((numbers, index) => {
        const [hour = 0, minute = 0, second = 0] = numbers.slice(3)
        const half = /\d\s*([ap])\.?m\b/i.exec(stamps[index])?.[1].toLowerCase()
        const fullHour = half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour
        return Date.UTC(
          2000 + (numbers[year] % 100),
          numbers[month] - 1,
          numbers[day],
          fullHour,
          minute,
          second,
        )
      }),
    )
  // 1/2 and 3/2 are two days or two months apart. A form is open for days.
  const span = (times: number[]): number =>
    times.reduce((a, b) => Math.max(a, b)) - times.reduce((a, b) => Math.min(a, b))
  return readings.sort((first, second) => span(first) - span(second))[0] ?? null
}

/** Someone who answers twice may spell her name another way. */
function sharedAddressNotices(
  entries: SubjectRow[],
  emailOf: (index: number) => string,
  { names }: Side,
): string[] {
  const senders = new Map<string, Set<string>>()
  entries.forEach(({ subject }, index) => {
    const address = emailOf(index)
    if (address.includes('@')) senders.set(address, (senders.get(address) ?? new Set()).add(names[subject]))
  })
  const [first, ...others] = [...senders.values()].filter(({ size }) => size > 1)
  if (!first) return []
  const quotedIn = (group: Set<string>): string => joinNames([...group].map(quoted), 3)
  const more = others.length
    ? ` So were ${joinNames(
        others.map((group) => [...group].slice(0, 2).map(quoted).join(' with ')),
        5,
      )}.`
    : ''
  return [
    `${quotedIn(first)} answered from one e-mail address, and were kept as ${first.size > 2 ? 'separate' : 'two'} members.${more}`,
  ]
}

/** Keeps each person's later answer, unless the rows are no answers to a form and all of them count. */
export function latestEntries(frame: SheetFrame, entries: SubjectRow[], subjects: Side): SubjectRow[] {
  const { view, notices } = frame

  const [timeColumn] = columnsWith(frame, 'time')
  const times =
    timeColumn === undefined ? null : sendingTimes(entries.map(({ row }) => view.cell(row, timeColumn)))
  const emailColumn = view.columns.find(
    (column) => shareOf(entries, ({ row }) => view.cell(row, column).includes('@')) > 0.8,
  )
  const emailOf = (index: number): string =>
    emailColumn === undefined ? '' : view.key(view.cell(entries[index].row, emailColumn))
  notices.push(...sharedAddressNotices(entries, emailOf, subjects))
  if (entries.length === subjects.names.length) return entries
  const latest = new Map<number, number>()
  const repeated = new Set<number>()
  entries.forEach(({ subject }, index) => {
    const earlier = latest.get(subject)
    if (earlier !== undefined) repeated.add(subject)
    if (earlier === undefined || !times || times[index] >= times[earlier]) latest.set(subject, index)
  })
  if (timeColumn === undefined) {
    const text = `Some names have more than one row: ${joinNames(
      [...repeated].map((subject) => subjects.names[subject]),
      5,
    )}. Which rows count?`
    const guess = frame.shape === 'choices' ? 'last' : 'all'
    if (
      frame.questions.ask(
        'repeated-rows',
        text,
        { all: 'Every row', last: 'Only the last of each' },
        guess,
      ) === 'all'
    )
      return entries
  }
  const kept = [...repeated].map(
    (subject) => `${subjects.names[subject]} (row ${entries[latest.get(subject)!].row + 1})`,
  )
  notices.push(`The later answer was used for those who answered twice: ${joinNames(kept, 10)}.`)
  return entries.filter(({ subject }, index) => latest.get(subject) === index)
}

/** A grid's rows for one member are combined. Where they disagree, she may have filled in a poll twice. */
export function agreeingEntries(frame: SheetFrame, entries: SubjectRow[], { names }: Side): SubjectRow[] {
  const { view, headerRow, notices, questions } = frame
  const rowsOf = new Map<string, SubjectRow[]>()
  for (const entry of entries) {
    const key = `${entry.subject} ${entry.period}`
    if (!rowsOf.get(key)?.push(entry)) rowsOf.set(key, [entry])
  }
  const repeated = [...rowsOf.values()].filter(({ length }) => length > 1)
  if (!repeated.length) return entries
  const who = joinNames(
    repeated.map(([{ subject }]) => names[subject]),
    10,
  )
  const valuesIn = (group: SubjectRow[], column: number): Set<string | number> =>
    new Set(
      group
        .map(({ row }) => view.cell(row, column))
        .filter(Boolean)
        .map((text) => readCellValue(text) ?? view.key(text)),
    )
  for (const group of repeated) {
    const column = columnsWith(frame, 'grid').find((each) => valuesIn(group, each).size > 1)
    if (column === undefined) continue
    const { row, subject } = group.at(-1)!
    const text = `${names[subject]} and ${view.cell(headerRow, column) || columnName(column)} are given twice with different values. Where rows with one name disagree, which counts?`
    const isPoll = group.some((entry) => levelOf(view.cell(entry.row, column)) !== null)
    const answer = questions.ask(
      'repeated-rows',
      text,
      { last: 'The last', first: 'The first' },
      isPoll ? 'last' : null,
      { cell: [row, column] },
    )
    notices.push(`Only one row was used for each of those who have several: ${who}.`)
    return [...rowsOf.values()].map((each) => each.at(answer === 'first' ? 0 : -1)!)
  }
  notices.push(`Rows with the same name were combined: ${who}.`)
  return entries
}
