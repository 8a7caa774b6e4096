import { limitQuestion, matchQuestion, perDayQuestion, roleQuestion, worded } from './common-questions'
import { addRule, referenceTo } from './draft'
import {
  ACTIVE,
  AVAILABILITY,
  AVOIDS,
  CODE,
  PERIOD_LIMITS,
  PLACE,
  PLACED,
  SHARE,
  TIMES,
  fitsField,
  nameField,
} from './fields'
import { breakQuestion, finishFixedTimes } from './fixed-times'
import { lengthQuestion, needAndSupply, needQuestion, onePlaceQuestion } from './fixed-times'
import { hoursColumn, hoursColumnQuestion } from './hours'
import type { Job } from './job'
import { NEEDED } from './needs'
import { requirementsQuestion } from './requirements'
import { skillsQuestion } from './skills'
import { JOB_WORDS } from './words'

export const shifts: Job = {
  name: 'shifts',
  focus: 1,
  lists: [
    {
      name: 'People',
      singular: 'person',
      fields: [
        nameField('person', 'Ana Silva'),
        ...AVAILABILITY,
        { meaning: 'role', question: 'What is their role?', heading: 'Role', example: 'Senior' },
        {
          meaning: 'most',
          question: 'How many shifts at most?',
          heading: 'Most shifts',
          example: '4, or nothing for no limit',
        },
        { meaning: 'least', question: 'How many shifts at least?' },
        { meaning: 'hours', question: 'How many hours at most?' },
        { meaning: 'least-hours', question: 'How many hours at least?' },
        { meaning: 'subject', question: 'What are their subjects?' },
        ...PERIOD_LIMITS,
        ...[AVOIDS, SHARE, ACTIVE, CODE, fitsField('Which shifts or times suit them?')],
      ],
    },
    {
      name: 'Shifts',
      singular: 'shift',
      fields: [
        nameField('shift', 'Front desk'),
        ...[...TIMES, PLACE],
        { meaning: 'need', question: 'How many people does it need?', heading: NEEDED, example: '2' },
        { meaning: 'least', question: 'Or, how many at least?' },
        { meaning: 'most', question: 'And how many at most?' },
        { meaning: 'role', question: 'Which role does it need?' },
        { meaning: 'subject', question: 'What is its subject?' },
        ...[PLACED, CODE, fitsField('Who may take it?')],
      ],
    },
  ],
  questions: [
    lengthQuestion('How long does each {b} last?', 120),
    needQuestion('How many people does each {b} need?'),
    limitQuestion(0, { id: 'most', text: 'How many shifts may each {a} have in all?', blank: 'No limit' }),
    {
      kind: 'number',
      id: 'least',
      least: 0,
      blank: 'None',
      text: worded('How many shifts should each {a} have at least?'),
      isAsked: (draft) => !referenceTo(draft, 0, 'least'),
      guess: () => null,
      apply: (draft, least) => void (least && addRule(draft, { rule: 'limit', each: ['a'], least })),
    },
    perDayQuestion('How many shifts may each {a} have in a day?'),
    hoursColumnQuestion(true),
    hoursColumnQuestion(true, 'least'),
    {
      kind: 'number',
      id: 'hours',
      unit: 'hours',
      least: 0,
      blank: 'No limit',
      allowsFractions: true,
      text: worded('How long may each {a} work in a week?'),
      isAsked: (draft) => !hoursColumn(draft),
      guess: () => null,
      apply(draft, hours) {
        const most = Math.round((hours ?? 0) * 60)
        if (hours !== null)
          addRule(draft, { rule: 'limit', each: ['a', 'week'], measure: 'sum', of: 'minutes', most })
      },
    },
    onePlaceQuestion,
    breakQuestion('rest', 'How long a rest is needed between two shifts?', 'hours'),
    matchQuestion('role', true),
    requirementsQuestion,
    skillsQuestion,
    matchQuestion('subject', false),
    roleQuestion('Does each {b} need someone in a certain role?', false),
  ],
  finish: finishFixedTimes,
  summary: (problem) => needAndSupply(problem, JOB_WORDS.shifts.triple),
}
