<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue'
import { useTimestamp } from '@vueuse/core'
import { computed } from 'vue'
import { formatNumber } from '@core/text/wording'
import type { ActiveRun } from '@main/runs/run-manager'
import ProgressChart from './ProgressChart.vue'

const { run } = defineProps<{ run: ActiveRun }>()
const now = useTimestamp({ interval: 200 })
const elapsed = computed(() =>
  Math.min(Math.max(0, now.value - run.startedAt) / 1000, run.settings.timeLimit),
)

const figures = computed(() => ({
  'Triples so far': formatNumber(run.size),
  'Upper limit': run.curve.length ? formatNumber(run.bound) : '–',
  Score: formatNumber(run.score),
  Time: `${Math.floor(elapsed.value)} of ${formatNumber(run.settings.timeLimit)} s`,
}))
</script>

<template>
  <div class="screen">
    <h2 class="row" role="status"><LoaderCircle class="spin" />Solving…</h2>
    <p class="soft">Stop at any time: the best answer so far is kept.</p>
    <dl class="figures">
      <div v-for="(value, name) in figures" :key="name" class="card">
        <dt class="hint">{{ name }}</dt>
        <dd class="numeric">{{ value }}</dd>
      </div>
    </dl>
    <ProgressChart :curve="run.curve" class="card chart" />
  </div>
</template>

<style scoped>
.figures {
  display: grid;
  gap: var(--space-3);
  grid-template-columns: repeat(auto-fit, minmax(140px, 1fr));
}
.card {
  padding: var(--space-3) var(--space-4);
}
dd {
  font-size: var(--text-xl);
  font-weight: 620;
}
</style>
