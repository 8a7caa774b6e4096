import { readFileSync } from 'node:fs'

/** Null where there is no /proc. Linux's other figure, `maxRSS`, starts at the size of the parent process. */
export function peakMegabytes(pid: number | undefined): number | null {
  try {
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))![1]) / 1024
  } catch {
    return null
  }
}
