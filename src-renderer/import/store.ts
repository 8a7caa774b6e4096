import { useTimeoutFn } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { Answers } from '@core/jobs/ask'
import { freeName, nameKey } from '@core/problem/names'
import type { Respelling } from '@core/sheets/import/types'
import { mergeChoices } from '@core/sheets/jobs/choices'
import type { RememberedSheet } from '@core/sheets/jobs/choices'
import type { ImportFile, ImportPreview } from '@core/sheets/jobs/preview/preview'
import { PLAIN } from '@core/sheets/jobs/types'
import type { Route, SheetChoices } from '@core/sheets/jobs/types'
import type { UserFile } from '@main/shell/file-dialogs'
import { call } from '../api'
import { useEditor } from '../stores/editor'
import { useLibrary } from '../stores/library'
import { useView } from '../stores/view'

/** Which sheet of which file. */
export interface SheetAddress {
  file: number
  sheet: number
}

/** The main process holds its bytes. */
type HeldFile = Omit<ImportFile, 'bytes'> & { id: number }

export const STEPS = ['job', 'sheets', 'questions'] as const
export type Step = (typeof STEPS)[number]

/** What the user has said about the import as a whole. */
interface Settings {
  updates: boolean
  job?: Route
  answers: Answers
  respellings: Respelling[]
  clearMissing: boolean
  replacesAbsences: boolean
}

/** Kept with the problem, for the next version of its sheets. */
interface Memory {
  job?: Route
  answers: Answers
  respellings: Respelling[]
  sheets: RememberedSheet[]
}

const NO_MEMORY: Memory = { answers: {}, respellings: [], sheets: [] }
const START: Settings = {
  updates: false,
  answers: {},
  respellings: [],
  clearMissing: false,
  replacesAbsences: false,
}
const TYPING_PAUSE = 300

function suitsUpdate({ files, outcome, job, guess }: ImportPreview): boolean {
  const sheets = files.flatMap((file) => file.sheets)
  const fitsNoList =
    sheets.some(({ fault }) => fault?.isStranger) || (!outcome && sheets.some(({ setAside }) => setAside))
  return !fitsNoList && job === guess && !outcome?.isWholeProblem && !outcome?.isUnrelated
}

