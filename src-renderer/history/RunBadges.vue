<script setup lang="ts">
import { Check } from '@lucide/vue'
import type { RunSummary } from '@main/store/runs'
import { useRuns } from '../stores/runs'

defineProps<{ run: RunSummary }>()
const runs = useRuns()
</script>

<template>
  <div class="row wrap badges">
    <span v-if="run.status === 'interrupted'" class="badge bad">Interrupted</span>
    <span v-else-if="run.size === run.bound" class="badge good">
      <Check />{{ run.scoreProven ? 'Proven best' : 'Proven largest' }}
    </span>
    <span v-else-if="run.status === 'stopped'" class="badge">Stopped</span>
    <span v-if="runs.isOutdated(run)" class="badge warn">Problem changed</span>
  </div>
</template>

<style scoped>
.badges {
  gap: 2px;
}
</style>
