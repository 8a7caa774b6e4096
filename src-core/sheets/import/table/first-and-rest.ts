// A ranking in one cell, written "8: 14, 20, 3": a first choice, and then the others.
import { quoted } from '../../../text/wording'
import { columnName } from '../../read/sheet'
import type { Sheet } from '../../read/sheet'
import { hasChoiceWord } from '../headings'
import { shareOf } from '../view'

const TITLE_ROWS = 8
const FIRST_AND_REST = /^\p{L}{0,3}\d+\s*:\s*\p{L}{0,3}\d+(?:\s*[,;]\s*\p{L}{0,3}\d+)+$/u
const CODES = /^\p{L}{0,3}\d+(?:[\s:,;.]+\p{L}{0,3}\d+)*[\s:,;.]*$/u

function spread(sheet: Sheet, top: number, column: number): Sheet | null {
  const textIn = (texts: string[]): string => texts[column]?.trim() ?? ''
  const start = sheet.rows.findIndex((texts, row) => row > top && CODES.test(textIn(texts)))
  const answers = start < 0 ? [] : sheet.rows.slice(start).map(textIn).filter(Boolean)
  const example = answers.find((text) => FIRST_AND_REST.test(text))
  if (!example || shareOf(answers, (text) => FIRST_AND_REST.test(text)) < 0.5) return null
  // What the numbers stand for may be listed under the question, in rows that are nobody's.
  const isKey = (texts: string[], row: number): boolean =>
    column > 0 &&
    row > top &&
    row < start &&
    texts.slice(0, column).every((text, at) => !text || text === sheet.rows[top][at])
  const labels = new Map(
    sheet.rows.filter(isKey).map((texts) => [/^(\d+)[.)]\s/.exec(textIn(texts))?.[1], textIn(texts)]),
  )
  const choicesIn = (text: string): string[] =>
    (CODES.test(text) ? text.split(/[\s:,;.]+/) : [text])
      .filter(Boolean)
      .map((code) => labels.get(code) ?? code)
  const most = answers.reduce((count, text) => Math.max(count, choicesIn(text).length), 0)
  const width = sheet.rows.reduce((count, { length }) => Math.max(count, length), 0)
  const rows = sheet.rows.map((texts, row) => {
    if (row < top) return texts
    if (isKey(texts, row)) return []
    const choices =
      row === top ? Array.from({ length: most }, (_, at) => `Choice ${at + 1}`) : choicesIn(textIn(texts))
    return [...Array.from({ length: width }, (_, at) => (at === column ? '' : (texts[at] ?? ''))), ...choices]
  })
  const notice = `${quoted(example)} in column ${columnName(column)} was read as choices in order, and the others likewise.`
  return { ...sheet, rows, notices: [...sheet.notices, notice] }
}

/** Each choice gets a column of its own, after the sheet's last. */
export function withRankingSpread(sheet: Sheet): Sheet {
  for (const [top, texts] of sheet.rows.slice(0, TITLE_ROWS).entries())
    for (const [column, text] of texts.entries()) {
      const ranked =
        text && hasChoiceWord(text) && texts.filter(Boolean).length > 1 && spread(sheet, top, column)
      if (ranked) return ranked
    }
  return sheet
}
