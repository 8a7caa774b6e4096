// What the words and marks in a table stand for.
import { nameKey } from '../../../problem/names'
import { counted, joinNames, quoted } from '../../../text/wording'
import { YES_LEVEL, levelOf } from '../../cell-meaning'
import { INITIALS } from '../../words/cell-words'
import { LISTED } from '../content/content'
import type { Relation } from '../content/content'
import type { Interpretation } from '../interpret'
import { levelOfAnswer, readLegend } from './legend'
import { errorCause } from '../../read/sheet'
import { areTimes } from '../times'
import { shareOf } from '../view'
import type { Kind } from './cell-kind'

const [FEWEST_REMARKS, FEWEST_LESSONS] = [3, 5]

const countOf = (kinds: Kind[]): number => kinds.reduce((sum, { text, count }) => sum + (text ? count : 0), 0)

/** An x is a tick, except beside another yes where nothing else says no, or where one person writes both. */
export function settleCrosses(kinds: Kind[], relation: Relation, { questions }: Interpretation): void {
  const isCross = ({ text }: Kind): boolean => /^[x×х]$/i.test(text)
  const crosses = kinds.filter((kind) => isCross(kind) && !kind.isGiven)
  const yes = kinds.find(
    (kind) => !isCross(kind) && (levelOf(kind.text) === YES_LEVEL || /^o$/i.test(kind.text)),
  )
  if (!crosses.length || !yes) return
  // A circle is always a yes against a cross.
  const isCircle = /^[o○◯〇]$/i.test(yes.text)
  const [crossing, agreeing] = [new Set<number>(), new Set<number>()]
  relation.forEach((subject, _partner, text) => {
    if (text === yes.text) agreeing.add(subject)
    else if (crosses.some((cross) => cross.text === text)) crossing.add(subject)
  })
  const isContrast = crossing.size > 1 && shareOf([...crossing], (subject) => agreeing.has(subject)) > 0.6
  const guess =
    isCircle || !kinds.some(({ text, value }) => value === 0 && (text || !isContrast)) ? 'no' : 'yes'
  const text = `It has both ${quoted(yes.text)} and ${quoted(crosses[0].text)}. What does ${quoted(crosses[0].text)} mean?`
  if (questions.ask('cross', text, { no: 'Not allowed', yes: 'Allowed too' }, guess) === 'yes') return
  for (const kind of crosses) kind.value = 0
  if (isCircle) for (const kind of kinds) if (/^o$/i.test(kind.text)) kind.value ??= 1
}

/** The levels that the sheet's legend gives. Numbers keep their own values, unless it turns their order round. */
export function legendLevels(kinds: Kind[], { remarks }: Interpretation): Map<Kind, number> {
  const legend = new Map(readLegend(remarks).levels.map(([mark, level]) => [nameKey(mark), level]))
  const explained = kinds.filter(
    ({ text, isGiven }) => !isGiven && text !== LISTED && legend.has(nameKey(text)),
  )
  const levels = new Map(explained.map((kind) => [kind, legend.get(nameKey(kind.text))!]))
  const numbers = explained.filter(({ isNumber }) => isNumber)
  const isTurned = numbers.some(
    (kind) =>
      !levels.get(kind) !== !kind.value ||
      numbers.some((other) => other.value! > kind.value! && levels.get(other)! < levels.get(kind)!),
  )
  const explainsAll = kinds.every((kind) => !kind.isNumber || !kind.value || levels.has(kind))
  if (!isTurned || !explainsAll) for (const kind of numbers) levels.delete(kind)
  for (const [kind, level] of levels)
    Object.assign(kind, { isGiven: !!kind.text || level > 0, isNumber: false, value: Math.min(1, level) })
  return levels
}

