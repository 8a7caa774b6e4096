// SheetJS takes about 3 s over a million cells, and reads a formula that has no saved value as blank or 0.
import { numberFormatter } from './number-text'
import { UNCALCULATED, damaged } from './sheet'
import type { WorkbookSheet } from './sheet'
import { WorkbookBuilder } from './workbook-builder'
import type { Merge } from './workbook-builder'
import { attribute, scanXml } from './xml'
import type { Parts } from './zip'

interface Lookups {
  strings: string[]
  formatNumber(style: number, value: number): string
}

const [referenceOf, typeOf, styleOf, rangeOf, formatIdOf] = ['r', 't', 's', 'ref', 'numFmtId'].map(attribute)
const MILLISECONDS_A_DAY = 86_400_000

/** The attributes of every element of one name. */
function elements(xml: string | undefined, wanted: string): string[] {
  const found: string[] = []
  scanXml(xml ?? '', { open: (name, attributes) => name === wanted && found.push(attributes) })
  return found
}

function unescapedString(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16)))
}

function readStrings(xml = ''): string[] {
  const strings: string[] = []
  let [text, inText, inPronunciation] = ['', false, false]
  scanXml(xml, {
    open(name) {
      inText = name === 't' && !inPronunciation
      if (name === 'rPh') inPronunciation = true
      if (name === 'si') text = ''
    },
    text: (part) => inText && (text += part),
    close(name) {
      inText = false
      if (name === 'rPh') inPronunciation = false
      if (name === 'si') strings.push(unescapedString(text))
    },
  })
  return strings
}

function readFormats(xml: string | undefined, date1904: boolean): Lookups['formatNumber'] {
  const codeOf = attribute('formatCode')
  const codes = new Map<number, string | undefined>()
  const formatIds: number[] = []
  let section = ''
  scanXml(xml ?? '', {
    open(name, attributes) {
      if (['numFmts', 'cellStyleXfs', 'cellXfs', 'dxfs'].includes(name)) section = name
      if (name === 'numFmt' && section === 'numFmts')
        codes.set(Number(formatIdOf(attributes)), codeOf(attributes))
      if (name === 'xf' && section === 'cellXfs') formatIds.push(Number(formatIdOf(attributes) ?? 0))
    },
  })
  const formatters: ((value: number) => string)[] = []
  return (style, value) => {
    const id = formatIds[style] ?? 0
    return (formatters[id] ??= numberFormatter(codes.get(id) ?? id, date1904))(value)
  }
}

function columnOf(reference: string): number {
  let column = 0
  for (let at = 0; reference.charCodeAt(at) > 64; at++) column = column * 26 + (reference.charCodeAt(at) & 31)
  return column - 1
}

function mergeOf(range = ''): Merge {
  const [first, last = first] = range.split(':')
  const rowOf = (reference: string): number => Number(reference.replace(/\D/g, '')) - 1
  return { top: rowOf(first), left: columnOf(first), bottom: rowOf(last), right: columnOf(last) }
}

function cellText(attributes: string, value: string, hasFormula: boolean, lookups: Lookups): string {
  const type = typeOf(attributes) ?? 'n'
  if (!value) return hasFormula && type !== 'str' ? UNCALCULATED : ''
  if (type === 'b') return value === '1' || value === 'true' ? 'TRUE' : 'FALSE'
  if (type === 's') {
    const text = lookups.strings[Number(value)]
    if (text === undefined) throw damaged()
    return text
  }
  if (type !== 'n' && type !== 'd') return unescapedString(value)
  const number = type === 'n' ? Number(value) : serialOf(value)
  return Number.isFinite(number) ? lookups.formatNumber(Number(styleOf(attributes) ?? 0), number) : value
}

/** Strict workbooks write dates in ISO form. */
function serialOf(date: string): number {
  const full = /^\d\d:/.test(date) ? `1899-12-30T${date}` : date
  return (Date.parse(full.replace(/(T[\d:.]+)$/, '$1Z')) - Date.UTC(1899, 11, 30)) / MILLISECONDS_A_DAY
}

function readCells(xml: string, lookups: Lookups, builder: WorkbookBuilder): void {
  const merges: Merge[] = []
  let [row, column, cell, value] = [-1, -1, '', '']
  let [inValue, inPronunciation, hasFormula] = [false, false, false]
  scanXml(xml, {
    open(name, attributes) {
      inValue = name === 'v' || (name === 't' && !inPronunciation)
      if (name === 'c') {
        const reference = referenceOf(attributes)
        column = reference ? columnOf(reference) : column + 1
        cell = attributes
        value = ''
        hasFormula = false
      } else if (name === 'row') {
        row = Number(referenceOf(attributes) ?? row + 2) - 1
        column = -1
      } else if (name === 'f') hasFormula = true
      else if (name === 'rPh') inPronunciation = true
      else if (name === 'mergeCell') merges.push(mergeOf(rangeOf(attributes)))
    },
    text: (part) => inValue && (value += part),
    close(name) {
      inValue = false
      if (name === 'c') builder.set(row, column, cellText(cell, value, hasFormula, lookups))
      else if (name === 'rPh') inPronunciation = false
    },
  })
  builder.endSheet(merges)
}

export function readXlsx(workbook: string, parts: Parts): WorkbookSheet[] {
  const links = elements(parts('xl/_rels/workbook.xml.rels'), 'Relationship')
  const linked = (wanted: (link: string) => boolean | undefined): string | undefined => {
    const target = attribute('Target')(links.find(wanted) ?? '')
    return target && parts(target.startsWith('/') ? target : `xl/${target}`)
  }
  const ofType = (type: string): string | undefined =>
    linked((link) => attribute('Type')(link)?.endsWith(type))
  const date1904 = /^(1|true)$/.test(attribute('date1904')(elements(workbook, 'workbookPr')[0] ?? '') ?? '')
  const lookups = {
    strings: readStrings(ofType('/sharedStrings')),
    formatNumber: readFormats(ofType('/styles'), date1904),
  }
  const builder = new WorkbookBuilder()
  for (const sheet of elements(workbook, 'sheet')) {
    builder.startSheet(attribute('name')(sheet) ?? '', /hidden/i.test(attribute('state')(sheet) ?? ''))
    const xml = linked((link) => attribute('Id')(link) === attribute('id')(sheet))
    if (!xml) throw damaged()
    readCells(xml, lookups, builder)
  }
  return builder.sheets
}
