// A problem that is being updated keeps each member's session and day as details, and so knows what they stand for.
import { detailOf } from '../../../problem/model'
import type { Member, Problem } from '../../../problem/model'
import { dayOfTime } from '../../../problem/time'
import { speaksOf } from '../vocabulary'
import { timesByName } from './defined'

const dayOf = ({ start }: Member): string => dayOfTime(start!)
const hoursOf = ({ start, end }: Member): string => `${start!.slice(-5)}-${end!.slice(-5)}`

/** The day, or else the hours, of each name in the details whose headings speak of it. */
export function earlierTimes(
  base: Problem | undefined,
  counted: 'day' | 'session',
): [name: string, time: string][] {
  return (base?.lists ?? []).flatMap(({ columns = [], members }) => {
    const timed = members.filter(({ start }) => start)
    return columns
      .filter((column) => speaksOf(column, counted))
      .flatMap((column) => {
        const names = timed.map((member) => String(detailOf(member, column) ?? ''))
        const [days, hours] = [dayOf, hoursOf].map((timeOf) => timesByName(names, timed.map(timeOf)))
        if (counted === 'day') return [...(days ?? [])]
        // Two slots at the same hours differ by their days.
        const areSlots = !!days && !!hours && new Set(hours.values()).size < hours.size
        return [...(hours ?? [])].map(([name, time]): [string, string] => [
          name,
          areSlots ? `${days.get(name)} ${time}` : time,
        ])
      })
  })
}
