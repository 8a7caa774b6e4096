<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import { counted, quoted } from '@core/text/wording'
import AppDialog from '../shared/AppDialog.vue'
import { useEditor } from '../stores/editor'
import JobStep from './JobStep.vue'
import QuestionsStep from './QuestionsStep.vue'
import { needsHelp, sheetEntries } from './sheet-entries'
import SheetsStep from './SheetsStep.vue'
import { STEPS, useImport } from './store'
import type { Step } from './store'

const [editor, importer] = [useEditor(), useImport()]
const entries = computed(() => (importer.preview ? sheetEntries(importer.preview) : []))
const position = computed(() => STEPS.indexOf(importer.step))
const titles = computed((): Record<Step, string> => ({
  job: 'The job',
  sheets: 'Your sheets',
  questions: importer.settings.updates ? 'What changes' : 'Questions',
}))
const shownSheet = ref('')
const isLeaving = ref(false)

// New files open at their first doubt; a correction leaves her where she is.
watch(
  () => entries.value.map(({ key }) => key).join(),
  () =>
    (shownSheet.value =
      (entries.value.find(({ fault }) => fault) ?? entries.value.find(needsHelp) ?? entries.value[0])?.key ??
      ''),
  { immediate: true },
)

const status = computed(() => {
  const faults = entries.value.filter(({ fault, preview }) => fault && preview).length
  if (importer.isBusy) return 'Reading…'
  if (faults) return `${counted(faults, 'sheet needs', 'sheets need')} your help`
  return importer.step === 'questions' ? '' : (importer.preview?.outcome?.summary ?? '')
})

function leave(): void {
  if (importer.hasCorrections) isLeaving.value = true
  else importer.close()
}

function show(key: string): void {
  shownSheet.value = key
  importer.step = 'sheets'
}
</script>

<template>
  <AppDialog title="Import spreadsheets" :width="1100" @close="leave">
    <div class="row wrap top">
      <nav class="row grow" aria-label="Steps">
        <button
          v-for="(step, index) in STEPS"
          :key="step"
          class="step row"
          :aria-current="step === importer.step ? 'step' : undefined"
          @click="importer.step = step"
        >
          <span class="number numeric" aria-hidden="true">{{ index + 1 }}</span>{{ titles[step] }}
        </button>
      </nav>
      <div v-if="importer.canUpdate" class="segments" role="group" aria-label="Import into">
        <button :aria-pressed="importer.settings.updates" @click="importer.setUpdates(true)">
          <span class="truncate name">Update {{ quoted(editor.problem?.name ?? '') }}</span>
        </button>
        <button :aria-pressed="!importer.settings.updates" @click="importer.setUpdates(false)">
          Make a new problem
        </button>
      </div>
    </div>
    <div class="page" :aria-busy="importer.isBusy">
      <p v-if="!importer.preview" class="row soft waiting">
        <LoaderCircle class="spin" />Reading your sheets…
      </p>
      <JobStep v-else-if="importer.step === 'job'" :preview="importer.preview" />
      <SheetsStep
        v-else-if="importer.step === 'sheets'"
        v-model="shownSheet"
        :preview="importer.preview"
        :entries="entries"
      />
      <QuestionsStep v-else :preview="importer.preview" :entries="entries" @show="show" />
    </div>
    <template #actions>
      <p class="grow small soft truncate" role="status" :title="status">{{ status }}</p>
      <button class="button" @click="leave">Cancel</button>
      <button v-if="position" class="button" @click="importer.step = STEPS[position - 1]">Back</button>
      <button
        class="button primary"
        :disabled="!importer.preview || (importer.step === 'questions' && !importer.preview.outcome)"
        @click="importer.step === 'questions' ? importer.confirm() : (importer.step = STEPS[position + 1])"
      >
        {{
          importer.step !== 'questions'
            ? 'Next'
            : importer.settings.updates
              ? 'Update the problem'
              : 'Make the problem'
        }}
      </button>
    </template>
  </AppDialog>
  <AppDialog v-if="isLeaving" title="Stop importing?" @close="isLeaving = false">
    <p>What you have corrected and answered here will be lost. Your files and problems stay as they are.</p>
    <template #actions>
      <button class="button" @click="isLeaving = false">Go on importing</button>
      <button class="button danger" @click="importer.close">Stop importing</button>
    </template>
  </AppDialog>
</template>

<style scoped>
.top {
  flex: none;
  padding-bottom: var(--space-2);
  border-bottom: 1px solid var(--line);
}
nav {
  flex-wrap: wrap;
  gap: var(--space-1) var(--space-4);
}
.step {
  padding: var(--space-1);
  border: 0;
  border-radius: var(--radius);
  background: none;
  color: var(--ink-soft);
  font-weight: var(--weight-medium);
  cursor: pointer;
}
.step:hover,
.step[aria-current] {
  color: var(--ink);
}
.number {
  display: grid;
  width: 22px;
  height: 22px;
  border-radius: 50%;
  background: var(--surface-hover);
  font-size: var(--text-xs);
  place-items: center;
}
.step[aria-current] .number {
  background: var(--accent);
  color: var(--on-accent);
}
.name {
  max-width: 240px;
}
.page {
  display: flex;
  height: min(600px, 100vh - 224px);
  flex: none;
}
.waiting {
  margin: auto;
}

@media (max-width: 720px) {
  .page {
    height: auto;
  }
}
</style>
