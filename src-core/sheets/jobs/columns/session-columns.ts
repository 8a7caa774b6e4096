// A timetable may have an exam in each cell, with a column for each session, class or room.
import { readCellValue } from '../../cell-meaning'
import { shareOf } from '../../import/view'
import { fileStem } from '../../read/sheet'
import { columnsFor, has, nameHeading, namesShift } from './meanings'
import type { Meanings, Others } from './meanings'
import { MOST, partsOf } from '../survey/table-column'
import type { RecordTable } from '../survey/record-table'
import type { TableColumn } from '../survey/table-column'
import { speaksOf, speaksOnlyOf, wordsOf } from '../vocabulary'

/** Fewer different texts than this, each said again and again, are a grid's marks. */
const MANY_TEXTS = 12

/** "Class 9" and "Room B", but not "Class" or "Room name". */
const isOneOf = ({ heading }: TableColumn, concept: 'year' | 'room'): boolean =>
  speaksOf(heading, concept) && /(?:^| )(?:\d+\p{L}{0,2}|[a-z]|[ivx]+)(?: |$)/u.test(wordsOf(heading))

function candidates({ columns }: RecordTable, meanings: Meanings, isAboutExams: boolean): TableColumn[] {
  const isByDay = columns.slice(0, 3).some((column) => meanings.get(column) === 'date')
  const groups = [
    columns.filter((column) => isOneOf(column, 'year')),
    columns.filter((column) => isOneOf(column, 'room') || speaksOnlyOf(column.heading, 'venue')),
  ]
  const group = isByDay ? groups.find((some) => some.length > 1) : undefined
  if (group ?? !isAboutExams) return group ?? []
  const first = meanings.get(columns[0])
  if (first === 'room' && !isByDay) return columns.filter(({ headingTime }) => headingTime?.day)
  if (!isByDay && first !== 'start') return []
  const sessions = columns.filter(({ heading, headingTime, headingPart }) =>
    headingTime
      ? !headingTime.day === isByDay
      : isByDay && headingPart && speaksOf(heading, 'exams', 'subject', 'rounds'),
  )
  if (sessions.length || !isByDay) return sessions
  // Under the names of courses of study, nothing but the cells shows that they are exams.
  const others = columnsFor(meanings, 'name', 'detail').filter(({ times, texts }) => !times && texts.length)
  const isOfCourse = ({ heading, numbers, variety, texts }: TableColumn): boolean =>
    !numbers &&
    variety >= MOST &&
    !speaksOf(heading, 'name', 'code', 'exams', 'subject', 'people') &&
    shareOf(texts, (text) => text.includes(' ')) >= MOST
  return others.length > 2 && others.every(isOfCourse) ? others : []
}

/** Names under times may also be those who signed up, so a rota must be empty or call itself one. */
export function markRota(meanings: Meanings, { view, columns }: RecordTable, { people }: Others): void {
  const shifts = columns.filter(namesShift)
  const texts = shifts.flatMap((column) => column.texts)
  const isRota = !texts.length || (speaksOf(view.title, 'shifts') && !speaksOf(view.title, 'free', 'away'))
  const isByDay =
    has({ meanings }, 'date') &&
    !has({ meanings }, 'start', 'need') &&
    !speaksOf(nameHeading({ meanings }), 'people', 'name')
  if (shifts.length < 2 || !people.size || !isRota || !isByDay) return
  // A few may be missing from the list of staff.
  const strangers = texts.filter((text) => readCellValue(text) !== 0 && !people.has(view.key(text)))
  if (new Set(strangers).size > Math.max(1, texts.length / 5) || strangers.some(view.isValue)) return
  if (texts.some(view.isNumber)) return
  for (const column of shifts) meanings.set(column, 'placed')
}

export function markSessions(meanings: Meanings, table: RecordTable, { people }: Others): void {
  const { view } = table
  if (speaksOf(view.title, 'people', 'free', 'away')) return
  const sessions = candidates(
    table,
    meanings,
    speaksOf(`${view.title} ${fileStem(view.sheet.file)}`, 'exams'),
  )
  const texts = sessions.flatMap((column) => column.texts).filter((text) => readCellValue(text) !== 0)
  const isExam = (text: string): boolean =>
    text.length > 2 &&
    readCellValue(text) === null &&
    !partsOf(text).some((part) => people.has(view.key(part)))
  if (sessions.length < 2 || sessions.some(({ times }) => times) || shareOf(texts, isExam) < MOST) return
  const isByTime = sessions.some(({ headingTime, headingPart }) => headingTime ?? headingPart)
  // "Room 1" and "Room 2" beside a named exam are its rooms.
  if (
    !isByTime &&
    columnsFor(meanings, 'name', 'subject').some(
      (column) => !sessions.includes(column) && speaksOf(column.heading, 'name', 'exams', 'subject'),
    )
  )
    return
  if (isByTime && new Set(texts).size < Math.min(MANY_TEXTS, texts.length * MOST)) return
  for (const column of columnsFor(meanings, 'name')) meanings.set(column, 'detail')
  for (const column of sessions) meanings.set(column, 'name')
}
