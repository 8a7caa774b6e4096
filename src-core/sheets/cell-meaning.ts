import { nameKey } from '../problem/names'

const words = (...lines: string[]): Set<string> => new Set(lines.join(' ').split(' ').map(nameKey))

// Each set holds marks, then the word in European languages, then Excel's TRUE or FALSE in them.
// ü, þ, û and ý are what the Wingdings font draws as ticks and crosses.
const TICKS = words(
  'x × х ✓ ✔ ✅ ☑ ☒ 🗸 🗹 √ • ● ■ + * ü þ [x] 👍 ok okay tick checked allowed available possible',
  'y yes j ja jah jā já oui s si sí sì sim tak taip ano áno da igen kyllä evet ναι да так v',
  't true wahr vrai verdadero verdadeiro vero waar prawda pravda igaz sant sand sann tosi doğru истина',
)
const NOES = words(
  '- -- – — − ✗ ✘ ✕ ✖ ❌ ❎ ☐ □ û ý [] 👎 🚫 n/a na none unchecked unavailable impossible busy',
  'n no nein non não nao nee nej nei ne nē nie nem nu ei hayır όχι нет не ні',
  'f false falsch faux falso onwaar fałsz nepravda hamis falskt falsk usann epätosi yanlış ложь',
)
  .add('not available')
  .add('not allowed')

const PLAIN_NUMBER = /^[+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?$/
/** 1 234,5 or 1'234.5 or 1,234.5 or 1.234.567. The groups are the whole part, its separator and the decimals. */
const GROUPED_NUMBER = /^([+-]?[1-9]\d{0,2}([ '’.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/

/** A number as people write it. A lone point or comma is the decimal mark, and 80% is 80. */
export function readNumber(text: string): number | null {
  const written = nameKey(text).replace(/^−/, '-').replace(/ ?%$/, '')
  const grouped = PLAIN_NUMBER.test(written) ? null : GROUPED_NUMBER.exec(written)
  const plain = grouped ? `${grouped[1].replaceAll(grouped[2], '')}.${grouped[3] ?? 0}` : written
  const value = PLAIN_NUMBER.test(plain) ? Number(plain.replace(',', '.')) : NaN
  return Number.isFinite(value) ? value : null
}

/** 1 for a tick in any usual form, 0 for a blank or a "no", a number for itself, and null for anything else. */
export function readCellValue(text: string): number | null {
  // A variation selector only asks for the emoji form of the mark before it.
  const word = nameKey(text).replace(/[\ufe0e\ufe0f]/g, '')
  if (!word || NOES.has(word)) return 0
  return TICKS.has(word) ? 1 : readNumber(word)
}
