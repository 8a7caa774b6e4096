// Tick boxes always come in the form's order. Each list here is one person's answers, as positions of names.

const REACH = 5

/** Where people's orders differ, they may have ranked. */
export function ordersDiffer(lists: number[][]): boolean {
  const steps = new Set(
    lists.flatMap((list) =>
      list.flatMap((one, at) => list.slice(at + 1, at + 1 + REACH).map((later) => `${one} ${later}`)),
    ),
  )
  return [...steps].some((step) => steps.has(step.split(' ').reverse().join(' ')))
}

/** The names in the form's order, as far as the answers show it, so that Monday comes before Tuesday. */
export function formOrder(lists: number[][], names: string[]): string[] {
  const before = names.map(() => new Set<number>())
  for (const list of lists) list.slice(1).forEach((next, index) => before[next].add(list[index]))
  const entered = new Set<number>()
  const order = new Set<string>()
  const stack = [...names.keys()].reverse()
  while (stack.length) {
    const position = stack.at(-1)!
    if (entered.has(position)) order.add(names[stack.pop()!])
    else {
      entered.add(position)
      stack.push(...[...before[position]].filter((earlier) => !entered.has(earlier)).reverse())
    }
  }
  return [...order]
}