/** The levels of answers in people's own words, if the user agrees with them. */
function phraseLevels(kinds: Kind[], { questions, isForJob }: Interpretation): [Kind, number][] {
  const unknown = kinds.filter(({ value, text }) => value === null && levelOf(text) === null)
  const areInitials = isForJob && unknown.every(({ text }) => Object.hasOwn(INITIALS, nameKey(text)))
  const guessFor = (text: string): number | null =>
    areInitials ? levelOf(INITIALS[nameKey(text)]) : levelOfAnswer(text)
  const levels = kinds.flatMap((kind): [Kind, number][] => {
    const level = unknown.includes(kind) ? guessFor(kind.text) : null
    return level === null ? [] : [[kind, level]]
  })
  if (!levels.length) return []
  const called = (level: number): string =>
    !level ? 'a no' : level < YES_LEVEL ? 'a weak yes' : level > YES_LEVEL ? 'a strong yes' : 'a yes'
  const readings = joinNames(
    levels.map(([{ text }, level]) => `${quoted(text)} as ${called(level)}`),
    6,
  )
  const labels = { right: 'Yes', wrong: 'No, I will say what they mean' }
  return questions.ask('phrases', `We read ${readings}. Is that right?`, labels, 'right') === 'right'
    ? levels
    : []
}

/** Words such as "if need be", "yes" and "preferred" become 1, 2 and 3. Beside scores, only the user can place them. */
export function settleGrades(kinds: Kind[], levels: Map<Kind, number>, sheet: Interpretation): void {
  if (kinds.some(({ isNumber, isGiven, value }) => isNumber && !isGiven && value !== 0 && value !== 1)) return
  for (const kind of kinds.filter(({ isGiven }) => !isGiven)) {
    const level = kind.value === null ? levelOf(kind.text) : kind.value && YES_LEVEL
    if (level !== null) levels.set(kind, level)
  }
  for (const [kind, level] of phraseLevels(kinds, sheet)) levels.set(kind, level)
  const inUse = [...new Set(levels.values())].filter(Boolean).sort()
  for (const [kind, level] of levels) kind.value = inUse.indexOf(level) + 1
  if (inUse.length < 2) return
  const graded = [...levels.keys()]
    .filter(({ value }) => value)
    .sort((first, second) => second.value! - first.value!)
  for (const kind of graded) kind.isGraded = true
  const told = graded
    .filter(
      ({ text }, index) =>
        text &&
        text === text.trim() &&
        graded.findIndex((other) => nameKey(other.text) === nameKey(text)) === index,
    )
    .map(({ text, value }) => `${quoted(text)} as ${value}`)
  if (told.length)
    sheet.notices.push(`Its answers were read as scores, where higher is better: ${joinNames(told, 8)}.`)
}

/** A teacher's own timetable names what she teaches at each time, and is empty where she is free. */
export function settleLessons(kinds: Kind[], { partner, isGrid }: Relation, sheet: Interpretation): void {
  const lessons = kinds.filter(
    ({ value, text }) => value === null && levelOf(text) === null && !errorCause(text),
  )
  const known = kinds.filter(({ value, text }) => text && value !== null)
  const blank = kinds.find(({ text, isGiven }) => !text && !isGiven)
  if (
    !sheet.isForJob ||
    !isGrid ||
    !blank ||
    lessons.length < FEWEST_LESSONS ||
    countOf(known) > countOf(lessons)
  )
    return
  if (areTimes(partner.timeTexts) === areTimes(sheet.content!.sides[0].timeTexts)) return
  const text = `Its cells hold many different words, such as ${joinNames(lessons.slice(0, 2).map((kind) => quoted(kind.text)))}. What do they say?`
  const labels = {
    busy: 'They are busy then, and free where a cell is empty',
    other: 'I will say what each means',
  }
  if (sheet.questions.ask('lessons', text, labels, 'busy') === 'other') return
  for (const kind of kinds.filter(({ isGiven }) => !isGiven)) {
    const isFree = !kind.text || (!kind.isNumber && kind.text.length > 1 && kind.value === 1)
    Object.assign(kind, { value: Number(isFree), isNumber: false, isGiven: true })
  }
}

/** Remarks in a few cells of a large table are too many to be given a meaning each. */
export function settleRemarks(kinds: Kind[], { questions }: Interpretation): void {
  const remarks = kinds.filter(({ value }) => value === null)
  if (remarks.length < FEWEST_REMARKS || countOf(remarks) * 5 > countOf(kinds)) return
  const answer = questions.ask(
    'remarks',
    `${counted(countOf(remarks), 'cell holds', 'cells hold')} other words, such as ${quoted(remarks[0].text)}. What do such cells mean?`,
    { allowed: 'Allowed, with the lowest score', forbidden: 'Not allowed' },
    null,
    { cell: remarks[0].firstCell },
  )
  if (answer) for (const kind of remarks) kind.value = Number(answer === 'allowed')
}
