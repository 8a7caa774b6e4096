// A form on which each supervisor offers several projects repeats its questions: "Project 1, Places, Project 2, Places".
import type { Sheet } from '../../read/sheet'
import { isChosenHeading, isNameHeading, plainWords, statedRank } from '../headings'
import { shareOf } from '../view'

const TITLE_ROWS = 4
const NUMBER = /[\s#_(]*\b\d\d?\b\)?|(?<=\p{L})\d\d?\b/gu

const stemOf = (heading = ''): string => plainWords(heading.replace(NUMBER, ' '))

/** The columns in which the questions begin afresh. Students repeat each other's projects, where supervisors do not. */
function offerColumns(headings: string[], body: string[][]): number[] {
  const first = headings.findIndex(
    (text) =>
      /(?<!\d)1(?!\d)/.test(text) &&
      text.split(/[\s_#\d]+/).some(isChosenHeading) &&
      statedRank(text) === null,
  )
  const columns =
    first < 1 ? [] : [...headings.keys()].filter((at) => stemOf(headings[at]) === stemOf(headings[first]))
  if (columns.length < 2 || columns[1] - first < 2) return []
  if (columns.some((column) => stemOf(headings[column + 1]) !== stemOf(headings[first + 1]))) return []
  const titles = body.flatMap((texts) => columns.flatMap((column) => texts[column]?.trim() || []))
  const areOwn =
    new Set(titles).size > titles.length * 0.9 && shareOf(titles, (text) => /\p{L}{3}/u.test(text)) > 0.9
  return areOwn && titles.length > body.length ? columns : []
}

/** Each project gets a row of its own, beside the name of whoever offers it. */
export function withRowForEachOffer(sheet: Sheet): Sheet {
  const top = sheet.rows.slice(0, TITLE_ROWS).findIndex((texts) => texts.filter(Boolean).length > 4)
  const headings = sheet.rows[top] ?? []
  const body = sheet.rows.slice(top + 1).filter((texts) => texts.some(Boolean))
  const starts = offerColumns(headings, body)
  const leading = headings.slice(0, starts[0] ?? 0)
  const owner = [leading.findIndex(isNameHeading), leading.length - 1].find((at) => at >= 0)
  if (owner === undefined) return sheet
  const asked = headings.slice(starts[0], starts[1])
  const offerIn = (texts: string[], start: number): string[] =>
    asked.map((heading, at) =>
      stemOf(headings[start + at]) === stemOf(heading) ? (texts[start + at] ?? '') : '',
    )
  const rows = [
    [
      ...asked.map((heading, at) =>
        at < 2 || statedRank(heading) === null ? heading.replace(NUMBER, '') : heading,
      ),
      'Supervisor',
    ],
    ...body.flatMap((texts) =>
      starts
        .filter((start) => texts[start]?.trim())
        .map((start) => [...offerIn(texts, start), texts[owner] ?? '']),
    ),
  ]
  const notice =
    'Each row offers several projects, so each project was given a row of its own. Cells are named by those rows.'
  return { ...sheet, rows, facts: undefined, notices: [...sheet.notices, notice] }
}
