<script setup lang="ts">
import { ClipboardCopy, Download, FileSpreadsheet, FileText, Printer } from '@lucide/vue'
import { ref } from 'vue'
import { matchingRows } from '@core/sheets/matching-csv'
import { writeClipboardTable } from '@core/sheets/write-csv'
import { counted } from '@core/text/wording'
import type { Run } from '@main/store/runs'
import { call } from '../api'
import AppMenu from '../shared/AppMenu.vue'
import { onCommand } from '../shared/commands'
import type { MenuItem } from '../shared/menu-item'
import { useToasts } from '../stores/toasts'
import { announceSaved } from './announce-saved'
import PrintDialog from './PrintDialog.vue'
import { describeRun } from './run-facts'

const { run } = defineProps<{ run: Run }>()
const toasts = useToasts()
const isOpen = ref(false)
const isPrinting = ref(false)

const saveCsv = (delimiter: ',' | ';'): Promise<boolean> =>
  announceSaved(call('export.csv', { runId: run.id, delimiter }))

async function copy(): Promise<void> {
  await call('app.copy', writeClipboardTable(matchingRows(run.problem, run.triples)))
  toasts.show(`Copied ${counted(run.size, 'triple')}, ready to paste into a spreadsheet.`)
}

const items: MenuItem[] = [
  {
    label: 'Excel workbook…',
    icon: FileSpreadsheet,
    run: () => announceSaved(call('export.workbook', describeRun(run))),
  },
  { label: 'CSV with commas…', icon: FileText, run: () => saveCsv(',') },
  { label: 'CSV with semicolons…', icon: FileText, run: () => saveCsv(';') },
  { label: 'Copy to the clipboard', icon: ClipboardCopy, startsGroup: true, run: copy },
  { label: 'Print or PDF…', icon: Printer, run: () => (isPrinting.value = true) },
]

onCommand('export', () => (isOpen.value = true))
onCommand('print', () => (isPrinting.value = true))
</script>

<template>
  <AppMenu v-model:open="isOpen" :items="items">
    <button class="button"><Download />Export</button>
  </AppMenu>
  <PrintDialog v-if="isPrinting" :run="run" @close="isPrinting = false" />
</template>
