// A form may call a project by more than its name: "12. Tides (Dr Lind)", or "Interest in P12".
import type { ListIndex } from '../../../problem/model'
import { quoted } from '../../../text/wording'
import { plainWords } from '../../import/headings'
import type { NamedSide } from '../../import/relations'
import { shareOf } from '../../import/view'
import type { Reading } from '../reading'
import { speaksOf } from '../vocabulary'

/** The names without the question that they all repeat, before or after. */
function withoutQuestion(names: string[]): string[] {
  if (names.length < 3) return names
  const rows = names.map((name) => name.split(/(?<=[\s_-])/))
  const shortest = Math.min(...rows.map(({ length }) => length))
  const countShared = (place: (count: number) => number, most: number): number => {
    let count = 0
    while (count < most && rows.every((words) => words.at(place(count)) === rows[0].at(place(count)))) count++
    return count
  }
  let before = countShared((count) => count, shortest - 1)
  const after = countShared((count) => -1 - count, shortest - 1 - before)
  // "Project 7" is a name, where a bare 7 is not.
  if (before && rows.every((words) => /^\d+\W*$/.test(words[before]))) before--
  const shared = [...rows[0].slice(0, before), ...rows[0].slice(rows[0].length - after)].join('')
  if (!speaksOf(shared, 'rating', 'favourite')) return names
  return rows.map((words) =>
    words
      .slice(before, words.length - after)
      .join('')
      .replace(/^[\s_:–"“-]+|[\s_:?.,–"”-]+$/g, ''),
  )
}

/** The parts of a label that may be a member's name or code, the surest first. */
function partsOf(label: string, listName: string): string[] {
  const [, code = '', rest = ''] = /^(\S*?\d\p{L}?)\s*[\s.:)–-]+\s*(.+)$/su.exec(label) ?? []
  const pieces = label.split(/\s[-–—|]\s|:\s|\s*[()[\]]\s*/).filter(Boolean)
  // "P7" and "Topic 7" are project 7, where "M7" may be anything.
  const [, word = '', digits = ''] = /^(\D{0,12}?)0*(\d+)(?![\d:])/.exec(label) ?? []
  const isNumbered =
    listName.toLowerCase().startsWith(plainWords(word).replace('#', '')) ||
    speaksOf(word, 'projects', 'workshops')
  const number = isNumbered ? digits : ''
  return [rest, label.replace(/\s*\([^()]*\)$/, ''), code, ...pieces, number].filter(Boolean)
}

/** The name of the one member that a label holds. */
function memberIn(label: string, list: ListIndex, { index, draft }: Reading): string | undefined {
  const words = ` ${plainWords(label)} `
  const held = draft.lists[list].members.filter(
    ({ name }) => name.length > 5 && words.includes(` ${plainWords(name)} `),
  )
  const found = [
    [label, ...partsOf(label, draft.lists[list].name)].map((part) => index.findExactly(list, part)),
    [held],
  ].flat()
  return found.find(({ length }) => length === 1)?.[0].name
}

/** Gives a side the names that another sheet lists, where most of its own hold one of those. */
export function useListedNames(
  side: NamedSide,
  open: ListIndex[],
  notices: string[],
  reading: Reading,
): void {
  const { index, listed } = reading
  const lists = open.filter((list) => listed.has(list))
  // Beyond the lists that it could be of, a mere likeness does not count.
  const isFound = (name: string): boolean =>
    [...listed].some((list) =>
      lists.includes(list) ? index.has(list, name) : index.findExactly(list, name).length,
    )
  if (side.whens.some(Boolean) || shareOf(side.names, isFound) > 0.5) return
  const bare = withoutQuestion(side.names)
  const names = lists
    .map((list) => bare.map((name) => memberIn(name, list, reading)))
    .find((some) => new Set(some.filter(Boolean)).size * 2 > some.length)
  const renamed = bare.map((name, at) => names?.[at] ?? (name || side.names[at]))
  const changed = renamed.findIndex((name, at) => name !== side.names[at])
  if (changed < 0) return
  notices.push(
    `${quoted(side.names[changed])} was taken for ${quoted(renamed[changed])}, and the others likewise.`,
  )
  side.names = renamed
}
