// The same question asked for several days or weeks.
import { quoted } from '../../../text/wording'
import { Side, columnsWith } from './content'
import type { Content, SubjectRow, SheetFrame } from './content'
import { isPeriodHeading, withoutRank } from '../headings'
import { rankingsOf, readRanking } from './read-choices'
import type { Ranking } from './read-choices'
import { shareOf } from '../view'
import { areDays, whensIn } from '../times'

/** On a sheet called "Week 2", "Mon" is another day than on the sheet "Week 1". */
export function addPeriod({ view, notices, isLiteral }: SheetFrame, sides: Side[]): void {
  const { period } = view.sheet
  if (!period || isLiteral) return
  const isDay = areDays([period])
  const lacksPeriod = ({ timeTexts }: Side): boolean =>
    whensIn(timeTexts)?.every((when) => !when?.day || (!isDay && !/^\d/.test(when.day))) ??
    timeTexts.every((text) => /^(?:p|period|slot|session)? ?\d\d?$/i.test(text))
  const side = sides.find(lacksPeriod)
  if (!side?.names.length) return
  notices.push(
    `${quoted(side.names[0])} here was read as ${quoted(`${period} ${side.names[0]}`)}, and the others likewise.`,
  )
  side.series = 'periods'
  side.label ||= 'Slots'
  side.names.forEach((name, position) => {
    side.respell(position, `${period} ${name}`)
    side.timeTexts[position] = `${period} ${side.timeTexts[position]}`
  })
}

/** A grid with a row for each member and week, and a column that says which week. */
export function withPeriodColumn(frame: SheetFrame, entries: SubjectRow[]): SubjectRow[] {
  const { view, headerRow } = frame
  const [column] = columnsWith(frame, 'period')
  if (column === undefined) return entries
  return entries.map((entry) => {
    const text = view.dateText(entry.row, column)
    return { ...entry, period: text.length > 2 ? text : `${view.cell(headerRow, column)} ${text}` }
  })
}

/** One member's choices for one day or round, as columns with their ranks. */
interface PeriodChoices {
  entry: SubjectRow
  period: number
  ranking: Ranking
}

/** She may have her choices for a day only on that day, and one of them a day. */
function byPeriod(frame: SheetFrame, subjects: Side, periods: Side, choices: PeriodChoices[]): Content {
  const entries = [...new Set(choices.map(({ entry }) => entry))]
  const rankings = [...new Set(choices.map(({ ranking }) => ranking))]
  const silent = { ...frame, notices: [] }
  const all = readRanking(silent, entries, rankings.flat())
  // Read whole, each ranking tells of all its doubtful rows at once.
  for (const ranking of rankings) readRanking(frame, entries, ranking)
  const triples = choices.flatMap(({ entry, period, ranking }) => {
    const { partner } = readRanking(silent, [entry], ranking)
    subjects.capacities.set(entry.subject, (subjects.capacities.get(entry.subject) ?? 0) + 1)
    periods.capacities.set(period, Infinity)
    return partner.names.map((name) => [entry.subject, all.partner.add(name), period])
  })
  all.partner.label = ''
  frame.notices.push(
    `The choices for ${quoted(periods.names[0])} hold only for then, and one of them may be given; likewise for the others. A choice that is made for several counts at its best rank in each.`,
  )
  return { sides: [subjects, all.partner, periods], relations: [all], triples, onceSide: 2 }
}

/** A row of choices for each pupil and day. */
export function readChoicesByPeriod(
  frame: SheetFrame,
  subjects: Side,
  entries: SubjectRow[],
): Content | null {
  const { view, headerRow, roles } = frame
  const [ranking] = rankingsOf(frame)
  if (!ranking || entries.length < 1.25 * subjects.names.length || roles.includes('time')) return null
  const column = columnsWith(frame, 'answers').find((each) => {
    const texts = entries.map(({ row }) => view.cell(row, each))
    const pairs = new Set(entries.map(({ subject }, index) => `${subject} ${view.key(texts[index])}`))
    const isPeriod = isPeriodHeading(view.cell(headerRow, each)) || whensIn([...new Set(texts)])
    return isPeriod && texts.every(Boolean) && pairs.size === entries.length
  })
  if (column === undefined) return null
  const periods = new Side(frame, [column], view.cell(headerRow, column))
  return byPeriod(
    frame,
    subjects,
    periods,
    entries.map((entry) => ({ entry, period: periods.readRow(entry.row), ranking })),
  )
}

/** "Monday 1st choice, Monday 2nd choice, Tuesday 1st choice": rankings of the same things, or for several times. */
export function readRankingsByPeriod(
  frame: SheetFrame,
  subjects: Side,
  entries: SubjectRow[],
): Content | null {
  const { view, headerRow } = frame
  const rankings = rankingsOf(frame)
  if (rankings.length < 2 || headerRow === null || !entries.length) return null
  const names = rankings.map(([[column]]) => {
    const heading = view.cell(headerRow, column)
    return /^\p{L}+1$/u.test(heading) ? heading.slice(0, -1) : withoutRank(heading)
  })
  const [first, second] = rankings.map(
    (ranking) =>
      new Set(ranking.flatMap(([column]) => entries.map(({ row }) => view.key(view.cell(row, column))))),
  )
  const isOneList = shareOf([...second], (name) => /\p{L}/u.test(name) && first.has(name)) >= 0.3
  // "Morning workshop" and "Afternoon workshop" differ only in when they are.
  const words = names.map((name) => name.split(' '))
  const own = words.map((some) =>
    some.filter((word) => !words.every((other) => other.includes(word))).join(' '),
  )
  const arePeriods =
    names.every(isPeriodHeading) || whensIn(names) || whensIn(own) || own.every((text) => /^\w$/.test(text))
  const said = frame.questions.answerTo('rankings')
  if (!isOneList && (said === 'lists' || (!arePeriods && said !== 'rounds'))) return null
  const areNamed = new Set(names.filter(Boolean)).size === names.length
  const periods = new Side(
    frame,
    rankings.map(([[column]]) => column),
    'Rounds',
    true,
  )
  const choices = rankings.flatMap((ranking, index) => {
    const period = periods.read(areNamed ? names[index] : `Round ${index + 1}`, headerRow, ranking[0][0])
    return entries.map((entry) => ({ entry, period, ranking }))
  })
  return byPeriod(frame, subjects, periods, choices)
}
