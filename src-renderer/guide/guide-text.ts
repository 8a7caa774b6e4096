import { MAX_FILE_BYTES, MAX_MEMBERS, MAX_SCORE } from '@core/problem/model'
import { MAX_ANSWER_SIZE } from '@core/solver/settings'
import { formatNumber } from '@core/text/wording'

export interface GuideTopic {
  title: string
  lead: string
  entries: [term: string, text: string][]
}

const control = navigator.userAgent.includes('Macintosh') ? 'Cmd' : 'Ctrl'

export const GUIDE: GuideTopic[] = [
  {
    title: 'The job',
    lead: 'A triple is one member from each list, such as a tutor, an exam and a slot. TripleMatch makes as many triples as it can.',
    entries: [
      [
        '1. Lists',
        'Name the three lists, then type or paste their members. If they are in spreadsheets already, drop the files on the window instead.',
      ],
      [
        '2. Who fits',
        'Tick the pairs that may go together, in all three tables. A triple needs all three of its pairs ticked. If a table does not matter, press Allow all.',
      ],
      [
        '3. Solve',
        'You get the triples, a reason for everyone left out, and the changes that would help. “No better answer exists” is said only with a proof.',
      ],
      ['4. Export', 'Save the result as a workbook, CSV or PDF, or print a page for each person.'],
      [
        'Saving',
        'There is no Save button. Every edit is saved at once and can be undone, and every run stays in History. Nothing leaves this computer.',
      ],
    ],
  },
  {
    title: 'Rules',
    lead: 'The number of triples always comes first: no score is worth one triple fewer.',
    entries: [
      [
        'More than once',
        'Under Lists, say how many times each member can be used. 0 leaves someone out without deleting their ticks.',
      ],
      [
        'Not in two places at once',
        'Under Who fits, open the table of people and slots, and tick the rule above it.',
      ],
      [
        'Preferences',
        `Switch a table to Scores and type 1 to ${MAX_SCORE}; higher is better. A triple scores the sum of its three pairs.`,
      ],
      [
        'Pins and bans',
        'Pin a triple to keep it in every answer, or ban it to rule it out. Both are beside each triple in the result.',
      ],
      [
        'Few changes',
        'After an edit, press Solve with the fewest changes under Result, and only the triples that must move will. Compare two runs under History to see who is affected.',
      ],
      [
        'Even load',
        'Work is spread as evenly as the best score allows. To give up score for an even load, tick that under the list.',
      ],
    ],
  },
  {
    title: 'Limits',
    lead: `A list holds up to ${formatNumber(MAX_MEMBERS)} members, an answer ${formatNumber(MAX_ANSWER_SIZE)} triples and a file ${MAX_FILE_BYTES / 2 ** 20} MB. These things cannot be said directly:`,
    entries: [
      [
        'A fourth list',
        'Solve twice: first tutors, exams and slots, then exams, slots and rooms, with only each exam’s own slot ticked.',
      ],
      [
        'Overlapping slots',
        'Slots count as separate. Use blocks that do not overlap, such as mornings and afternoons, or tick only one of two overlapping slots for each person.',
      ],
      [
        'A limit for each day',
        'For one duty a day, make the slots whole days. Otherwise solve each day as a problem of its own.',
      ],
      [
        'A minimum load',
        'Limits are upper limits only. Put an even load before score, lower the limits of the others, or pin duties to that person.',
      ],
      [
        'Two people together',
        'An exam that can be used twice may get its two tutors in different slots. Tick one slot only for that exam.',
      ],
    ],
  },
  {
    title: 'Keys',
    lead: 'Everything works by keyboard. The menus show the other shortcuts.',
    entries: [
      [`${control}+Enter`, 'Solve.'],
      [`${control}+1 to 4`, 'Lists, Who fits, Result, History.'],
      [
        'Arrows',
        'Move in a table or a list. With Shift they select cells; with Alt they move a member up or down.',
      ],
      ['Space, Delete', 'Tick or clear the selected cells.'],
      ['Digits, then Enter', 'Give the selected cells a score.'],
      [`Shift+Space, ${control}+Space`, 'Select a whole row or column.'],
      [
        `${control}+C, ${control}+V`,
        `Copy and paste cells, to and from Excel. After ${control}+A the names are copied too, and a block with names is pasted by name.`,
      ],
    ],
  },
]
