import { InputError } from '../../input-error'
import { decodeAs, decodeUnicode, validUtf8 } from '../../text/decode'
import { counted, joinNames, quoted } from '../../text/wording'
import { LIST_INDEXES, MAX_SCORE, TABLE_KEYS, TABLE_SIDES, TRIPLE_RULES } from '../model'
import { createList, createProblem, perList, tableShape, tripleKey } from '../model'
import type { ListIndex, MemberList, Problem, TableKey, Triple } from '../model'
import { checkName, freeName, nameKey } from '../names'
import { parseJson } from './json'
import type { PackedTriples } from './json'
import { checkFileSize } from './size'
import { parseProblemFile, unknownFields } from './schema'
import type { ProblemFile } from './schema'

export interface ReadProblem {
  problem: Problem
  notices: string[]
}

const TRIPLE_KEYS = new Set(['cells', ...TRIPLE_RULES])

/** Exports name members, so each needs a name of its own. Returns the names, with repeats numbered. */
function distinctNames(names: string[], place: string, notices: string[]): string[] {
  const taken = new Set(names.map(nameKey))
  const seen = new Set<string>()
  const renamed: string[] = []
  const result = names.map((name) => {
    const distinct = seen.has(nameKey(name)) ? freeName(name, taken) : name
    if (distinct !== name) renamed.push(quoted(distinct))
    seen.add(nameKey(name))
    taken.add(nameKey(distinct))
    return distinct
  })
  if (renamed.length) notices.push(`Repeated names ${place} were numbered: ${joinNames(renamed, 5)}.`)
  return result
}

function readList(file: ProblemFile, list: ListIndex, name: string, notices: string[]): MemberList {
  const { members, evenLoadFirst } = file.lists[list]
  members.forEach((member, position) => checkName(member.name, `lists[${list}].members[${position}]`))
  const written = members.map((member) => member.name)
  const names = distinctNames(written, `in ${name}`, notices)
  const entries = members.map(({ capacity }, position) => ({
    name: names[position],
    capacity: capacity === 'unlimited' ? Infinity : (capacity ?? 1),
  }))
  return { ...createList(name, entries), evenLoadFirst: evenLoadFirst ?? false }
}

function outOfRange(problem: Problem, place: string, entry: Uint16Array, list: ListIndex): InputError {
  const { name, members } = problem.lists[list]
  const held = counted(members.length, 'member')
  return new InputError(
    `${place} is [${entry.join(', ')}], out of range: ${name} has ${held}, counted from 0.`,
  )
}

function readTable(file: ProblemFile, problem: Problem, key: TableKey): void {
  const [height, width] = tableShape(problem, key)
  const table = problem.tables[key]
  table.once = file.tables[key].once ?? false
  table.default = file.tables[key].default ?? 0
  if (table.default) table.cells.fill(table.default)
  const numbers = file.tables[key].cells?.numbers ?? new Uint16Array()
  for (let at = 0; at < numbers.length; at += 3) {
    const row = numbers[at]
    const column = numbers[at + 1]
    const value = numbers[at + 2]
    if (row >= height || column >= width || value > MAX_SCORE) {
      const [place, entry] = [`tables.${key}.cells[${at / 3}]`, numbers.subarray(at, at + 3)]
      if (value > MAX_SCORE)
        throw new InputError(`${place} has the value ${value}; the most is ${MAX_SCORE}.`)
      throw outOfRange(problem, place, entry, TABLE_SIDES[key][row >= height ? 0 : 1])
    }
    table.cells[row * width + column] = value
  }
}

function readTriples(problem: Problem, rule: string, { numbers }: PackedTriples): Triple[] {
  for (let at = 0; at < numbers.length; at += 3)
    for (const list of LIST_INDEXES)
      if (numbers[at + list] >= problem.lists[list].members.length)
        throw outOfRange(problem, `${rule}[${at / 3}]`, numbers.subarray(at, at + 3), list)
  const triples = new Map<number, Triple>()
  for (let at = 0; at < numbers.length; at += 3) {
    const triple: Triple = [numbers[at], numbers[at + 1], numbers[at + 2]]
    triples.set(tripleKey(triple), triple)
  }
  return [...triples.values()]
}

function toProblem(file: ProblemFile, fallbackName: string, notices: string[]): Problem {
  const name = file.name?.trim() ? file.name : fallbackName
  checkName(name, 'the problem')
  file.lists.forEach((list, index) => checkName(list.name, `lists[${index}]`))
  const written = file.lists.map((list) => list.name)
  const listNames = distinctNames(written, 'of lists', notices)
  const lists = perList((list) => readList(file, list, listNames[list], notices))
  const problem = createProblem(name, lists)
  for (const key of TABLE_KEYS) readTable(file, problem, key)
  for (const rule of TRIPLE_RULES) if (file[rule]) problem[rule] = readTriples(problem, rule, file[rule])
  problem.focus = file.focus ?? null
  const unknown = unknownFields(file).map(quoted)
  if (unknown.length)
    notices.push(`Fields that this version does not know were ignored: ${joinNames(unknown, 5)}.`)
  return problem
}

/** A UTF-8 file with a stray byte is refused: read as Windows-1252, all its good accents would be spoilt. */
function decodeWindowsText(bytes: Uint8Array, fileName: string, notices: string[]): string {
  const asUtf8 = new TextDecoder().decode(bytes)
  if (/[\u0080-\ufffc]/.test(asUtf8)) {
    const line = asUtf8.slice(0, asUtf8.indexOf('\ufffd')).replace(/[^\n]+/g, '').length + 1
    throw new InputError(`line ${line} is not valid UTF-8. Type it again, and save the file as UTF-8.`)
  }
  notices.push(`${fileName} is not UTF-8, so it was read as Windows-1252. Check names with accents.`)
  return decodeAs(bytes, 'windows-1252')
}

/** Reads a problem file. Pins that clash are let through, so that they can be mended; solving refuses them. */
export function readProblem(bytes: Uint8Array, fileName: string): ReadProblem {
  checkFileSize(bytes.length, fileName)
  const notices: string[] = []
  try {
    const utf8 =
      validUtf8(bytes) ??
      new TextEncoder().encode(decodeUnicode(bytes)?.text ?? decodeWindowsText(bytes, fileName, notices))
    const file = parseProblemFile(parseJson(utf8, TRIPLE_KEYS))
    const stem = fileName.replace(/^.*[\\/]|\.json$/gi, '').trim()
    return { problem: toProblem(file, stem || 'Untitled', notices), notices }
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${fileName}: ${error.message}`) : error
  }
}
