import { z } from 'zod'
import { handler } from '../ipc/handler'
import * as schemas from '../ipc/schemas'
import { labelRun } from '../store/runs'

const runOrder = z.object({
  problemId: schemas.id,
  settings: schemas.solveSettings,
  closeTo: schemas.id.optional(),
  continues: schemas.id.optional(),
})

export const runHandlers = {
  'runs.start': handler(runOrder, (order, { runs }) => runs.start(order)),
  'runs.stop': handler(schemas.nothing, (_, { runs }) => runs.stop()),
  'runs.active': handler(schemas.nothing, (_, { runs }) => runs.active()),
  'runs.list': handler(schemas.id, (problemId, { runs }) => runs.list(problemId)),
  'runs.get': handler(schemas.id, (id, { runs }) => runs.get(id)),
  'runs.label': handler(z.object({ id: schemas.id, label: schemas.name }), ({ id, label }, { db }) =>
    labelRun(db, id, label),
  ),
  'runs.restoreProblem': handler(schemas.id, (id, { runs, problems }) => {
    const { problem, number } = runs.get(id)
    return problems.add({ ...problem, name: `${problem.name.slice(0, 400)}, as in run ${number}` })
  }),
}
