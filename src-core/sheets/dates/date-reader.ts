import type { Span } from '../../problem/model'
import { readCellValue } from '../cell-meaning'
import { Conventions } from './conventions'
import type { DateContext, DateOrder } from './conventions'
import { whensOf } from './phrases'
import { tokeniserFor } from './tokeniser'
import type { Tokeniser } from './tokeniser'
import { whensOfWeek } from './week-start'
import { absenceOf, spanOf } from './when'
import type { When } from './when'

export type { DateContext, DateOrder }

/** Enough to settle any column's habits. */
const SAMPLED_TEXTS = 500
const TWO_CLOCKS = /(\d:\d\d)\s+(\d\d?:\d\d)$/

/**
 * Reads the dates and times of one column, or of several that belong together. It is given all their texts first,
 * since one cell may show how the others are meant.
 */
export class DateReader {
  private readonly tokens: Tokeniser
  private readonly conventions: Conventions
  private readonly lists = new Map<string, When[] | null>()

  constructor(texts: Iterable<string>, context: DateContext = {}) {
    const sample = [...new Set(texts)].slice(0, SAMPLED_TEXTS)
    this.tokens = tokeniserFor(sample, context.region)
    const tokens = sample.flatMap(
      (text) => this.tokens(text) ?? piecesOf(text).flatMap((piece) => this.tokens(piece) ?? []),
    )
    this.conventions = new Conventions(tokens, context)
  }

  /** Null if no date is written in a way that needs one. Pass it on to columns that show none of their own. */
  get order(): DateOrder | null {
    return this.conventions.order
  }

  get isOrderAssumed(): boolean {
    return this.conventions.isOrderAssumed
  }

  get doubtfulDate(): string | undefined {
    return this.conventions.doubtfulDate
  }

  /** What was assumed, in sentences for the user. */
  get notices(): string[] {
    return this.conventions.notices
  }

  /** Every day and time in a text. Null if any of it is something else. */
  list(text: string): When[] | null {
    if (!this.lists.has(text)) {
      const tokens = this.tokens(text)
      this.lists.set(
        text,
        tokens ? whensOf(tokens, this.conventions) : whensOfWeek(text, (part) => this.list(part)),
      )
    }
    return this.lists.get(text)!
  }

  private single(text: string): When | null {
    const list = this.list(text)
    return list?.length === 1 ? list[0] : null
  }

  /** The one day, time or range in a text. */
  when(text: string): When | null {
    const list = this.list(text)
    // A narrow heading has its end under its start, with no dash.
    if (list?.length === 2 && TWO_CLOCKS.test(text) && list[0].from! < list[1].from!)
      return this.list(text.replace(TWO_CLOCKS, '$1-$2'))?.[0] ?? null
    return this.single(text)
  }

  /** 2027-06-07, or Mon. */
  day(text: string): string | null {
    return this.when(text)?.day ?? null
  }

  /** Minutes from midnight, for a cell that is known to hold a time: 2 and 9.10 will do. */
  clock(text: string): number | null {
    return this.single(asTime(text))?.from ?? null
  }

  /** One row's date, start and end, each of which may be empty or hold more than its heading says. */
  across(date: string, start = '', end = ''): When | null {
    const texts = [date, asTime(start), asTime(end)]
    const [onDay, first, last] = texts.map((text) => (text.trim() ? this.single(text) : {}))
    if (!onDay || !first || !last) return null
    const hours = first.from === undefined && !first.part ? onDay : first
    const isRange = !first.day && !last.day && first.from !== undefined && last.from !== undefined
    const { from, to } = (isRange && this.when(`${texts[1]} - ${texts[2]}`)) || {
      from: hours.from,
      to: last.to ?? last.from ?? hours.to,
    }
    const day = onDay.day ?? first.day
    const lastDay = last.day && last.day !== (first.day ?? day) ? last.day : (onDay.lastDay ?? first.lastDay)
    const when = { day, lastDay, from, to, part: from === undefined ? hours.part : undefined }
    const written = Object.entries(when).filter(([, value]) => value !== undefined)
    return written.length ? Object.fromEntries(written) : null
  }

  /** The start and the end as the problem holds them. A start by itself lasts `length` minutes. */
  span(text: string, length?: number): Span | null {
    return spanOf(this.when(text), length)
  }

  /** A list of absences, and the pieces of it that are none. "None" and "-" are an empty list. */
  absences(text: string, length?: number): { spans: Span[]; unread: string[] } {
    if (readCellValue(text) === 0) return { spans: [], unread: [] }
    // In "Mon; Tue 9-11", the hours are Tuesday's alone.
    const entries = text.split(/[;\n]/).filter((entry) => entry.trim())
    const areWhole = entries.every((entry) => this.list(entry)?.every(({ day }) => day))
    const pieces = areWhole ? entries : this.list(text) ? [text] : piecesOf(text)
    return {
      spans: pieces.flatMap((piece) => this.list(piece) ?? []).flatMap((when) => absenceOf(when, length)),
      unread: pieces.filter((piece) => !this.list(piece)),
    }
  }
}

function piecesOf(text: string): string[] {
  return text
    .split(/[;\n]|,(?! *\d{4}\b(?![-/.]))/)
    .map((piece) => piece.trim())
    .filter(Boolean)
}

function asTime(text: string): string {
  return text.trim().replace(/^(\d\d?)(?:[.,](\d\d))?$/, (_, hour, minute = '00') => `${hour}:${minute}`)
}
