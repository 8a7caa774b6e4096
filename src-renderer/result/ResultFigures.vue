<script setup lang="ts">
import { computed } from 'vue'
import { countChoices, loadSpread } from '@core/explain/tallies'
import { loadsOf } from '@core/problem/model'
import type { ListIndex } from '@core/problem/model'
import { tableName } from '@core/problem/names'
import { counted, formatNumber, inSentence } from '@core/text/wording'
import type { Run } from '@main/store/runs'
import { useEditor, useOpenProblem } from '../stores/editor'
import MeterBar from './MeterBar.vue'

const RANKS = ['Best score', 'Second', 'Third', 'Lower']
const LOAD_LABELS = ['In full', 'In part', 'Not at all']

const { run, list } = defineProps<{ run: Run; list: ListIndex }>()
const [editor, openProblem] = [useEditor(), useOpenProblem()]

const spread = computed(() => loadSpread(run.problem, run.triples, list))
const choices = computed(() => (run.size ? countChoices(run.problem, run.triples) : []))

const charts = computed(() => {
  const { name, members } = run.problem.lists[list]
  const loads = loadsOf(run.problem, run.triples)[list]
  const counts = [0, 0, 0]
  members.forEach(({ capacity }, at) => capacity && counts[loads[at] === capacity ? 0 : loads[at] ? 1 : 2]++)
  return [
    { title: `${name} used`, note: '', list, labels: LOAD_LABELS, counts },
    ...choices.value.map((choice) => ({
      ...choice,
      title: `Scores in ${tableName(run.problem, choice.table)}`,
      note: `Triples in which the ${inSentence(run.problem.lists[choice.list].name)} got their:`,
      labels: RANKS,
    })),
  ].map((chart) => ({ ...chart, total: chart.counts.reduce((sum, count) => sum + count) || 1 }))
})

const evenLoadFirst = computed({
  get: () => openProblem.value.lists[list].evenLoadFirst,
  set: (first) =>
    editor.apply('change the even load setting', [{ kind: 'update-list', list, evenLoadFirst: first }]),
})
</script>

<template>
  <section class="figures small" aria-label="Load and scores" tabindex="0">
    <div
      v-for="(chart, index) in charts"
      :key="chart.title"
      class="stack chart"
      :class="`list-${chart.list}`"
    >
      <div>
        <h3>{{ chart.title }}</h3>
        <p v-if="chart.note" class="hint">{{ chart.note }}</p>
      </div>
      <dl>
        <template v-for="(label, rank) in chart.labels" :key="label">
          <dt class="soft">{{ label }}</dt>
          <dd class="row">
            <MeterBar :share="chart.counts[rank] / chart.total" />
            <span class="numeric count">{{ formatNumber(chart.counts[rank]) }}</span>
          </dd>
        </template>
      </dl>
      <template v-if="index === 0 && spread">
        <p>
          Those with a limit above 1 are in
          {{ spread.least < spread.most ? `${formatNumber(spread.least)} to` : '' }}
          {{ counted(spread.most, 'triple') }} each.
          <template v-if="run.loadProven">No equally good answer is more even overall.</template>
        </p>
        <label v-if="choices.length" class="check">
          <input v-model="evenLoadFirst" type="checkbox" />Put an even load before the score
        </label>
      </template>
    </div>
  </section>
</template>

<style scoped>
.figures {
  flex: 1;
  overflow: auto;
  outline-offset: -2px;
  overflow-wrap: anywhere;
}
.chart {
  gap: var(--space-2);
  padding: var(--space-3);
}
.chart + .chart {
  border-top: 1px solid var(--line);
}
h3 {
  font-size: var(--text-sm);
}
dl {
  display: grid;
  gap: 2px var(--space-2);
  grid-template-columns: 72px 1fr;
}
.count {
  min-width: 36px;
  text-align: end;
}
</style>
