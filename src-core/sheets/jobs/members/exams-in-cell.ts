// A cell of a wall chart may describe its exams: "History P1 (1h 20m)" over "Gym - 72".
import { readCellValue } from '../../cell-meaning'
import { readLength } from '../../dates/lengths'
import { speaksOf } from '../vocabulary'

export interface DescribedExam {
  name: string
  room?: string
  candidates?: number
  /** In minutes. */
  length?: number
}

const LENGTH = /\s*(?:\((\d[^()]*\p{L}[^()]*)\)|[-–,] (\d[\d .½]*(?:h|m)[\p{L}\d .]*))$/u
const ROOM_CODE = /^\p{Lu}{1,2}\d+$/u
const COUNTED = /^(.+?)\s*(?:[-–:,] ?(\d{1,4})|\((\d{1,4})\))$/

/** "Sports Hall" and "Room 12" are, and "Theatre Studies" is not. */
const isRoom = (text: string): boolean =>
  speaksOf(text, 'room', 'venue') &&
  !/ (?:and|&) /.test(text) &&
  (/\d|\b[A-Z]$/.test(text) || speaksOf(text.split(' ').at(-1)!, 'room', 'venue'))

function addLine(exams: DescribedExam[], line: string, isFirst: boolean): void {
  const last = isFirst ? undefined : exams.at(-1)
  const [, place = line, dashed, count = dashed] = COUNTED.exec(line) ?? []
  const alone = /\d ?(?:h|m)/.test(line) ? readLength(line.replace(/[()]/g, '')) : null
  if (last && alone) last.length = alone
  else if (last && (isRoom(place) || (count && ROOM_CODE.test(place)))) {
    const where = { room: place, candidates: count === undefined ? undefined : Number(count) }
    if (last.room) exams.push({ ...last, ...where })
    else Object.assign(last, where)
  } else {
    const [written = '', bracketed, text = bracketed] = LENGTH.exec(line) ?? []
    const length = (text && readLength(text)) || undefined
    exams.push({ name: length ? line.slice(0, -written.length) : line, length })
  }
}

/** "History (2h) - Hall - 72 students" says on one line what is otherwise said on two. */
function asLines(line: string): string[] {
  const [, exam, room, count] = /^(.+?) [-–] ([^-–]+?) [-–] (\d{1,4})(?: \p{L}+)?$/u.exec(line) ?? []
  return exam && (isRoom(room) || ROOM_CODE.test(room)) ? [exam, `${room} - ${count}`] : [line]
}

/** Each line is an exam, unless it gives the room or the length of the one above it. */
export function examsIn(text: string): DescribedExam[] {
  const exams: DescribedExam[] = []
  const lines = text.split(/[;\n]/).flatMap((line) => asLines(line.trim()))
  lines.forEach((line, at) => readCellValue(line) !== 0 && addLine(exams, line, !lines[at - 1]))
  return exams
}
