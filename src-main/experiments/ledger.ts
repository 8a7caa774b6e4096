import log from 'electron-log/node'
import type { Plan } from '@core/experiments/plan'
import { storageFaultOf } from '../store/connection'
import type { Database } from '../store/connection'
import { insertExperiment, listExperiments, loadExperiment, updateExperiment } from '../store/experiments'
import type { Experiment, ExperimentSummary } from '../store/experiments'

export interface ListedExperiment extends ExperimentSummary {
  /** The disk would not take all of it. It lasts until the app closes, so that it can be exported. */
  isUnsaved: boolean
}

interface Held {
  experiment: Experiment
  /** How many of its outcomes are on disk. */
  stored: number
  isUnsaved: boolean
}

/** The stored experiments, and those held in memory because they are running or could not be stored. */
export class ExperimentLedger {
  private readonly held = new Map<number, Held>()
  private lastUnsavedId = 0

  constructor(private readonly db: Database) {}

  get(id: number): Experiment {
    return this.held.get(id)?.experiment ?? loadExperiment(this.db, id)
  }

  /** Newest first. */
  list(): ListedExperiment[] {
    const stored = listExperiments(this.db).map((summary) => ({ ...summary, isUnsaved: false }))
    const neverStored = [...this.held.keys()].filter((id) => id < 0).map((id) => this.summaryOf(id)!)
    return [...neverStored, ...stored.map((summary) => this.summaryOf(summary.id) ?? summary)].sort(
      (first, second) => second.startedAt - first.startedAt,
    )
  }

  /** One that cannot be stored gets a negative id. */
  begin(plan: Plan): Experiment {
    const startedAt = Date.now()
    let id = 0
    const isUnsaved = !succeeds(() => (id = insertExperiment(this.db, plan, startedAt)))
    id ||= --this.lastUnsavedId
    const experiment: Experiment = {
      id,
      plan,
      startedAt,
      status: 'running',
      fault: null,
      seconds: 0,
      outcomes: [],
    }
    this.held.set(id, { experiment, stored: 0, isUnsaved })
    return experiment
  }

  /** Stores what is new, and whatever an earlier try failed to. */
  save(experiment: Experiment): void {
    const { id, outcomes, status } = experiment
    const held = this.held.get(id)!
    if (id < 0) return
    held.isUnsaved = !succeeds(() => updateExperiment(this.db, experiment, outcomes.slice(held.stored)))
    if (held.isUnsaved) return
    held.stored = outcomes.length
    if (status !== 'running') this.held.delete(id)
  }

  private summaryOf(id: number): ListedExperiment | undefined {
    const held = this.held.get(id)
    if (!held) return undefined
    const { outcomes, ...summary } = held.experiment
    return { ...summary, isUnsaved: held.isUnsaved }
  }
}

function succeeds(write: () => unknown): boolean {
  try {
    write()
    return true
  } catch (error) {
    if (!storageFaultOf(error)) log.error('An experiment could not be stored:', error)
    return false
  }
}
