import { InputError } from '../../input-error'
import { MAX_FILE_BYTES, MAX_SCORE, TABLE_KEYS, TRIPLE_RULES, tableShape } from '../model'
import type { Member, MemberList, Problem, Table, TableKey } from '../model'
import { FILE_FORMAT } from './format'

/** A table's own default is written unless another would save more than this many cells. */
const CELLS_WORTH_SAVING = 100_000

function block(open: string, lines: string[], close: string, indent: string): string {
  if (!lines.length) return open + close
  return `${open}\n${indent}  ${lines.join(`,\n${indent}  `)}\n${indent}${close}`
}

function memberText({ name, capacity }: Member): string {
  const limit = capacity === Infinity ? '"unlimited"' : capacity
  return `{ "name": ${JSON.stringify(name)}${capacity === 1 ? '' : `, "capacity": ${limit}`} }`
}

function listText({ name, members, evenLoadFirst }: MemberList): string {
  const fields = [`"name": ${JSON.stringify(name)}`]
  if (evenLoadFirst) fields.push('"evenLoadFirst": true')
  fields.push(`"members": ${block('[', members.map(memberText), ']', '      ')}`)
  return block('{', fields, '}', '    ')
}

function writtenDefault({ cells, default: own }: Table): number {
  const counts = new Array<number>(MAX_SCORE + 1).fill(0)
  for (let index = 0; index < cells.length; index++) counts[cells[index]]++
  const most = Math.max(...counts)
  return most - counts[own] > CELLS_WORTH_SAVING ? counts.indexOf(most) : own
}

function tableText(problem: Problem, key: TableKey, count: (text: string) => string): string {
  const { cells, once } = problem.tables[key]
  const [height, width] = tableShape(problem, key)
  const fill = writtenDefault(problem.tables[key])
  const rows: string[] = []
  for (let row = 0; row < height; row++) {
    const entries: string[] = []
    for (let column = 0; column < width; column++) {
      const value = cells[row * width + column]
      if (value !== fill) entries.push(`[${row},${column},${value}]`)
    }
    if (entries.length) rows.push(count(entries.join(',')))
  }
  const fields = [
    ...(once ? ['"once": true'] : []),
    ...(fill ? [`"default": ${fill}`] : []),
    `"cells": ${block('[', rows, ']', '      ')}`,
  ]
  return `"${key}": ${block('{', fields, '}', '    ')}`
}

/** The problem file's text: a line for each member and each table row, so that it reads and compares well. */
export function writeProblem(problem: Problem): string {
  let length = 0
  // A file that could not be opened again is refused before it is built.
  const count = (text: string): string => {
    length += text.length
    if (length > MAX_FILE_BYTES)
      throw new InputError(`This problem's file would pass the limit of ${MAX_FILE_BYTES / 2 ** 20} MB.`)
    return text
  }
  const tables = TABLE_KEYS.map((key) => tableText(problem, key, count))
  const fields = [
    `"format": "${FILE_FORMAT}"`,
    `"name": ${JSON.stringify(problem.name)}`,
    `"lists": ${count(block('[', problem.lists.map(listText), ']', '  '))}`,
    `"tables": ${block('{', tables, '}', '  ')}`,
  ]
  if (problem.focus !== null) fields.push(`"focus": ${problem.focus}`)
  for (const rule of TRIPLE_RULES)
    if (rule === 'only' ? problem.only : problem[rule].length)
      fields.push(`"${rule}": ${count(JSON.stringify(problem[rule]))}`)
  return `${block('{', fields, '}', '')}\n`
}
