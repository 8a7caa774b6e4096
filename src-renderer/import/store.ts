import { defineStore } from 'pinia'
import { InputError } from '@core/input-error'
import type { UserFile } from '@main/shell/file-dialogs'

export const useImport = defineStore('import', () => {
  async function importFiles(files: UserFile[]): Promise<void> {
    throw new InputError(`${files[0].name} is not a TripleMatch problem file.`)
  }

  return { importFiles }
})
