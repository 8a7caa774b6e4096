<script setup lang="ts">
import { ArrowLeft } from '@lucide/vue'
import { call } from '../api'
import AnswerWait from '../result/AnswerWait.vue'
import { useAnswer } from '../result/use-answer'
import { runTitle } from '../shared/format'
import { useRuns } from '../stores/runs'
import RunComparison from './RunComparison.vue'
import { useComparing } from './store'
import type { RunPair } from './store'

const SIDES = { before: 'From', after: 'to' }

const { pair } = defineProps<{ pair: RunPair }>()
const [comparing, runs] = [useComparing(), useRuns()]
const { answer, failure } = useAnswer(() => call('compare.runs', pair))

function choose(side: keyof RunPair, event: Event): void {
  comparing.pair = { ...pair, [side]: Number((event.target as HTMLSelectElement).value) }
}
</script>

<template>
  <div class="screen">
    <div class="row wrap small">
      <button class="button" @click="comparing.pair = null"><ArrowLeft />All runs</button>
      <span class="grow" />
      <template v-for="(word, side) in SIDES" :key="side">
        <span class="soft">{{ word }}</span>
        <select
          class="input"
          :aria-label="`Run to compare ${word.toLowerCase()}`"
          :value="pair[side]"
          @change="choose(side, $event)"
        >
          <option v-for="run in runs.summaries" :key="run.id" :value="run.id">{{ runTitle(run) }}</option>
        </select>
      </template>
    </div>
    <RunComparison v-if="answer && !failure" v-bind="answer" />
    <AnswerWait v-else text="Comparing…" :failure="failure" />
  </div>
</template>

<style scoped>
select {
  max-width: 200px;
}
</style>
