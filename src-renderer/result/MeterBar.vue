<script setup lang="ts">
// Always stands beside the figure that it shows.
defineProps<{ share: number }>()
</script>

<template>
  <span class="meter" aria-hidden="true"><span :style="{ width: `${100 * share}%` }" /></span>
</template>

<style scoped>
.meter {
  display: flex;
  height: 6px;
  flex: 1;
  overflow: hidden;
  border-radius: 3px;
  background: var(--surface-hover);
}
.meter > span {
  background: var(--list);
}
</style>
