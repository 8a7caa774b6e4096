<script setup lang="ts">
import { ref, shallowRef } from 'vue'
import { counted } from '@core/text/wording'
import type { BinEntry } from '@main/store/bin'
import { call } from '../api'
import { useExperiments } from '../experiments/store'
import AppDialog from '../shared/AppDialog.vue'
import { formatMoment, runTitle } from '../shared/format'
import { useLibrary } from '../stores/library'
import { useRuns } from '../stores/runs'

const emit = defineEmits<{ close: [] }>()
const [library, runs] = [useLibrary(), useRuns()]
const entries = shallowRef<BinEntry[]>([])
const confirming = ref(false)

async function refresh(): Promise<void> {
  entries.value = await call('bin.list')
}

function titleOf({ name, runNumber, runLabel }: BinEntry): string {
  return runNumber === null ? name : `${runTitle({ number: runNumber, label: runLabel ?? '' })} of ${name}`
}

async function bringBack({ kind, id }: BinEntry): Promise<void> {
  await call('bin.bringBack', { kind, id })
  await Promise.all([refresh(), library.refresh(), runs.refresh()])
  if (kind === 'experiment') await useExperiments().refresh()
}

async function empty(): Promise<void> {
  if (!confirming.value) return void (confirming.value = true)
  await call('bin.empty')
  await refresh()
}

void refresh()
</script>

<template>
  <AppDialog title="Recently deleted" :width="560" @close="emit('close')">
    <p v-if="!entries.length" class="soft">
      Nothing is here. Deleted problems, runs and experiments wait here until you remove them for good.
    </p>
    <ul v-else class="plain-list stack">
      <li v-for="entry in entries" :key="entry.kind + entry.id" class="row">
        <div class="grow">
          <p class="truncate">{{ titleOf(entry) }}</p>
          <p class="hint">Deleted {{ formatMoment(entry.deletedAt) }}</p>
        </div>
        <button class="button" :aria-label="`Bring back ${titleOf(entry)}`" @click="bringBack(entry)">
          Bring back
        </button>
      </li>
    </ul>
    <template v-if="entries.length" #actions>
      <p class="grow hint" role="status">
        {{ confirming ? 'This cannot be undone. Backups keep a copy until they are replaced.' : '' }}
      </p>
      <button class="button danger" @click="empty">
        {{ confirming ? `Yes, remove ${counted(entries.length, 'item')}` : 'Remove all for good…' }}
      </button>
    </template>
  </AppDialog>
</template>
