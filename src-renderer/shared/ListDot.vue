<script setup lang="ts">
import type { ListIndex } from '@core/problem/model'

defineProps<{ list: ListIndex }>()
</script>

<template>
  <span class="list-dot" :class="`list-${list}`" aria-hidden="true" />
</template>

<style scoped>
/* Each list has a shape as well as a colour: a disc, a square, a triangle. */
.list-dot {
  display: inline-block;
  width: 9px;
  height: 9px;
  flex: none;
  background: var(--list);
}
.list-0 {
  border-radius: 50%;
}
.list-1 {
  border-radius: 2px;
}
.list-2 {
  width: 10px;
  clip-path: polygon(50% 0, 100% 100%, 0 100%);
}
</style>