/** An import from its first file to its confirmation. Until then, nothing is changed. */
export const useImport = defineStore('import', () => {
  const [editor, library, view] = [useEditor(), useLibrary(), useView()]
  const files = shallowRef<HeldFile[]>([])
  const settings = shallowRef(START)
  const preview = shallowRef<ImportPreview | null>(null)
  const step = ref<Step>('job')
  /** The problem that was on screen when the import began. */
  const openId = ref<number | null>(null)
  const isBusy = ref(false)
  const stored = editor.choice('import', NO_MEMORY)
  let memory = NO_MEMORY
  let latestRequest = 0
  let previewedRevision = 0
  let isConfirming = false

  const canUpdate = computed(() => openId.value !== null && openId.value === editor.id)
  /** Whether closing would lose anything that she has edited, chosen or answered. */
  const hasCorrections = computed(
    () =>
      files.value.some(({ choices }) => choices.length) ||
      Object.keys(settings.value.answers).length > 0 ||
      settings.value.respellings.length > (settings.value.updates ? memory.respellings.length : 0),
  )
  const afterTyping = useTimeoutFn(() => refresh(), TYPING_PAUSE, { immediate: false })

  function close(): void {
    latestRequest++
    afterTyping.stop()
    ;[files.value, preview.value, isBusy.value] = [[], null, false]
    void call('import.stop')
  }

  /** `isFirst`: sheets that have nothing to do with the open problem are offered as a new one. */
  async function refresh(isFirst = false): Promise<void> {
    const request = ++latestRequest
    const { updates, ...rest } = settings.value
    afterTyping.stop()
    previewedRevision = editor.revision
    isBusy.value = true
    try {
      const problemId = updates ? openId.value : null
      const result = await call('import.preview', {
        ...rest,
        files: files.value,
        problemId,
        remembered: memory.sheets,
      })
      if (request !== latestRequest || !result) return
      if (isFirst && updates && !suitsUpdate(result)) return await setUpdates(false)
      preview.value = result
      if (isFirst && updates) step.value = result.outcome ? 'questions' : 'sheets'
    } catch (error) {
      if (request === latestRequest) close()
      throw error
    } finally {
      if (request === latestRequest) isBusy.value = false
    }
  }

  async function importFiles(added: UserFile[]): Promise<void> {
    if (!added.length) return
    const ids = await Promise.all(added.map(({ bytes }) => call('import.hold', bytes)))
    const isFirst = !files.value.length
    if (isFirst) {
      openId.value = view.screen === 'problem' ? editor.id : null
      memory = canUpdate.value ? stored.value : NO_MEMORY
      settings.value = { ...START, updates: canUpdate.value, respellings: memory.respellings }
      step.value = 'job'
    }
    for (const [index, { name }] of added.entries()) {
      const taken = new Set(files.value.map((file) => nameKey(file.name)))
      files.value = [...files.value, { name: freeName(name, taken), id: ids[index], choices: [] }]
    }
    await refresh(isFirst)
  }

  async function removeFile(index: number): Promise<void> {
    files.value = files.value.filter((_, other) => other !== index)
    if (!files.value.length) return close()
    preview.value = null
    await refresh()
  }

  function changeFile(index: number, changes: Partial<HeldFile>): Promise<void> {
    files.value = files.value.map((file, other) => (other === index ? { ...file, ...changes } : file))
    return refresh()
  }

  /** What she has said so far. A correction builds on this, since the preview may lag behind it. */
  function choicesOf({ file, sheet }: SheetAddress): SheetChoices {
    return files.value[file]?.choices[sheet] ?? {}
  }

  function correct(address: SheetAddress, change: SheetChoices): Promise<void> {
    const { file, sheet } = address
    const length = Math.max(files.value[file].choices.length, sheet + 1)
    const choices = Array.from({ length }, (_, index) => choicesOf({ file, sheet: index }))
    choices[sheet] = mergeChoices(choices[sheet], change)
    return changeFile(file, { choices })
  }

  function change(changes: Partial<Settings>): Promise<void> {
    settings.value = { ...settings.value, ...changes }
    return refresh()
  }

  /** The lists that she chose were those of another job or problem. */
  function startOver(changes: Partial<Settings>): Promise<void> {
    files.value = files.value.map((file) => ({
      ...file,
      choices: file.choices.map(({ lists: _lists, holds: _holds, ...rest }) => rest),
    }))
    return change({ answers: {}, respellings: [], ...changes })
  }

  const setUpdates = (updates: boolean): Promise<void> =>
    startOver({ updates, job: undefined, respellings: updates ? memory.respellings : [] })
  const setJob = (job: Route): Promise<void> => startOver({ job })

  function answer(id: string, text: string): void {
    settings.value = { ...settings.value, answers: { ...settings.value.answers, [id]: text } }
    afterTyping.start()
  }

  async function apply(): Promise<void> {
    if (afterTyping.isPending.value || isBusy.value) await refresh()
    const { updates, answers, respellings } = settings.value
    if (!preview.value?.outcome || isBusy.value) return
    if (updates && !canUpdate.value) return setUpdates(false)
    // Edits name positions, so they fit only the problem that they were worked out for.
    if (updates && editor.revision !== previewedRevision) return refresh()
    const { job, remembered, outcome } = preview.value
    const { name, edits, lists } = outcome
    if (!updates)
      await library.openNew(
        call('import.create', { name, listNames: lists.map((list) => list.name), edits }),
        'lists',
      )
    else if (edits.length) editor.apply('import', edits)
    stored.value = {
      job,
      answers: { ...(updates && memory.answers), ...answers },
      respellings,
      sheets: remembered,
    }
    close()
    const [table] = edits.flatMap((edit) => (edit.kind === 'set-cells' && job === PLAIN ? edit.table : []))
    view.tab = table ? 'fits' : 'lists'
    if (table) view.table = table
    if (updates && edits.length) editor.offerUndo('The problem was updated.')
  }

  async function confirm(): Promise<void> {
    if (isConfirming) return
    isConfirming = true
    await apply().finally(() => (isConfirming = false))
  }

  /** The answers that the open problem was made with, for a new one of the same job. */
  const earlierAnswers = computed(() => {
    const asked = preview.value?.job === memory.job && !settings.value.updates ? preview.value?.questions : []
    return (asked ?? []).flatMap(({ id, answer: now }) =>
      id !== 'days' && (memory.answers[id] ?? now) !== now ? [[id, memory.answers[id]]] : [],
    )
  })
  const answerAsBefore = (): Promise<void> =>
    change({ answers: { ...settings.value.answers, ...Object.fromEntries(earlierAnswers.value) } })

  const chooseFiles = async (): Promise<void> => importFiles(await call('import.choose'))
  return {
    ...{ files, settings, preview, step, canUpdate, isBusy, earlierAnswers, hasCorrections },
    ...{ importFiles, chooseFiles, removeFile, changeFile, choicesOf, correct, change, setUpdates, setJob },
    ...{ answer, answerAsBefore, confirm, close },
  }
})
