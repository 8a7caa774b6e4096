import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { freeName, nameKey } from '@core/problem/names'
import type { ImportFile, ImportPreview } from '@core/sheets/import/preview'
import type { Correction, Respelling } from '@core/sheets/import/types'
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

function suitsUpdate({ files, outcome }: ImportPreview): boolean {
  const fitsNoList = files.some(({ sheets }) => sheets.some(({ fault }) => fault?.isStranger))
  return !fitsNoList && !outcome?.isWholeProblem
}

/** An import from its first file to its confirmation. Until then, nothing is changed. */
export const useImport = defineStore('import', () => {
  const [editor, library, view] = [useEditor(), useLibrary(), useView()]
  const files = shallowRef<ImportFile[]>([])
  const preview = shallowRef<ImportPreview | null>(null)
  /** The problem that was on screen when the import began. */
  const openId = ref<number | null>(null)
  const updates = ref(false)
  const clearMissing = ref(false)
  const respellings = shallowRef<Respelling[]>([])
  const isBusy = ref(false)
  const offersRules = ref(false)
  let latestRequest = 0
  let previewedRevision = 0

  const canUpdate = computed(() => openId.value !== null && openId.value === editor.id)
  const isOpenEmpty = computed(() => !!editor.problem?.lists.every(({ members }) => !members.length))

  function close(): void {
    latestRequest++
    ;[files.value, preview.value, isBusy.value] = [[], null, false]
    void call('import.stop')
  }

  /** `mayMakeNew`: sheets that have nothing to do with the open problem are offered as a new one. */
  async function refresh(mayMakeNew = false): Promise<void> {
    const request = ++latestRequest
    previewedRevision = editor.revision
    const problemId = updates.value ? openId.value : null
    isBusy.value = true
    try {
      const result = await call('import.preview', {
        files: files.value,
        problemId,
        clearMissing: clearMissing.value,
        respellings: respellings.value,
      })
      if (request !== latestRequest || !result) return
      if (mayMakeNew && updates.value && !isOpenEmpty.value && !suitsUpdate(result))
        return await setUpdates(false)
      preview.value = result
    } catch (error) {
      if (request === latestRequest) close()
      throw error
    } finally {
      if (request === latestRequest) isBusy.value = false
    }
  }

  async function importFiles(added: UserFile[]): Promise<void> {
    if (!added.length) return
    const isFirst = !files.value.length
    if (isFirst) {
      respellings.value = []
      openId.value = view.screen === 'problem' ? editor.id : null
      ;[updates.value, clearMissing.value, offersRules.value] = [canUpdate.value, false, false]
    }
    for (const { name, bytes } of added) {
      const taken = new Set(files.value.map((file) => nameKey(file.name)))
      files.value = [...files.value, { name: freeName(name, taken), bytes, corrections: [] }]
    }
    await refresh(isFirst)
  }

  async function removeFile(index: number): Promise<void> {
    files.value = files.value.filter((_, other) => other !== index)
    if (!files.value.length) return close()
    preview.value = null
    await refresh()
  }

  function changeFile(index: number, changes: Partial<ImportFile>): Promise<void> {
    files.value = files.value.map((file, other) => (other === index ? { ...file, ...changes } : file))
    return refresh()
  }

  function correct({ file, sheet }: SheetAddress, change: (before: Correction) => Correction): Promise<void> {
    const before = files.value[file].corrections
    const corrections = Array.from(
      { length: Math.max(before.length, sheet + 1) },
      (_, index) => before[index] ?? {},
    )
    corrections[sheet] = { ...corrections[sheet], ...change(corrections[sheet]) }
    return changeFile(file, { corrections })
  }

  function setUpdates(isOn: boolean): Promise<void> {
    updates.value = isOn
    // The lists that she chose were those of the other problem.
    respellings.value = []
    files.value = files.value.map((file) => ({
      ...file,
      corrections: file.corrections.map((each) => ({ ...each, lists: undefined })),
    }))
    return refresh()
  }

  function setClearMissing(isOn: boolean): Promise<void> {
    clearMissing.value = isOn
    return refresh()
  }

  function setRespellings(chosen: Respelling[]): Promise<void> {
    respellings.value = chosen
    return refresh()
  }

  async function confirm(): Promise<void> {
    const { outcome, listNames } = preview.value!
    if (!outcome || isBusy.value) return
    const { name, edits, tables, isWholeProblem } = outcome
    const isFresh = !updates.value || isOpenEmpty.value
    if (updates.value && !canUpdate.value) return setUpdates(false)
    // Edits name positions, so they fit only the problem that they were worked out for.
    if (updates.value && editor.revision !== previewedRevision) return refresh()
    if (updates.value) editor.apply('import', edits)
    else {
      isBusy.value = true
      await library
        .openNew(call('import.create', { name, listNames, edits }), 'lists')
        .finally(() => (isBusy.value = false))
    }
    close()
    view.tab = tables.length ? 'fits' : 'lists'
    if (tables.length) view.table = tables[0]
    offersRules.value = isFresh && !isWholeProblem
    if (!isFresh && edits.length) editor.offerUndo('The problem was updated.')
  }

  const chooseFiles = async (): Promise<void> => importFiles(await call('import.choose'))
  return {
    ...{ files, preview, updates, canUpdate, clearMissing, respellings, isBusy, offersRules, isOpenEmpty },
    ...{
      importFiles,
      chooseFiles,
      removeFile,
      changeFile,
      correct,
      setUpdates,
      setClearMissing,
      setRespellings,
      confirm,
      close,
    },
  }
})
