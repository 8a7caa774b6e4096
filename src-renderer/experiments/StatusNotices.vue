<script setup lang="ts">
import { computed } from 'vue'
import { countTrials } from '@core/experiments/trials'
import { counted, formatNumber } from '@core/text/wording'
import type { ListedExperiment } from '@main/experiments/ledger'
import NoticeBox from '../shared/NoticeBox.vue'

const { experiment, done } = defineProps<{ experiment: ListedExperiment; done: number }>()

const ending = computed(() => {
  const { status, fault, plan } = experiment
  const after = `after ${formatNumber(done)} of ${counted(countTrials(plan), 'solve')}`
  const kept = done ? ' What it had found is shown.' : ''
  if (status === 'stopped') return `Stopped ${after}.${kept}`
  if (status === 'refused') return `${done ? `Ended ${after}` : 'This could not be run'}. ${fault}`
  if (status !== 'interrupted') return null
  return `Interrupted ${after}: ${fault?.replace(/\.$/, '') ?? 'TripleMatch closed without warning'}.${kept}`
})
</script>

<template>
  <NoticeBox v-if="ending" :tone="experiment.status === 'stopped' ? 'plain' : 'warn'" role="status">
    {{ ending }}
  </NoticeBox>
  <NoticeBox v-if="experiment.isUnsaved" tone="bad">
    This experiment could not be saved to disk. Export its results before you close TripleMatch.
  </NoticeBox>
</template>
