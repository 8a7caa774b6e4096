import type { ExperimentEvents } from '../experiments/handlers'
import type { RunEvents } from '../runs/run-manager'
import type { Command } from '../shell/menu'

/** What the main process tells the window unasked. */
export interface Events extends RunEvents, ExperimentEvents {
  command: Command
}

export type Emit = <Name extends keyof Events>(name: Name, payload: Events[Name]) => void
