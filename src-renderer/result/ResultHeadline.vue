<script setup lang="ts">
import { computed } from 'vue'
import { placementSentence, verdictSentence } from '@core/explain/headline'
import { hasAnyScores } from '@core/explain/tallies'
import { counted, formatNumber } from '@core/text/wording'
import type { Run } from '@main/store/runs'
import { useComparing } from '../compare/store'
import ExportMenu from '../export/ExportMenu.vue'
import { METHOD_NAMES, formatMoment, formatSeconds, runTitle } from '../shared/format'
import NoticeBox from '../shared/NoticeBox.vue'
import { useSteering } from '../steer/store'
import { useRuns } from '../stores/runs'
import { useChangesSince } from './use-changes-since'

const { run } = defineProps<{ run: Run }>()
const [comparing, runs, steering] = [useComparing(), useRuns(), useSteering()]
const LONGER_SECONDS = 60

const proven = computed(() => run.size === run.bound && run.scoreProven)
const facts = computed(() => [
  runTitle(run),
  counted(run.size, 'triple'),
  ...(hasAnyScores(run.problem) ? [`score ${formatNumber(run.score)}`] : []),
  `${METHOD_NAMES[run.settings.method]} method, ${formatSeconds(run.seconds)}`,
  formatMoment(run.startedAt),
  ...(runs.isOutdated(run) && !changesSince.value ? ['problem edited since'] : []),
])

const earlier = computed(() => runs.summaries?.find(({ number }) => number === run.closeTo))

const changes = useChangesSince(run)
const changesSince = computed(() => {
  if (!runs.isOutdated(run)) return ''
  const [first = '', ...others] = changes.value
  return others.length ? `${first} And ${counted(others.length, 'other kind')} of change.` : first
})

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
    closeTo: earlier.value?.id,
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
        <span class="verdict" :class="proven ? 'proven' : 'soft'">{{ verdictSentence(run) }}</span>
      </h2>
      <p class="soft small facts">{{ facts.join(' · ') }}</p>
    </div>
    <ExportMenu :run="run" />
  </div>
  <NoticeBox v-if="changesSince" tone="warn">
    <p>The problem has changed since this run.</p>
    <p class="truncate" :title="changesSince">{{ changesSince }}</p>
    <template #actions
      ><button class="button compact" @click="steering.solveCloseTo(run)">
        Solve with the fewest changes
      </button></template
    >
  </NoticeBox>
  <NoticeBox v-else-if="shortfall">
    {{ shortfall }}
    <template #actions>
      <button class="button compact" @click="keepSearching">Keep searching</button>
      <button v-if="earlier" class="button compact" @click="comparing.compare(earlier, run)">
        See what changed
      </button>
    </template>
  </NoticeBox>
  <NoticeBox v-else-if="earlier">
    {{ run.closenessProven ? 'No answer of this size is closer to' : 'This answer stays close to' }} run
    {{ earlier.number }}.
    <template #actions
      ><button class="button compact" @click="comparing.compare(earlier, run)">
        See what changed
      </button></template
    >
  </NoticeBox>
</template>

<style scoped>
.top {
  display: flex;
  align-items: flex-start;
  gap: var(--space-3);
}
.verdict {
  display: inline-block;
}
.proven {
  color: var(--good);
}
.facts {
  margin-top: var(--space-1);
}
</style>
