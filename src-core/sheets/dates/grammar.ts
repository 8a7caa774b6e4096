// Folds tokens into whole days and clocks: "7 and 8 June, 9-11am" becomes two days, a clock, a dash and a clock.
import { clockToken } from './tokens'
import type { Token, WrittenDay } from './tokens'

type Rewrite = (run: Token[]) => Token[]

const isAnyOf =
  (kinds: string) =>
  ({ kind }: Token): boolean =>
    kinds.includes(kind)

/** Replaces each run of tokens whose kinds match the pattern. */
function rewritten(tokens: Token[], pattern: RegExp, rewrite: Rewrite): Token[] {
  const result: Token[] = []
  let at = 0
  const kinds = tokens.map(({ kind }) => kind).join('')
  for (const { index, 0: run } of kinds.matchAll(pattern)) {
    result.push(...tokens.slice(at, index), ...rewrite(tokens.slice(index, index + run.length)))
    at = index + run.length
  }
  return at ? [...result, ...tokens.slice(at)] : tokens
}

/** 9, 9.30 or 0930 as a clock. */
function asClock(token: Token, isBare = false): Token {
  if (!isAnyOf('NXY')(token) || token.isOrdinal) return token
  const [, hour, minute] = /^(\d\d?)\.?(\d\d)?$/.exec(token.text) ?? []
  if (!hour) return token
  const result = clockToken(token.text, hour, minute)
  return { ...result, clock: { ...result.clock!, isBare: isBare && !minute } }
}

function asDay({ text }: Token): Token {
  const [first, second] = text.split('.').map(Number)
  return { kind: 'D', text, day: { pair: [first, second] } }
}

/** Whether a dotted pair such as 9.30 could not be a day. */
export const isSurelyClock = ({ kind, text }: Token): boolean =>
  kind === 'X' && /\.(?:00|1[3-9]|[2-5]\d)$/.test(text)

function withHalf(token: Token, mark: Token): Token[] {
  const { clock, ...rest } = asClock(token)
  const half = mark.text === 'am' || mark.part === 'morning' ? 'am' : 'pm'
  // "23rd pm" is a day and its afternoon.
  return clock ? [{ ...rest, clock: { ...clock, half: clock.half ?? half } }] : [token, mark]
}

/** Gives a month and a year to each of the numbers around them. */
function numberedDays(run: Token[]): Token[] {
  const year = run.find(isAnyOf('Y'))
  const shared = { month: run.find(isAnyOf('M'))!.day!.month, year: year && Number(year.text) }
  const numbers = run.filter(isAnyOf('N'))
  return run.flatMap((token, index): Token[] => {
    if (token.kind === 'N') return [{ ...token, kind: 'D', day: { ...shared, day: Number(token.text) } }]
    const isBetween = index > run.indexOf(numbers[0]) && index < run.indexOf(numbers.at(-1)!)
    return token.kind === 'W' || isBetween ? [token] : []
  })
}

/** The 7 of "7-9/6/2027". */
function dayBefore([first, joint, last]: Token[]): Token[] {
  const { pair, year, month } = last.day!
  const day: WrittenDay = { year, month: month ?? pair?.[1], day: Number(first.text) }
  return [{ ...first, kind: 'D', day }, joint, { ...last, day: { ...day, day: last.day!.day ?? pair?.[0] } }]
}

function withWeekday(run: Token[]): Token[] {
  const [day, name] = [run.find(isAnyOf('D'))!, run.find(isAnyOf('W'))!]
  // "Fridays, 7 June" is a list.
  if (run.length > 2 && /days$/.test(name.text)) return run
  return [{ ...day, day: { ...day.day, ...name.day } }]
}

function weekdayAndNumber(run: Token[]): Token[] {
  return withWeekday(
    run.map((token) =>
      token.kind === 'N' ? { ...token, kind: 'D', day: { day: Number(token.text) } } : token,
    ),
  )
}

