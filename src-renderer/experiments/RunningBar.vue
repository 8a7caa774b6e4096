<script setup lang="ts">
import { Square } from '@lucide/vue'
import { computed } from 'vue'
import { planName } from '@core/experiments/plan'
import { describeTimeLeft } from '@core/experiments/progress'
import { countTrials } from '@core/experiments/trials'
import { counted, formatNumber } from '@core/text/wording'
import type { ListedExperiment } from '@main/experiments/ledger'
import { onCommand } from '../shared/commands'
import { useExperiments } from './store'

const { experiment } = defineProps<{ experiment: ListedExperiment }>()
const experiments = useExperiments()
const total = computed(() => countTrials(experiment.plan))
const done = computed(() => experiments.progress?.done ?? 0)

onCommand('stop', experiments.stop)
</script>

<template>
  <section class="running row" aria-label="Running experiment">
    <div class="grow">
      <div class="words row wrap small">
        <button class="link truncate" @click="experiments.show(experiment.id)">
          {{ planName(experiment.plan) }}
        </button>
        <span class="soft numeric">
          {{ formatNumber(done) }} of {{ counted(total, 'solve') }},
          {{ describeTimeLeft(experiments.progress?.secondsLeft ?? null) }}
        </span>
      </div>
      <progress :value="done" :max="total" aria-label="Solves done" />
    </div>
    <button class="button" @click="experiments.stop"><Square fill="currentColor" />Stop</button>
  </section>
</template>

<style scoped>
.running {
  gap: var(--space-4);
  padding: var(--space-2) var(--space-5);
  border-top: 1px solid var(--line);
  background: var(--surface-sunken);
}
.words {
  justify-content: space-between;
  gap: 0 var(--space-2);
}
progress {
  display: block;
  width: 100%;
  height: var(--space-1);
  margin: var(--space-1) 0;
  appearance: none;
}
progress::-webkit-progress-bar {
  border-radius: var(--radius);
  background: var(--line);
}
progress::-webkit-progress-value {
  border-radius: var(--radius);
  background: var(--accent);
  transition: width 0.25s linear;
}
.button svg {
  width: var(--text-sm);
}
</style>
