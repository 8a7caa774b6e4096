<script setup lang="ts">
import { CircleAlert, CircleCheck, Info, TriangleAlert } from '@lucide/vue'

const { tone = 'plain' } = defineProps<{ tone?: 'plain' | 'good' | 'warn' | 'bad' }>()
const ICONS = { plain: Info, good: CircleCheck, warn: TriangleAlert, bad: CircleAlert }
</script>

<template>
  <div class="notice" :class="tone" :role="tone === 'bad' ? 'alert' : undefined">
    <div class="message">
      <component :is="ICONS[tone]" />
      <div class="grow"><slot /></div>
    </div>
    <div v-if="$slots.actions" class="row wrap actions"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.notice {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  align-items: center;
  gap: var(--space-2);
  padding: var(--space-2) var(--space-3);
  border-radius: var(--radius);
  font-size: var(--text-sm);
}
.plain {
  background: var(--surface-sunken);
}
.message {
  display: flex;
  min-width: 0;
  flex: 1 1 220px;
  gap: var(--space-2);
  overflow-wrap: anywhere;
}
.message > svg {
  margin-top: 1px;
}
.actions {
  color: var(--ink);
}
</style>
