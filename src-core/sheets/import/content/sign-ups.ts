// A sheet on which people write their names under the times that suit them.
import { levelOf, meansNone } from '../../cell-meaning'
import { levelOfAnswer } from '../scores/legend'
import { areHours, whensIn } from '../times'
import { shareOf } from '../view'
import { LISTED, Side, columnsWith } from './content'
import type { Content, SheetFrame, PairVisitor } from './content'
import { namesAcross } from './names-across'
import { addPeriod } from './periods'
import { listed } from './read-listed'
import { splitAnswers } from './split-answers'

/** Null unless the cells are names, the headings times, and the rows either times too or nothing. */
export function readSignUps(frame: SheetFrame): Content | null {
  const { view, body, known, notices, isLiteral, headerRow } = frame
  const [columns, edge] = [columnsWith(frame, 'grid'), columnsWith(frame, 'name')]
  if (isLiteral || frame.hasMeanings || !columns.length) return null
  const rowTexts = body.map((row) => edge.map((column) => view.dateText(row, column)).join(' '))
  if (edge.length && !whensIn(rowTexts)) return null
  const cells = body.flatMap((row) => columns.map((column) => view.cell(row, column))).filter(Boolean)
  const isName = (text: string): boolean =>
    /\p{L}[\p{L}\d]/u.test(text) && (levelOf(text) ?? levelOfAnswer(text)) === null
  if (shareOf(cells, isName) < 0.8 || !whensIn(columns.map((column) => view.dateText(headerRow, column))))
    return null
  const across = namesAcross(frame, columns, (heading) => heading)
  const isDayAcross = !areHours(across.timeTexts)
  const slotText = (top: string, side: string): string =>
    (isDayAcross ? `${top} ${side}` : `${side} ${top}`).trim()
  const [people, slots] = [new Side(frame, columns, ''), new Side(frame, columns, 'Slots', true)]
  const split = splitAnswers(cells, known.names)
  const places = columns.flatMap((column, index) => body.map((row, line) => ({ column, index, row, line })))
  if (!isDayAcross) places.sort((first, second) => first.row - second.row)
  const pairs = places.flatMap(({ column, index, row, line }) => {
    const name = slotText(across.names[index], edge.map((other) => view.cell(row, other)).join(' '))
    const slot = slots.read(name, row, column, slotText(across.timeTexts[index], rowTexts[line]))
    return split
      .answersOf(view.cell(row, column))
      .filter((person) => !meansNone(person))
      .map((person): Parameters<PairVisitor> => [people.read(person, row, column), slot, LISTED, row, column])
  })
  addPeriod(frame, [slots])
  notices.push(...split.notices, 'Its cells were read as the names of those who can come at each time.')
  return { sides: [people, slots], relations: [listed(slots, pairs, false)], triples: null }
}
