<script setup lang="ts">
import { SlidersHorizontal } from '@lucide/vue'
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui'

defineProps<{ label: string }>()
</script>

<template>
  <PopoverRoot>
    <PopoverTrigger class="button"><SlidersHorizontal />{{ label }}</PopoverTrigger>
    <PopoverPortal>
      <PopoverContent class="floating" align="end" :side-offset="6" :collision-padding="8">
        <div class="settings"><slot /></div>
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>

<style scoped>
.settings {
  display: grid;
  width: 360px;
  max-width: 100%;
  gap: var(--space-3);
  padding: var(--space-4);
  grid-template-columns: repeat(2, minmax(0, 1fr));
}
</style>
