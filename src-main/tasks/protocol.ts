export interface TaskControl<Report> {
  signal: AbortSignal
  report: (report: Report) => void
}

export type ToUtility = { kind: 'start'; name: string; input: unknown } | { kind: 'stop' }

export type FromUtility =
  | { kind: 'report'; report: unknown }
  | { kind: 'done'; output: unknown }
  | { kind: 'failed'; message: string; stack?: string; badInput: boolean }
