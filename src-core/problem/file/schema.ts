import { z } from 'zod'
import { InputError } from '../../input-error'
import { formatNumber, quoted } from '../../text/wording'
import { MAX_MEMBERS, MAX_SCORE } from '../model'
import { FILE_FORMAT } from './format'
import { PackedTriples } from './json'

const text = z.string('text in double quotes')
const flag = z.boolean('true or false').nullish()
const triples = z.instanceof(PackedTriples, { error: 'a list of [number, number, number]' }).nullish()
const capacityRule = 'a whole number from 0, or "unlimited"'
const cellRule = `a whole number from 0 to ${MAX_SCORE}`

const member = z.looseObject(
  {
    name: text,
    capacity: z
      .union([z.int(capacityRule).min(0, capacityRule), z.literal('unlimited')], capacityRule)
      .nullish(),
  },
  'a member such as { "name": "Ana" }',
)

const list = z.looseObject(
  { name: text, members: z.array(member, 'a list of members'), evenLoadFirst: flag },
  'a list with a "name" and "members"',
)

const table = z.looseObject(
  {
    cells: triples,
    default: z.int(cellRule).min(0, cellRule).max(MAX_SCORE, cellRule).nullish(),
    once: flag,
  },
  'a table such as { "cells": [] }',
)

const tables = z.looseObject({ ab: table, bc: table, ac: table }, 'the tables "ab", "bc" and "ac"')

const file = z.looseObject({
  format: z.literal(FILE_FORMAT),
  name: text.nullish(),
  lists: z.tuple([list, list, list], 'exactly three lists'),
  tables,
  focus: z.literal([0, 1, 2], '0, 1 or 2').nullish(),
  pins: triples,
  bans: triples,
  only: triples,
})

export type ProblemFile = z.infer<typeof file>

const outline = z.object({ format: z.string(), lists: z.unknown().optional() })

/** What is refused before the members are looked at one by one. */
function checkOutline(json: unknown): void {
  const { format, lists } = outline.safeParse(json).data ?? {}
  if (!format?.startsWith('triplematch/'))
    throw new InputError(`this is not a TripleMatch problem: it lacks "format": "${FILE_FORMAT}".`)
  if (format !== FILE_FORMAT)
    throw new InputError(
      `its format is ${quoted(format)}, and this version reads "${FILE_FORMAT}". A newer TripleMatch may open it.`,
    )
  if (!Array.isArray(lists)) return
  lists.forEach((entry, index) => {
    if (Array.isArray(entry?.members) && entry.members.length > MAX_MEMBERS)
      throw new InputError(
        `lists[${index}] has ${formatNumber(entry.members.length)} members; the limit is ${formatNumber(MAX_MEMBERS)} a list.`,
      )
  })
}

function describeValue(value: unknown): string {
  if (value === undefined) return 'missing'
  if (Array.isArray(value)) return `a list of ${value.length}`
  if (typeof value === 'string') return quoted(value)
  return typeof value === 'object' && value ? 'an object' : String(value)
}

export function parseProblemFile(json: unknown): ProblemFile {
  checkOutline(json)
  const { data, error } = file.safeParse(json, { reportInput: true })
  if (data) return data
  const [{ path, input, message }] = error.issues
  throw new InputError(`${z.core.toDotPath(path)} is ${describeValue(input)}, but should be ${message}.`)
}

/** Fields that this version does not know: from a later one, or mistyped. */
export function unknownFields(data: ProblemFile): string[] {
  const extra = (value: object, { shape }: z.ZodObject): string[] =>
    Object.keys(value).filter((key) => !Object.hasOwn(shape, key))
  const fields = [
    ...extra(data, file),
    ...extra(data.tables, tables),
    ...[data.tables.ab, data.tables.bc, data.tables.ac].flatMap((entry) => extra(entry, table)),
    ...data.lists.flatMap((entry) => [
      ...extra(entry, list),
      ...entry.members.flatMap((each) => extra(each, member)),
    ]),
  ]
  return [...new Set(fields)]
}
