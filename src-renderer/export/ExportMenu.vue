<script setup lang="ts">
import { Download } from '@lucide/vue'
import type { Run } from '@main/store/runs'
import { call } from '../api'
import AppMenu from '../shared/AppMenu.vue'
import type { MenuItem } from '../shared/menu-item'
import { useToasts } from '../stores/toasts'

const { run } = defineProps<{ run: Run }>()
const toasts = useToasts()

async function exportCsv(delimiter: ',' | ';'): Promise<void> {
  const fileName = await call('export.csv', { runId: run.id, delimiter })
  if (fileName) toasts.show(`Saved ${fileName}.`)
}

const items: MenuItem[] = [
  { label: 'CSV with commas…', run: () => exportCsv(',') },
  { label: 'CSV with semicolons…', run: () => exportCsv(';') },
]
</script>

<template>
  <AppMenu :items="items">
    <button class="button"><Download />Export</button>
  </AppMenu>
</template>
