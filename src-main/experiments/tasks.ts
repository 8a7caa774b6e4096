import { constants, getPriority, setPriority } from 'node:os'
import type { Film } from '@core/experiments/film'
import type { FilmSettings } from '@core/experiments/film-settings'
import type { ExperimentProgress } from '@core/experiments/progress'
import type { Problem } from '@core/problem/model'
import type { ExperimentRequest } from '@engine/experiments/messages'
import type { TaskControl } from '../tasks/protocol'

export const experimentTasks = {
  async experiment(request: ExperimentRequest, control: TaskControl<ExperimentProgress>): Promise<void> {
    // It takes every core, so it gives way to the window and to a solve.
    setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL))
    const { runExperiment } = await import('@engine/experiments/run-experiment')
    await runExperiment(request, { signal: control.signal, onProgress: control.report })
  },
  async filmAnts({ problem, settings }: { problem: Problem; settings: FilmSettings }): Promise<Film> {
    const { recordFilm } = await import('@core/experiments/film')
    return recordFilm(problem, settings)
  },
}