function withMonthBefore([first, joint, last]: Token[]): Token[] {
  const { year, month } = first.day!
  const lacksMonth = month && !last.day!.month && !last.day!.pair
  return [first, joint, lacksMonth ? { ...last, day: { year, month, ...last.day } } : last]
}

const CLOCKS: [RegExp, Rewrite][] = [
  // The German "am 7. Juni".
  [/(?<![NXCDW])A(?=[DW]|NM)/g, () => []],
  [/[NXC]H?A/g, (run) => withHalf(run[0], run.at(-1)!)],
  [/[NXCY]H/g, ([token]) => [asClock(token)]],
  [/A/g, ([{ text }]) => [{ kind: 'P', text, part: text === 'am' ? 'morning' : 'afternoon' }]],
  [
    /(?<=P)-?[NX]-[NX](?!M)|(?<=P)-C/g,
    (run) => run.slice(Number(run[0].kind === '-')).map((token) => asClock(token)),
  ],
  [/(?<=P)X$/g, ([token]) => [asClock(token)]],
  [/PC|CP(?![DWN])/g, (run) => withHalf(run.find(isAnyOf('C'))!, run.find(isAnyOf('P'))!)],
  [/(?<=[NXC])<|(?<=[DWMY])<(?=[DWM]|N-?M)/g, ([token]) => [{ ...token, kind: '-' }]],
  [/(?<!M)[NX]-C(?!-)|C-[NX](?!M)/g, (run) => run.map((token) => asClock(token))],
]

const DAYS: [RegExp, Rewrite][] = [
  [/(?<!N-?)MY,?W?,?N|MWN|YMN(?:,W$)?/g, numberedDays],
  [/(?<!M)N(?:[-,&]+W?N)*-?M(?:,?Y)?/g, numberedDays],
  [/M-?N(?:[-,&]+N)*(?:,?Y)?/g, numberedDays],
  [/(?<![DW])N[-&]D/g, dayBefore],
  // "14 June to the 16th", as Chinese writes it.
  [/D[-,&]D/g, withMonthBefore],
  // "Mon 5" over "9:00", where no month is given.
  [/WN(?=[CP])|NW/g, weekdayAndNumber],
]

const WEEKDAYS: [RegExp, Rewrite][] = [
  [/W[-,]?D|D-?W(?![-,]?D)/g, withWeekday],
  [/W/g, ([token]) => [{ ...token, kind: 'D' }]],
  [/[NXY]/g, ([token]) => [asClock(token, true)]],
  // A dash between a day and its hours is no range.
  [/(?<=D)[-,&]+(?=[CP<>])|^[-,&]+(?=[DP])|[,&]+$/g, () => []],
]

/** How a column means what one text leaves open. */
export interface Leanings {
  /** 9.10 is a time. */
  dotsAreClocks: boolean
  /** "Mon 14" is the 14th. */
  numbersAreDays: boolean
}

/** Leaves only days (D), clocks (C), parts of the day (P) and joints; null if a piece is left over. */
export function folded(tokens: Token[], { dotsAreClocks, numbersAreDays }: Leanings): Token[] | null {
  const apply = (start: Token[], rules: [RegExp, Rewrite][]): Token[] =>
    rules.reduce((result, [pattern, rewrite]) => rewritten(result, pattern, rewrite), start)
  const dated = rewritten(apply(tokens, [...CLOCKS, ...DAYS]), /WN/g, (run) =>
    numbersAreDays || run[1].isOrdinal ? weekdayAndNumber(run) : run,
  )
  const dotted = dated.map((token, index) => {
    if (token.kind !== 'X' || isSurelyClock(token) || /[DX]/.test(dated[index - 1]?.kind ?? '')) return token
    const isDay =
      !dotsAreClocks ||
      /[XCP]/.test(dated[index + 1]?.kind ?? '') ||
      !/^(1?\d|2[0-4]|0\d)\.\d\d$/.test(token.text)
    return isDay ? asDay(token) : token
  })
  const result = apply(dotted, WEEKDAYS)
  return result.every(isAnyOf('DCP-,&<>')) && result.some(isAnyOf('DCP')) ? result : null
}
