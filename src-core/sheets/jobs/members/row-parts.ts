// One row may stand for several things: one for each of its posts, its sessions or its rooms.
import { columnsMeaning, textsOf } from '../../../jobs/draft'
import { nameKey } from '../../../problem/names'
import { counted, quoted } from '../../../text/wording'
import { readCellValue, readNumber } from '../../cell-meaning'
import { lengthUnit, readLength } from '../../dates/lengths'
import type { When } from '../../dates/when'
import { shareOf } from '../../import/view'
import { examsIn } from './exams-in-cell'
import {
  columnsFor,
  countsStaffInRoom,
  has,
  roomColumns,
  rotaColumns,
  sessionColumns,
} from '../columns/meanings'
import { postColumns, postsIn, roleCalled } from '../columns/posts'
import type { Post } from '../columns/posts'
import type { OpenSheet, Reading } from '../reading'
import { partsOf } from '../survey/table-column'
import type { TableColumn } from '../survey/table-column'
import { ask } from '../sheet-question'
import { speaksOf } from '../vocabulary'

/** The detail that counts those who sit an exam, where no heading names it. */
export const CANDIDATES = 'Candidates'
const COUNTED_ROOM = /^(.+?) ?(?:\((\d{1,4})\)|[x×:] ?(\d{1,4}))$/

export const countsCandidates = ({ heading, numbers }: TableColumn): boolean =>
  !!numbers &&
  (speaksOf(heading, 'sitters') || (speaksOf(heading, 'students') && /s\b|count/i.test(heading))) &&
  !/\b(?:id|code|extra|no\.?$)/i.test(heading)

/** What it has beyond, or in place of, what its row says. */
export interface RowPart {
  post?: Post
  name?: string
  room?: string
  candidates?: number
  time?: When | null
  /** In minutes. */
  length?: number
  /** In a rota, the column of the one cell that says who has it. */
  seat?: number
}

export interface RecordEntry extends Omit<RowPart, 'time' | 'length'> {
  row: number
  start?: string
  end?: string
}

/** A post that people have as their role takes that spelling: "Nurses" becomes "Nurse". */
function postReader(sheet: OpenSheet, { draft: { lists } }: Reading): (row: number) => RowPart[] {
  const columns = postColumns(sheet)
  if (!columns.length) return () => [{}]
  const roles = [
    ...new Set(lists[0].members.flatMap((member) => textsOf(member, columnsMeaning(lists[0], 'role')))),
  ]
  return (row) =>
    columns.flatMap((column) => {
      const posts = postsIn(sheet.view.cell(row, column.index), column)
      if (!posts) sheet.unread.push({ cell: [row, column.index], expected: 'a number of people' })
      return (posts ?? [])
        .filter(({ need }) => need > 0)
        .map((post) => ({
          post: { ...post, label: (post.label && roleCalled(post.label, roles)) || post.label },
          time: post.when,
          ...(column.isNamedTime && !has(sheet, 'name') && { name: column.heading }),
        }))
    })
}

function underHeading(name: string, { heading, headingTime, headingPart }: TableColumn): RowPart {
  if (headingTime ?? headingPart) return { name, time: headingTime ?? { part: headingPart } }
  return speaksOf(heading, 'room', 'venue')
    ? { name, room: heading }
    : { name: [name, heading].filter(Boolean).join(', ') }
}

/** A session's length may stand in the column after it. */
function sessionsIn(sheet: OpenSheet, row: number): RowPart[] {
  const { view, columns } = sheet
  return sessionColumns(sheet).flatMap((column) => {
    const next = columns.at(columns.indexOf(column) + 1)
    const text = next && speaksOf(next.heading, 'length') ? view.cell(row, next.index) : ''
    const length = (text && readLength(text, lengthUnit(next!.heading, next!.texts))) || undefined
    return examsIn(view.cell(row, column.index)).map((exam) => ({
      ...exam,
      length: exam.length ?? length,
      ...underHeading(exam.name, column),
    }))
  })
}

/** A dash in a rota's cell says that the shift does not run on that day. */
function seatsIn(sheet: OpenSheet, row: number): RowPart[] {
  return rotaColumns(sheet)
    .filter(({ index }) => !sheet.view.cell(row, index) || readCellValue(sheet.view.cell(row, index)) !== 0)
    .map(({ index, heading, headingTime }) => ({ name: heading, time: headingTime, seat: index }))
}

/** Where a row gives one number of candidates for several rooms, they are taken to be spread evenly. */
function withCandidatesSpread({ view, meanings }: OpenSheet, row: number, parts: RowPart[]): RowPart[] {
  const column = columnsFor(meanings, 'detail').find(countsCandidates)
  const all = column && readNumber(view.cell(row, column.index))
  return all
    ? parts.map((part) => ({ ...part, candidates: part.candidates ?? Math.ceil(all / parts.length) }))
    : parts
}

