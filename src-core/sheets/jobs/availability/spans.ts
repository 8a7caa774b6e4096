import type { Span } from '../../../problem/model'
import { minutesOf, timeKindOf, timeText } from '../../../problem/time'
import type { Interval } from '../../../problem/time'

export const intervalIn = ([from, to]: Span): Interval => [minutesOf(from), minutesOf(to)]

/** In order of time, with those that touch or overlap made one. All are of one kind. */
export function mergedSpans(spans: readonly Span[]): Span[] {
  const merged: Span[] = []
  for (const [from, to] of [...spans].sort((first, second) => minutesOf(first[0]) - minutesOf(second[0]))) {
    const last = merged.at(-1)
    if (!last || minutesOf(from) > minutesOf(last[1])) merged.push([from, to])
    else if (minutesOf(to) > minutesOf(last[1])) last[1] = to
  }
  return merged
}

/** What is left of `spans` outside `taken`. */
export function spansWithout(spans: readonly Span[], taken: readonly Span[]): Span[] {
  const holes = mergedSpans(taken).map(intervalIn)
  return spans.flatMap((span) => {
    const [first, last] = intervalIn(span)
    const inside = holes.filter(([from, to]) => from < last && to > first)
    if (!inside.length) return [span]
    const edges = [first, ...inside.flat(), last]
    return inside
      .concat([[0, 0]])
      .map((_, index) => edges.slice(2 * index, 2 * index + 2))
      .filter(([from, to]) => to > from)
      .map((piece) => piece.map((minutes) => timeText(minutes, timeKindOf(span[0]))) as Span)
  })
}
