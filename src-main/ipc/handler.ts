import type { BrowserWindow } from 'electron'
import type { z } from 'zod'
import type { OpenProblems } from '../problems/open-problems'
import type { RunManager } from '../runs/run-manager'
import type { Database, StorageFault } from '../store/connection'
import type { Emit } from './events'

export interface Context {
  db: Database
  /** Why nothing can be saved, if that was found at start-up. */
  storageFault: StorageFault | null
  window: BrowserWindow
  emit: Emit
  problems: OpenProblems
  runs: RunManager
}

export interface Handler<Input, Output> {
  (input: Input, context: Context): Output | Promise<Output>
}

/** A handler cannot be made without a schema, so nothing from the window goes unchecked. */
export function handler<Schema extends z.ZodType, Output>(
  schema: Schema,
  run: Handler<z.output<Schema>, Output>,
): Handler<z.input<Schema>, Output> {
  return (input, context) => run(schema.parse(input), context)
}
