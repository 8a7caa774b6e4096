import type { TripleRule } from '@core/problem/model'
import type { Role, SheetShape } from '@core/sheets/import/types'
import type { Holds } from '@core/sheets/jobs/types'

export const SHAPE_NAMES: Record<SheetShape, string> = {
  grid: 'Grid',
  pairs: 'List of pairs',
  answers: 'Form answers',
  choices: 'Ranked choices',
  members: 'List of members',
  triples: 'List of triples',
  skip: 'Left out',
}

export const ROLE_NAMES: Record<Role, string> = {
  name: 'Name',
  second: 'Second name',
  third: 'Third name',
  grid: 'Cells',
  score: 'Score',
  answers: 'Answers',
  choice: 'Choice',
  capacity: 'Capacity',
  time: 'Time sent',
  period: 'Which week',
  ignore: 'Left out',
}

const FORM_ROLES: Role[] = ['name', 'answers', 'choice', 'grid', 'capacity', 'time', 'ignore']

/** What a column can hold in each shape. */
export const SHAPE_ROLES: Record<SheetShape, Role[]> = {
  grid: ['name', 'grid', 'period', 'capacity', 'time', 'ignore'],
  pairs: ['name', 'second', 'score', 'capacity', 'ignore'],
  answers: FORM_ROLES,
  choices: FORM_ROLES,
  members: ['name', 'second', 'third', 'capacity', 'ignore'],
  triples: ['name', 'second', 'third', 'ignore'],
  skip: ['ignore'],
}

export const RULE_NAMES: Record<TripleRule, string> = {
  only: 'The only ones allowed',
  pins: 'Pinned',
  bans: 'Banned',
}

const CONTENT_NAMES = {
  away: 'Times when people are away',
  free: 'Times when people are free',
  rooms: 'Rooms',
  placed: 'Who has been placed already',
  fits: 'Who fits with whom, or when',
  lookup: 'Times or limits for another sheet',
  skip: 'Nothing to import',
}

export function contentName(holds: Holds, listNames: string[]): string {
  return typeof holds === 'number' ? listNames[holds] : CONTENT_NAMES[holds]
}
