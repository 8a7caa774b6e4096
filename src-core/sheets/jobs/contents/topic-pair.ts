// Nobody may have chosen anything: papers go to reviewers, or students to supervisors, by the topics that they share.
import { fileStem } from '../../read/sheet'
import { choiceColumns } from '../columns/choice-columns'
import { columnsFor, isSetByUser, nameHeading } from '../columns/meanings'
import type { TableColumn } from '../survey/table-column'
import type { JobSheet, SurveyedSheet } from '../survey/surveyed-sheet'
import { speaksOf, wordsOf } from '../vocabulary'
import type { Concept } from '../vocabulary'

const topicColumns = ({ columns }: SurveyedSheet): TableColumn[] =>
  columns.filter(({ heading, numbers, isTicks }) => !numbers && !isTicks && speaksOf(heading, 'keywords'))

const about = (sheet: SurveyedSheet): string =>
  `${nameHeading(sheet)} ${sheet.view.title} ${fileStem(sheet.view.sheet.file)}`

/** It has a row for each member, and says of no one what they want. */
function isList(sheet: SurveyedSheet): boolean {
  const wishes = [...choiceColumns(sheet), ...columnsFor(sheet.meanings, 'fits')]
  return (
    columnsFor(sheet.meanings, 'name', 'code').some(({ variety }) => variety > 0.9) &&
    wishes.every((column) => topicColumns(sheet).includes(column) || speaksOf(column.heading, 'authors'))
  )
}

/** The sheets of the first and the second list. */
export function topicPair<Sheet extends SurveyedSheet>(all: Sheet[]): [Sheet, Sheet] | undefined {
  const sheets = all.filter(({ kind }) => kind !== 'nothing')
  if (sheets.length !== 2 || !sheets.every(isList)) return undefined
  const areBoth =
    (first: Concept[], second: Concept[]) =>
    (pair: Sheet[]): boolean =>
      speaksOf(about(pair[0]), ...first) &&
      speaksOf(about(pair[1]), ...second) &&
      !speaksOf(about(pair[0]), ...second)
  const orders = [sheets, [...sheets].reverse()] as [Sheet, Sheet][]
  const haveTopics = sheets.every((sheet) => topicColumns(sheet).length)
  return (
    orders.find(areBoth(['reviewers', 'judges'], ['papers', 'projects'])) ??
    (haveTopics ? orders.find(areBoth(['students'], ['projects', 'staff'])) : undefined)
  )
}

function listName(sheet: SurveyedSheet, ...concepts: Concept[]): string | undefined {
  const word = wordsOf(about(sheet))
    .split(' ')
    .find((one) => speaksOf(one, ...concepts))
  return word && /^[a-z]+$/.test(word)
    ? word[0].toUpperCase() + word.slice(1).replace(/(?<!s)$/, 's')
    : undefined
}

/** A paper goes by its title, and a supervisor by her name, whichever columns come first. */
function markTitle(sheet: JobSheet): void {
  const isPaper = speaksOf(about(sheet), 'papers', 'projects')
  const isOther = ({ heading }: TableColumn): boolean =>
    speaksOf(heading, 'code') || (isPaper && speaksOf(heading, 'authors'))
  const names = columnsFor(sheet.meanings, 'name')
  const title = sheet.columns.find((column) => speaksOf(column.heading, 'name') && !isOther(column))
  if (!title || !names.every(isOther) || sheet.choices.columns) return
  for (const column of names) sheet.meanings.set(column, speaksOf(column.heading, 'code') ? 'code' : 'detail')
  sheet.meanings.set(title, 'name')
}

/** Returns the sheets that it gave their lists. */
export function placeTopicPair(sheets: JobSheet[]): JobSheet[] {
  const pair = topicPair(sheets)
  if (!pair || pair.some(({ choices }, list) => choices.shape ?? (choices.holds ?? list) !== list)) return []
  const areJudges = speaksOf(about(pair[0]), 'reviewers', 'judges')
  markTitle(pair[1])
  pair.forEach((sheet, list) => {
    sheet.holds = list ? 1 : 0
    sheet.listName = list ? listName(sheet, 'papers', 'staff') : listName(sheet, 'reviewers', 'judges')
    const isOpen = (column: TableColumn): boolean => !isSetByUser(sheet, column)
    // A paper's supervisor is no third list, but someone who must not judge it.
    const others = columnsFor(sheet.meanings, 'subject', 'fits', ...(areJudges ? (['staff'] as const) : []))
    for (const column of others.filter(isOpen)) sheet.meanings.set(column, 'detail')
    for (const column of topicColumns(sheet).filter(isOpen)) sheet.meanings.set(column, 'subject')
  })
  return pair
}
