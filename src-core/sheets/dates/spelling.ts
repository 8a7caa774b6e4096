// Brings the many ways of typing a date or a time down to the few that are cut into tokens.
import { remembered } from '../../text/remembered'
import { ACCENTED_PHRASES, PHRASES, TIME_ZONES } from './languages'
import { plainText } from './words'

type Respelling = [RegExp, (text: string, ...groups: string[]) => string] | [RegExp, string]

const BUDDHIST_ERA = 543
const REIWA_ERA = 2018
const TAIWAN_ERA = 1911

export const fullYear = (year: string): number =>
  Number(year) + (year.length > 2 ? 0 : Number(year) < 70 ? 2000 : 1900)

const MARKS: Respelling[] = [
  // Arabic, Persian, Devanagari and Thai digits.
  [/[٠-٩۰-۹๐-๙]/g, (digit) => String(digit.charCodeAt(0) % 16)],
  [/[०-९]/g, (digit) => String((digit.charCodeAt(0) % 16) - 6)],
  [/[-=]>|[‐‒―]|(?<=\d)\.{2,3}(?=\d)|(?<=-\d\d):(?=\d{4}-)/g, ' - '],
  [/(?<=^|(?::\d\d|[ap]m) ?- ?)(\d\d?) ?: ?([0-5]\d)\b(?![:.]\d)/g, '$1:$2'],
  [/(?<=\d): /g, ' '],
]

const YEARS: Respelling[] = [
  [/(?<!\d)25[5-9]\d(?!\d)/g, (year) => String(Number(year) - BUDDHIST_ERA)],
  [/(?:令和|\br)(\d\d?)(?=年|\.\d\d?\.\d)/g, (_, year) => String(Number(year) + REIWA_ERA)],
  [/^(1[0-3]\d)(?=年|\/\d\d?\/\d\d?\b)/g, (year) => String(Number(year) + TAIWAN_ERA)],
  [/^(\d\d?)(?: [-/] |[ _\\])(\d\d?)(?: [-/] |[ _\\])(20[2-9]\d)(?!\d)/g, '$1/$2/$3'],
  [/^(20\d\d)_(\d\d)_(\d\d)(?!\d)/g, '$1-$2-$3'],
  [
    /\b(\d\d?)([-/])(\p{L}{3,})\.?\2(\d{4}|\d\d)(?![\d:])/gu,
    (_, day, __, month, year) => `${day} ${month} ${fullYear(year)}`,
  ],
  // No hour is above 24.
  [
    /(?<=(?<!\d)\d\d? ?\p{L}{3,}\.? ?)(?:['’](\d\d)|(2[5-9]|3\d))$/gu,
    (_, cut, bare) => ` ${fullYear(cut ?? bare)}`,
  ],
]

const CLOCKS: Respelling[] = [
  // Spreadsheets and scripts put a time by itself on their day zero.
  [/^(?:1899-12-3[01]|1900-01-0[01]|(?:3[01]\/12|12\/3[01])\/1899|0 days)[ t](?=\d\d?:)/g, ''],
  // A program writes the hour 10 as 10.0.
  [/(?<=\p{L} \d\d?)\.0(?![\d.])/gu, ''],
  [/(?<=t\d\d:[\d:.z+-]+)\/(?=\d{4}[- ])/g, ' - '],
  [/(?:utc|gmt) ?[-+−]\d\d?(?::?\d\d)?|(?<=\d \d\d?:\d\d:[\d.]+) ?[-+]\d\d:?\d\d$/g, ''],
  [/(?<=\d)([ap])\b/g, '$1m'],
  [new RegExp(`(?<=[:.]\\d\\d|[ap]m) (?:${TIME_ZONES.replaceAll(' ', '|')})\\b|(?<=[ap]m) pt$`, 'g'), ''],
  [/(?<=:\d\d) ?\(?\+1\)?$/g, ''],
  [/(?<=:\d\d|\d ?[ap]m) ?\+$/g, ' -'],
  [/(?<=[時时点點])半/g, '30'],
]

const SLIPS: Respelling[] = [
  [/\b(?:wednsday|wensday|wednesay|wedensday|wendsday|wendesday)/g, 'wednesday'],
  [/\b(?:thrusday|thurday|thusday|thirsday)/g, 'thursday'],
  [/\b(?:tuseday|teusday|tusday)/g, 'tuesday'],
  [/\b(?:saterday|satuday)/g, 'saturday'],
  [/\b(?:febuary|feburary)/g, 'february'],
]

const ONWARDS: Respelling = [/(?<=^|[,;] ?)(?:from )?([^,;:]*[^,;:m]) onwards?(?=$|[,;])/g, 'from $1']

const RESPELLINGS = [...MARKS, ...SLIPS, ONWARDS, ...PHRASES, ...YEARS, ...CLOCKS]

const respelled = (text: string, respellings: Respelling[]): string =>
  respellings.reduce(
    (result, [pattern, other]) =>
      typeof other === 'string' ? result.replace(pattern, other) : result.replace(pattern, other),
    text,
  )

/** In lower case and without accents. "MonAM" and "MonWedFri" are several words. */
export const usualSpelling = remembered((text): string => {
  const apart = text.normalize('NFC').replace(/(?<=\p{Lu}\p{Ll}{2,})(?=\p{Lu})/gu, ' ')
  return respelled(plainText(respelled(apart, ACCENTED_PHRASES)), RESPELLINGS)
})