function roomsIn(sheet: OpenSheet, row: number): RowPart[] {
  // A timetable that is yet to be filled in has every room at every time.
  const isBlank = roomColumns(sheet).every(({ texts }) => !texts.length)
  const parts = roomColumns(sheet).flatMap((column): RowPart | [] => {
    const [room, text] = [column.heading, sheet.view.cell(row, column.index)]
    if (readCellValue(text) === 0 && !isBlank) return []
    const count = column.isTicks && !column.numbers ? undefined : (readNumber(text) ?? undefined)
    if (count && countsStaffInRoom(column))
      return { room, post: { label: '', when: null, need: Math.ceil(count) } }
    return { room, candidates: column.isTicks ? undefined : count }
  })
  return parts.length ? withCandidatesSpread(sheet, row, parts) : [{}]
}

/** A list of rooms may have a column for each exam, with the number of people that it needs there. */
function needsByRoom(sheet: OpenSheet, { sheets }: Reading): ((row: number) => RowPart[]) | null {
  const [name] = columnsFor(sheet.meanings, 'name')
  const columnOf = (rooms: OpenSheet, text: string): TableColumn | undefined =>
    rooms.columns.find(({ heading, numbers }) => numbers && nameKey(heading) === nameKey(text))
  const rooms = sheets.find(
    (one) => one.holds === 'rooms' && shareOf(name?.texts ?? [], (text) => columnOf(one, text)) > 0.5,
  )
  if (!rooms || has(sheet, 'room')) return null
  const [{ index }] = columnsFor(rooms.meanings, 'room')
  rooms.notices.push('Its numbers were taken as the people that each of its columns needs in that room.')
  return (row) => {
    const column = columnOf(rooms, sheet.view.cell(row, name.index))
    if (!column) return [{}]
    return rooms.body.flatMap((at) => {
      const [room, need] = [rooms.view.cell(at, index), readNumber(rooms.view.cell(at, column.index))]
      return room && need && Number.isInteger(need) ? { room, post: { label: '', when: null, need } } : []
    })
  }
}

/** A timetable without rooms, beside a list of them, may mean that each needs people every time. */
function roomsInUse(sheet: OpenSheet, { job, draft: { calendar } }: Reading): string[] {
  if (job.name === 'panels' || has(sheet, 'room') || !calendar.rooms.length) return []
  const text = `This sheet names no rooms. Does each row take place in all ${counted(calendar.rooms.length, 'room')}?`
  const isLikely = job.name === 'invigilation' && !has(sheet, 'need', 'least') && !has(sheet, 'name')
  const labels = { all: 'Yes, in all of them', none: 'No, leave the rooms out' }
  const answer = ask(sheet, 'rooms', text, labels, isLikely ? 'all' : 'none')
  return answer === 'all' ? calendar.rooms : []
}

/** "Hall, Gym" and "Hall (6), Gym (2)" are two places to be staffed, unless a need is given for them together. */
function listedRooms(sheet: OpenSheet, { job }: Reading): ((row: number) => RowPart[]) | null {
  const [[column], [need]] = [
    columnsFor(sheet.meanings, 'room'),
    columnsFor(sheet.meanings, 'need', 'least', 'placed'),
  ]
  const lists = column?.texts.map(partsOf) ?? []
  const several = lists.filter(({ length }) => length > 1)
  if (!several.length || (need ? !speaksOf(need.heading, 'eachRoom') : job.name !== 'invigilation'))
    return null
  const areCounted = !need && lists.flat().every((text) => COUNTED_ROOM.test(text))
  if (!need && !areCounted) {
    const text = `Some rows name several rooms, such as ${quoted(several[0].join(', '))}. Does each room need its own people?`
    const isLikely = lists.some(([room, more]) => !more && several.flat().includes(room))
    const labels = { yes: 'Yes', no: 'No, it is one place' }
    if (ask(sheet, 'listed-rooms', text, labels, isLikely ? 'yes' : 'no') === 'no') return null
  }
  const partOf = (text: string): RowPart => {
    const [, room, bracketed, count = bracketed] = (areCounted && COUNTED_ROOM.exec(text)) || []
    if (!room) return { room: text }
    return speaksOf(column.heading, 'people', 'need')
      ? { room, post: { label: '', when: null, need: Number(count) } }
      : { room, candidates: Number(count) }
  }
  return (row) => {
    const rooms = partsOf(sheet.view.cell(row, column.index))
    return rooms.length ? withCandidatesSpread(sheet, row, rooms.map(partOf)) : [{}]
  }
}

export function rowPartReader(sheet: OpenSheet, reading: Reading): (row: number) => RowPart[] {
  if (sessionColumns(sheet).length) return (row) => sessionsIn(sheet, row)
  if (rotaColumns(sheet).length) return (row) => seatsIn(sheet, row)
  if (roomColumns(sheet).length) return (row) => roomsIn(sheet, row)
  const listed = listedRooms(sheet, reading)
  if (listed) return listed
  const postsOf = postReader(sheet, reading)
  const needs = needsByRoom(sheet, reading)
  if (needs) return needs
  const rooms = roomsInUse(sheet, reading)
  return rooms.length
    ? (row) => postsOf(row).flatMap((part) => rooms.map((room) => ({ ...part, room })))
    : postsOf
}
