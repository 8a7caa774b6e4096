// Availability that is kept as the colours of a grid's cells.
import { freeName } from '../../../problem/names'
import { counted } from '../../../text/wording'
import { YES_LEVEL } from '../../cell-meaning'
import { colourName } from '../../read/colours'
import { cellName } from '../../read/sheet'
import { LISTED } from '../content/content'
import type { SheetFrame } from '../content/content'
import { soundsInverted } from '../headings'
import { areTimes } from '../times'
import { levelIn } from './legend'

const MEANINGS = {
  allowed: 'Allowed',
  'if-need-be': 'Allowed if need be',
  forbidden: 'Not allowed',
  nothing: 'Nothing: go by what the cells hold',
}
const TIME_MEANINGS = { ...MEANINGS, allowed: 'Free', 'if-need-be': 'Free if need be', forbidden: 'Not free' }
type Meaning = keyof typeof MEANINGS
/** No cell's text ends in a space, so these are never taken for the user's own words. */
const CELL_TEXTS = { allowed: LISTED, 'if-need-be': 'if need be ', forbidden: 'no ', nothing: undefined }
/** More are a scale that shades numbers. */
const MOST_COLOURS = 8

interface Shade {
  firstCell: string
  count: number
  rows: Set<number>
  columns: Set<number>
  /** How many of its cells hold anything, and what. */
  marked: number
  texts: Set<string>
}

function shadesOf({ view }: SheetFrame, rows: number[], columns: number[]): Map<string | undefined, Shade> {
  const shades = new Map<string | undefined, Shade>()
  for (const row of rows)
    for (const column of columns) {
      const colour = view.sheet.facts?.[row]?.[column]?.colour
      if (!shades.has(colour))
        shades.set(colour, {
          firstCell: cellName(row, column),
          count: 0,
          rows: new Set(),
          columns: new Set(),
          marked: 0,
          texts: new Set(),
        })
      const [shade, text] = [shades.get(colour)!, view.cell(row, column)]
      shade.count++
      shade.rows.add(row)
      shade.columns.add(column)
      shade.texts.add(text)
      if (text) shade.marked++
    }
  return shades
}

/** What a cell of this colour outside the table says, or the cell beside it. */
function legendFor(
  { wholeView: view, headerRow }: SheetFrame,
  colour: string,
  rows: number[],
  columns: number[],
): Meaning | null {
  const [first, last] = [headerRow ?? rows[0], rows.at(-1)!]
  for (const row of view.rows)
    for (const [column, facts] of view.sheet.facts?.[row]?.entries() ?? []) {
      const isOutside = row < first || row > last || column > columns.at(-1)!
      if (facts?.colour !== colour || !isOutside) continue
      const level = levelIn(view.cell(row, column) || view.cell(row, column + 1))
      if (level !== null) return !level ? 'forbidden' : level < YES_LEVEL ? 'if-need-be' : 'allowed'
    }
  return null
}

/** The colour only repeats what its cells hold, as in a poll's export. Red ticks and green blanks may say otherwise. */
function followsText(colour: string, shade: Shade, all: Shade[]): boolean {
  const texts = [...shade.texts]
  const name = colourName(colour)
  const contradicts = name.endsWith('green')
    ? !shade.marked
    : name.endsWith('red') && texts.some((text) => /^x$/i.test(text))
  return !contradicts && all.every((other) => other === shade || !texts.some((text) => other.texts.has(text)))
}

function guessFor(frame: SheetFrame, name: string, shade: Shade, marks: number): Meaning | null {
  const isGreen = name.endsWith('green')
  if (marks)
    return isGreen && shade.marked === marks && shade.marked * 2 < shade.count ? 'allowed' : 'nothing'
  if ([...frame.remarks, frame.view.title].some(soundsInverted)) return null
  return isGreen ? 'allowed' : name.endsWith('red') ? 'forbidden' : null
}

/** Asks what each colour means, and returns the text that stands for each colour that means something. */
export function readColours(
  frame: SheetFrame,
  rows: number[],
  columns: number[],
): Map<string | undefined, string> {
  const texts = new Map<string | undefined, string>()
  if (frame.isLiteral || !rows.some((row) => frame.view.sheet.facts?.[row])) return texts
  const shades = shadesOf(frame, rows, columns)
  const all = [...shades.values()]
  const marks = all.reduce((sum, { marked }) => sum + marked, 0)
  const scores = new Set(all.flatMap((shade) => [...shade.texts].filter(frame.view.isNumber)))
  // A table that is full of scores says all that it has to.
  const isScored = scores.size > 3 && marks > 0.9 * rows.length * columns.length
  if (isScored || (marks && shades.size > MOST_COLOURS)) return texts
  const labels = areTimes(columns.map((column) => frame.view.dateText(frame.headerRow, column)))
    ? TIME_MEANINGS
    : MEANINGS
  const ids = new Set<string>()
  for (const [colour, shade] of [...shades].slice(0, 2 * MOST_COLOURS)) {
    const isBand = [shade.rows.size * columns.length, shade.columns.size * rows.length].includes(shade.count)
    if (!colour || (marks && (isBand || followsText(colour, shade, all)))) continue
    const name = freeName(colourName(colour), ids)
    ids.add(name)
    const text = `${counted(shade.count, 'cell is', 'cells are')} ${name}, such as ${shade.firstCell}. What does that colour mean?`
    const guess = legendFor(frame, colour, rows, columns) ?? guessFor(frame, colourName(colour), shade, marks)
    const id = name.replace(/\W+/g, '-').replace(/-$/, '')
    const meaning = frame.questions.ask(id, text, labels, guess, { colour })
    if (meaning && meaning !== 'nothing') texts.set(colour, CELL_TEXTS[meaning])
  }
  return texts
}
