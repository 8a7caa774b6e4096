<script setup lang="ts">
import { computed } from 'vue'
import { placementSentence, verdictSentence } from '@core/explain/headline'
import { TABLE_KEYS, hasScores } from '@core/problem/model'
import { counted, formatNumber } from '@core/text/wording'
import type { Run } from '@main/store/runs'
import ExportMenu from '../export/ExportMenu.vue'
import { METHOD_NAMES, formatMoment, formatSeconds, runTitle } from '../shared/format'
import NoticeBox from '../shared/NoticeBox.vue'
import { useRuns } from '../stores/runs'

const { run } = defineProps<{ run: Run }>()
const runs = useRuns()
const LONGER_SECONDS = 60

const proven = computed(() => run.size === run.bound && run.scoreProven)
const facts = computed(() => [
  runTitle(run),
  counted(run.size, 'triple'),
  ...(TABLE_KEYS.some((table) => hasScores(run.problem.tables[table]))
    ? [`score ${formatNumber(run.score)}`]
    : []),
  `${METHOD_NAMES[run.settings.method]} method, ${formatSeconds(run.seconds)}`,
  formatMoment(run.startedAt),
])

/** Why the search ended short of a proof, where more time could help. */
const shortfall = computed(() => {
  if (run.status === 'interrupted')
    return 'This run was interrupted. It holds the best answer found until then.'
  if (proven.value) return null
  if (run.status === 'stopped') return 'You stopped this run. It holds the best answer found until then.'
  if (run.status === 'time-limit') return 'The time ran out before a proof was found.'
  return ['ants', 'greedy'].includes(run.settings.method)
    ? 'This method does not seek the best answer there is.'
    : null
})

function keepSearching(): Promise<void> {
  return runs.solve({
    continues: run.id,
    closeTo: runs.summaries?.find(({ number }) => number === run.closeTo)?.id,
    // A new seed, so that the search does not retrace its steps.
    settings: {
      method: 'best',
      seed: run.number + 1,
      timeLimit: Math.max(LONGER_SECONDS, runs.settings.timeLimit),
    },
  })
}
</script>

<template>
  <div class="top">
    <div class="grow">
      <h2 data-headline>
        {{ placementSentence(run.problem, run.triples) }}
        <span :class="proven ? 'proven' : 'soft'">{{ verdictSentence(run) }}</span>
      </h2>
      <p class="soft small facts">{{ facts.join(' · ') }}</p>
    </div>
    <ExportMenu :run="run" />
  </div>
  <NoticeBox v-if="runs.isOutdated(run)" tone="warn">
    The problem has changed since this run. This is the result as it was then.
  </NoticeBox>
  <NoticeBox v-else-if="shortfall">
    {{ shortfall }}
    <template #actions>
      <button class="button compact" @click="keepSearching">Keep searching</button>
    </template>
  </NoticeBox>
</template>

<style scoped>
.top {
  display: flex;
  align-items: flex-start;
  gap: var(--space-3);
}
.proven {
  color: var(--good);
}
.facts {
  margin-top: var(--space-1);
}
</style>
