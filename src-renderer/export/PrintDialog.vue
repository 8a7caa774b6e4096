<script setup lang="ts">
import { FileDown, Printer } from '@lucide/vue'
import { computed, reactive, ref } from 'vue'
import { LIST_INDEXES } from '@core/problem/model'
import type { PrintLayout } from '@core/sheets/write/print-page'
import { countedMembers, inSentence, singularOf } from '@core/text/wording'
import type { Run } from '@main/store/runs'
import { call } from '../api'
import AppDialog from '../shared/AppDialog.vue'
import { announceSaved } from './announce-saved'
import { describeRun } from './run-facts'

const { run } = defineProps<{ run: Run }>()
const emit = defineEmits<{ close: [] }>()
// The reasons speak of other people's choices, so they are printed only when she asks.
const layout = reactive<PrintLayout>({ list: 0, pagePerMember: false, withLeftOut: false })
const isBusy = ref(false)

const list = computed(() => run.problem.lists[layout.list])
const pages = computed(() =>
  layout.withLeftOut
    ? list.value.members.length
    : new Set(run.triples.map((triple) => triple[layout.list])).size,
)
const cannotStart = computed(() => isBusy.value || (layout.pagePerMember && !pages.value))

async function send(target: 'printer' | 'file'): Promise<void> {
  const order = { ...describeRun(run), layout: { ...layout } }
  isBusy.value = true
  const sending = target === 'file' ? announceSaved(call('export.pdf', order)) : call('export.print', order)
  if (await sending.finally(() => (isBusy.value = false))) emit('close')
}
</script>

<template>
  <AppDialog title="Print or save as PDF" @close="emit('close')">
    <label class="field">
      Arrange by
      <select v-model="layout.list" class="input">
        <option v-for="index in LIST_INDEXES" :key="index" :value="index">
          {{ run.problem.lists[index].name }}
        </option>
      </select>
    </label>
    <div class="layouts" role="radiogroup" aria-label="Layout">
      <label class="check card">
        <input v-model="layout.pagePerMember" type="radio" name="layout" :value="false" />
        <span><strong>The whole allocation</strong><span class="hint">One table, to put up</span></span>
      </label>
      <label class="check card">
        <input v-model="layout.pagePerMember" type="radio" name="layout" :value="true" />
        <span>
          <strong>A page for each {{ singularOf(list.name) }}</strong>
          <span class="hint">To hand out, for {{ countedMembers(pages, list.name) }}</span>
        </span>
      </label>
    </div>
    <label class="check">
      <input v-model="layout.withLeftOut" type="checkbox" />
      {{
        layout.pagePerMember
          ? `Include ${inSentence(list.name)} with nothing allocated`
          : 'Include who is left out, and why'
      }}
    </label>
    <template #actions>
      <button class="button" :disabled="cannotStart" @click="send('file')"><FileDown />Save as PDF…</button>
      <button class="button primary" :disabled="cannotStart" @click="send('printer')">
        <Printer />Print…
      </button>
    </template>
  </AppDialog>
</template>

<style scoped>
.layouts {
  display: grid;
  gap: var(--space-2);
  grid-template-columns: repeat(auto-fit, minmax(180px, 1fr));
}
.card {
  padding: var(--space-3);
  overflow-wrap: anywhere;
}
.card:has(:checked) {
  border-color: var(--accent);
  background: var(--accent-soft);
}
.hint {
  display: block;
}
</style>
