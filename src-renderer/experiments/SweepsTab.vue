<script setup lang="ts">
import { ChartLine, Plus } from '@lucide/vue'
import { ref } from 'vue'
import EmptyState from '../shared/EmptyState.vue'
import ExperimentReport from './ExperimentReport.vue'
import { useExperiments } from './store'
import SweepDialog from './SweepDialog.vue'

const experiments = useExperiments()
const isAsking = ref(false)
</script>

<template>
  <ExperimentReport v-if="experiments.shown" :plan="experiments.shown.plan">
    <button class="button primary" :disabled="experiments.isBusy" @click="isAsking = true">
      <Plus />New sweep…
    </button>
  </ExperimentReport>
  <div v-else class="screen">
    <EmptyState
      :icon="ChartLine"
      title="Try one setting at several values"
      text="A sweep solves the same problems again and again while one setting changes, and charts what difference it makes. Use random problems or one of your own."
    >
      <button class="button primary" :disabled="experiments.isBusy" @click="isAsking = true">
        <Plus />New sweep…
      </button>
    </EmptyState>
  </div>
  <SweepDialog v-if="isAsking" :like="experiments.shown?.plan" @close="isAsking = false" />
</template>
