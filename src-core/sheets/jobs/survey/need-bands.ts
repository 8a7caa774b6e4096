// A small table may give the invigilators for each size of exam: "1-50, 2" over "51-120, 3" and "121+, 4".
import { speaksOf } from '../vocabulary'
import type { RecordTable } from './record-table'

const BAND =
  /^(?:(\d+) ?(?:[-–]|to) ?|up to |<=? ?|≤ ?)(\d+)$|^(?:(\d+) ?\+|(?:over |more than |> ?)(\d+)|(\d+) or more)$/i

/** For each row, the most candidates and their need. Null for any other table. */
export function needBands({ view, body, columns }: RecordTable): [most: number, need: number][] | null {
  const [sizes, needs] = columns
  if (
    !needs?.numbers ||
    body.length < 2 ||
    !speaksOf(sizes.heading, 'students', 'sitters') ||
    !speaksOf(needs.heading, 'people', 'need')
  )
    return null
  const bands = body.map((row): [number, number] => {
    const match = BAND.exec(view.cell(row, sizes.index))
    return [match ? Number(match[2] ?? Infinity) : NaN, Number(view.cell(row, needs.index))]
  })
  const areSound = bands.every(([most, need]) => most >= 0 && Number.isInteger(need))
  return areSound ? bands.sort(([first], [second]) => first - second) : null
}
