import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import type { RunSummary } from '@main/store/runs'
import { useEditor } from '../stores/editor'
import { useRuns } from '../stores/runs'
import { useView } from '../stores/view'

export interface RunPair {
  before: number
  after: number
}

/** The ids of the two runs that the History tab is comparing, if any. */
export const useComparing = defineStore('comparing', () => {
  const [editor, runs, view] = [useEditor(), useRuns(), useView()]
  const pair = shallowRef<RunPair | null>(null)
  watch([() => editor.id, () => runs.summaries?.length], () => (pair.value = null))

  function compare(...two: [RunSummary, RunSummary]): void {
    const [before, after] = two.sort((first, second) => first.number - second.number)
    pair.value = { before: before.id, after: after.id }
    view.tab = 'history'
  }

  return { pair, compare }
})
