<script setup lang="ts">
import { computed } from 'vue'
import type { ImportPreview } from '@core/sheets/jobs/preview/preview'
import { PLAIN } from '@core/sheets/jobs/types'
import type { Route } from '@core/sheets/jobs/types'
import { joinNames } from '@core/text/wording'
import { JOB_CARDS, PLAIN_CARD } from './job-cards'
import type { JobCard } from './job-cards'
import { useImport } from './store'

const { preview } = defineProps<{ preview: ImportPreview }>()
const importer = useImport()
const CARDS: [Route, JobCard][] = [...JOB_CARDS, [PLAIN, PLAIN_CARD]]

const isFixed = computed(() => importer.settings.updates || !!preview.outcome?.isWholeProblem)
const chosen = computed(() => importer.settings.job ?? preview.job)
const hint = computed(() => {
  if (importer.settings.updates) return 'An update keeps the job that its problem has.'
  if (isFixed.value) return 'This workbook was saved from TripleMatch, and holds its own lists and rules.'
  return `Our guess from ${joinNames(
    preview.files.map(({ name }) => name),
    3,
  )} is chosen. Change it if it is wrong.`
})
</script>

<template>
  <fieldset class="stack" :disabled="isFixed">
    <legend>What are you arranging?</legend>
    <p class="soft">{{ hint }}</p>
    <div class="cards">
      <label v-for="[job, { title, text, icon }] in CARDS" :key="job" class="card job">
        <span class="row">
          <input type="radio" name="job" :checked="job === chosen" @change="importer.setJob(job)" />
          <strong class="grow">{{ title }}</strong>
          <span v-if="job === preview.guess && !isFixed" class="badge">Our guess</span>
          <component :is="icon" class="emblem" />
        </span>
        <span class="soft small">{{ text }}</span>
      </label>
    </div>
  </fieldset>
</template>

<style scoped>
fieldset {
  min-width: 0;
  flex: 1;
  padding: var(--space-4) 2px 2px;
  border: 0;
  margin: 0;
  overflow: auto;
  overflow-wrap: anywhere;
}
legend {
  padding: 0;
  float: left;
  font-size: var(--text-xl);
  font-weight: var(--weight-bold);
}
.cards {
  display: grid;
  gap: var(--space-3);
  grid-template-columns: repeat(auto-fit, minmax(min(290px, 100%), 1fr));
}
.job {
  display: flex;
  min-height: 112px;
  flex-direction: column;
  gap: var(--space-2);
  padding: var(--space-4);
  cursor: pointer;
}
.job:has(:checked) {
  border-color: var(--accent);
  background: var(--accent-soft);
}
fieldset:enabled .job:hover {
  border-color: var(--accent);
}
fieldset:disabled .job {
  cursor: default;
}
.emblem {
  color: var(--accent);
}
</style>
