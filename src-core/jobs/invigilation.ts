import {
  haveSubjects,
  limitQuestion,
  matchQuestion,
  perDayQuestion,
  roleQuestion,
  worded,
} from './common-questions'
import { addRule, columnsMeaning, referenceTo } from './draft'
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
import { breakQuestion, fewestQuestion, finishFixedTimes, lengthQuestion } from './fixed-times'
import { needAndSupply, needQuestion, onePlaceQuestion, perCandidatesQuestion } from './fixed-times'
import { hoursColumnQuestion } from './hours'
import type { Job } from './job'
import { NEEDED } from './needs'
import { requirementsQuestion } from './requirements'
import { JOB_WORDS } from './words'

export const invigilation: Job = {
  name: 'invigilation',
  focus: 1,
  lists: [
    {
      name: 'Invigilators',
      singular: 'invigilator',
      fields: [
        nameField('invigilator', 'Ana Silva'),
        { meaning: 'subject', question: 'What is their subject?', heading: 'Subject', example: 'Maths' },
        ...AVAILABILITY,
        { meaning: 'role', question: 'What is their grade or role?', heading: 'Role', example: 'Senior' },
        {
          meaning: 'most',
          question: 'How many duties at most?',
          heading: 'Most duties',
          example: '6, or nothing for no limit',
        },
        { meaning: 'least', question: 'How many duties at least?' },
        { meaning: 'hours', question: 'How many hours at most?' },
        ...PERIOD_LIMITS,
        ...[AVOIDS, SHARE, ACTIVE, CODE, fitsField('Which exams or times suit them?')],
      ],
    },
    {
      name: 'Exams',
      singular: 'exam',
      fields: [
        nameField('exam', 'Maths Paper 1'),
        { meaning: 'subject', question: 'What is its subject?', heading: 'Subject', example: 'Maths' },
        ...[...TIMES, PLACE],
        { meaning: 'need', question: 'How many invigilators?', heading: NEEDED, example: '2' },
        { meaning: 'least', question: 'Or, how many at least?' },
        { meaning: 'most', question: 'And how many at most?' },
        { meaning: 'staff', question: 'Whose exam is it?' },
        ...[PLACED, CODE, fitsField('Who may invigilate it?')],
      ],
    },
  ],
  questions: [
    lengthQuestion('How long does each {b} last?', 120),
    perCandidatesQuestion,
    fewestQuestion,
    needQuestion('How many people does each {b} need?'),
    limitQuestion(0, { id: 'most', text: 'How many duties may each {a} have in all?', blank: 'No limit' }),
    perDayQuestion('How many duties may each {a} have in a day?'),
    onePlaceQuestion,
    breakQuestion('break', 'How long a break is needed between two duties?', 'minutes'),
    {
      kind: 'yes-no',
      id: 'not-own-subject',
      text: 'Nobody invigilates their own subject',
      isAsked: haveSubjects,
      guess: () => false,
      apply(draft, isWanted) {
        const [left, right] = [referenceTo(draft, 0, 'subject')!, referenceTo(draft, 1, 'subject')]
        if (isWanted) addRule(draft, { rule: 'fit', where: [{ left, is: 'different', right }] })
      },
    },
    {
      kind: 'yes-no',
      id: 'not-own-exam',
      text: (draft) =>
        worded(`Nobody invigilates where they are the {b}'s "${columnsMeaning(draft.lists[1], 'staff')[0]}"`)(
          draft,
        ),
      isAsked: (draft) => !!referenceTo(draft, 1, 'staff'),
      guess: () => false,
      apply(draft, isWanted) {
        const right = referenceTo(draft, 1, 'staff')
        if (isWanted) addRule(draft, { rule: 'fit', where: [{ left: 'a', is: 'different', right }] })
      },
    },
    matchQuestion('role', true),
    requirementsQuestion,
    roleQuestion('Does each {b} need someone of a certain grade or role?', false),
    hoursColumnQuestion(false),
  ],
  finish: finishFixedTimes,
  summary: (problem) => needAndSupply(problem, JOB_WORDS.invigilation.triple),
}
