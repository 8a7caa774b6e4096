// Two people with one name, whom a number or an address tells apart.
import { joinNames, quoted } from '../../../text/wording'
import { columnsWith } from './content'
import type { SheetFrame } from './content'
import {
  isBareCode,
  isCodeHeading,
  isEmailHeading,
  isGroupHeading,
  isPersonalHeading,
  labelKey,
  labelOf,
  spaced,
} from '../headings'

const headingOf = ({ view, headerRow }: SheetFrame, column: number): string =>
  spaced(view.cell(headerRow, column))

/** Whether a column that is otherwise left out says who each row's member is. A row's own number does not. */
function identifies(frame: SheetFrame, column: number, names: Map<number, string>): boolean {
  const { view, headerRow, shape, roles } = frame
  const heading = headingOf(frame, column)
  const owners = new Map<string, string>()
  for (const [row, name] of names) {
    const id = view.key(view.cell(row, column))
    if (id && (owners.get(id) ?? view.key(name)) !== view.key(name)) return false
    if (id) owners.set(id, view.key(name))
  }
  const ids = [...owners.keys()]
  // In "Exam, Student, Email", the addresses are the students', of whom there are more.
  const [partner] = shape === 'pairs' ? columnsWith(frame, 'second') : []
  const countOf = (...columns: number[]): number =>
    new Set([...names.keys()].map((row) => String(columns.map((each) => view.key(view.cell(row, each))))))
      .size
  const isPartners = partner !== undefined && countOf(partner, column) === countOf(column)
  if (isPartners && column > partner && countOf(partner) > new Set(owners.values()).size) return false
  if (isEmailHeading(heading) || (ids.length && ids.every((id) => id.includes('@')))) return true
  if (!isCodeHeading(heading)) return false
  const subject = labelOf(view.cell(headerRow, columnsWith(frame, 'name')[0]))
  if (!isBareCode(heading))
    return !subject || isPersonalHeading(heading) || labelKey(labelOf(heading)) === labelKey(subject)
  const countsRows =
    ids.length === names.size && ids.every((id, index) => Number(id) === Number(ids[0]) + index)
  const isLong = shape === 'pairs' || shape === 'triples'
  return !roles.includes('time') && (ids.length < names.size || !(isLong || countsRows))
}

/** Each row's name, with its number or address added where two people share the name. */
export function withNamesakesApart(frame: SheetFrame, names: Map<number, string>): Map<number, string> {
  const { view, roles, questions, isLiteral, headerRow } = frame
  if (isLiteral || headerRow === null || new Set([...names.values()].map(view.key)).size === names.size)
    return names
  const candidates = columnsWith(frame, 'ignore').filter(
    (column) => view.cell(headerRow, column) && identifies(frame, column, names),
  )
  const isAddress = (column: number): boolean => !isCodeHeading(headingOf(frame, column))
  // A pupil who chooses again is still in her class.
  const classColumn =
    frame.shape === 'choices'
      ? view.columns.find(
          (each) =>
            roles[each] !== 'choice' && roles[each] !== 'name' && isGroupHeading(view.cell(headerRow, each)),
        )
      : undefined
  const column = candidates.find((each) => !isAddress(each)) ?? candidates[0] ?? classColumn
  if (column === undefined) return names
  const idIn = (row: number): string => view.cell(row, column)
  const firstIds = new Map<string, string>()
  const shared = new Map<string, string>()
  for (const [row, name] of names) {
    const [key, id] = [view.key(name), view.key(idIn(row))]
    if (id && (firstIds.get(key) ?? id) !== id) shared.set(key, name)
    else if (id) firstIds.set(key, id)
  }
  if (!shared.size) return names
  const text = `Rows that differ under ${quoted(view.cell(headerRow, column))} share a name: ${joinNames([...shared.values()], 10)}. Are they different people?`
  // Someone who answers a form again may well do so from her other address.
  const guess = roles.includes('time') && isAddress(column) && column !== classColumn ? 'same' : 'different'
  const labels = { different: 'Yes, keep them apart', same: 'No, one name is one person' }
  if (questions.ask('namesakes', text, labels, guess) === 'same') return names
  return new Map(
    [...names].map(([row, name]) => [
      row,
      shared.has(view.key(name)) && idIn(row) ? `${name} (${idIn(row)})` : name,
    ]),
  )
}
