<script setup lang="ts">
import { Pin } from '@lucide/vue'
import type { Reason } from '@core/explain/reasons'
import type { Run } from '@main/store/runs'
import LinkRow from '../steer/LinkRow.vue'
import { useSteering } from '../steer/store'

defineProps<{ run: Run; reason: Reason }>()
const emit = defineEmits<{ leave: [] }>()
const steering = useSteering()
</script>

<template>
  <div class="stack reason small">
    <p>{{ reason.text }}</p>
    <LinkRow :origin="run.problem" :links="reason.links" :about="reason" @leave="emit('leave')" />
    <div v-if="reason.offer" class="stack offer">
      <p>{{ reason.offer.text }}</p>
      <button class="button compact" @click="steering.pinAndSolve(run, reason.offer.add)">
        <Pin />Pin it and solve
      </button>
    </div>
  </div>
</template>

<style scoped>
.stack {
  gap: var(--space-2);
  overflow-wrap: anywhere;
}
.offer {
  align-items: flex-start;
  padding: var(--space-2) var(--space-3);
  border-radius: var(--radius);
  background: var(--surface-sunken);
}
</style>
