import { z } from 'zod'
import { changeRows, compareOutcomes } from '@core/explain/compare'
import { describeProblemChanges } from '@core/explain/problem-changes'
import { countCells, loadSpread } from '@core/explain/tallies'
import type { LoadSpread } from '@core/explain/tallies'
import { findWarnings } from '@core/explain/warnings'
import { perList } from '@core/problem/model'
import type { PerList } from '@core/problem/model'
import { writeCsv } from '@core/sheets/write-csv'
import type { ProgressPoint } from '@core/solver/types'
import { handler } from '../ipc/handler'
import * as schemas from '../ipc/schemas'
import { summaryOf } from '../runs/run-record'
import { CSV, saveFile } from '../shell/file-dialogs'
import type { Run, RunSummary } from '../store/runs'
import { runLatest } from '../tasks/run-latest'

export interface ComparedRun extends RunSummary {
  curve: ProgressPoint[]
  loads: PerList<LoadSpread | null>
}

/** Up to here, finding the warnings costs less than starting a process for it. */
const FEW_CELLS = 100_000

function compared(run: Run): ComparedRun {
  const loads = perList((list) => loadSpread(run.problem, run.triples, list))
  return { ...summaryOf(run), curve: run.curve, loads }
}

const runPair = z.object({ before: schemas.id, after: schemas.id })
const memberOfRun = z.object({
  runId: schemas.id,
  who: z.object({ list: schemas.listIndex, member: schemas.position }),
})

export const explainHandlers = {
  'explain.warnings': handler(schemas.id, (id, { problems }) => {
    const { problem } = problems.get(id)
    return countCells(problem) <= FEW_CELLS ? findWarnings(problem) : runLatest('findWarnings', problem)
  }),
  'explain.leftOut': handler(schemas.id, (id, { runs }) => runLatest('explainLeftOut', runs.get(id))),
  'explain.member': handler(memberOfRun, ({ runId, who }, { runs }) =>
    runLatest('explainMember', { ...runs.get(runId), who }),
  ),
  'explain.suggestions': handler(schemas.id, (id, { runs }) => runLatest('suggest', runs.get(id))),
  'compare.runs': handler(runPair, (ids, { runs }) => {
    const [before, after] = [runs.get(ids.before), runs.get(ids.after)]
    return {
      before: compared(before),
      after: compared(after),
      comparison: compareOutcomes(before, after),
      problemChanges: describeProblemChanges(before.problem, after.problem),
    }
  }),
  'compare.export': handler(
    runPair.extend({ list: schemas.listIndex, delimiter: schemas.delimiter }),
    ({ list, delimiter, ...ids }, context) => {
      const [before, after] = [context.runs.get(ids.before), context.runs.get(ids.after)]
      const name = `${after.problem.name}, changes from run ${before.number} to ${after.number}`
      return saveFile(context, name, CSV, () =>
        writeCsv(changeRows(compareOutcomes(before, after), list), delimiter),
      )
    },
  ),
}
