<script setup lang="ts">
import { Play } from '@lucide/vue'
import { ref } from 'vue'
import { REPEAT_LIMITS } from '@core/experiments/check-plan'
import { paperPlan } from '@core/experiments/paper'
import { SETTING_LIMITS } from '@core/solver/settings'
import { counted } from '@core/text/wording'
import { call } from '../api'
import NumberField from '../shared/NumberField.vue'
import ExperimentReport from './ExperimentReport.vue'
import SettingsPopover from './SettingsPopover.vue'
import { useExperiments } from './store'

const experiments = useExperiments()
const unrun = paperPlan()
const latest = experiments.onTab[0]?.plan ?? unrun
const [repeats, seed] = [ref(latest.repeats), ref(latest.seed)]

function start(): Promise<void> {
  return experiments.showNew(call('experiments.startPaper', { repeats: repeats.value, seed: seed.value }))
}
</script>

<template>
  <ExperimentReport :plan="experiments.shown?.plan ?? unrun">
    <template #introduction>
      These are the figures that Schiff published in 2018. Run the five experiments to see this computer’s
      beside them, and how far both are from the best possible.
    </template>
    <SettingsPopover :label="counted(repeats, 'repeat')">
      <NumberField
        v-model="repeats"
        label="Repeats"
        hint="Random problems behind each mean. The paper used 10."
        :limits="REPEAT_LIMITS"
      />
      <NumberField
        v-model="seed"
        label="Seed"
        hint="The same seed gives the same problems."
        :limits="SETTING_LIMITS.seed"
      />
    </SettingsPopover>
    <button class="button primary" :disabled="experiments.isBusy" @click="start">
      <Play fill="currentColor" />Run all five
    </button>
  </ExperimentReport>
</template>

<style scoped>
.primary svg {
  width: var(--text-sm);
}
</style>
