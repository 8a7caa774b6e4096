<script setup lang="ts">
import type { Component } from 'vue'

defineProps<{ icon: Component; title: string; text: string }>()
</script>

<template>
  <div class="empty stack">
    <span class="emblem"><component :is="icon" /></span>
    <h2>{{ title }}</h2>
    <p class="soft">{{ text }}</p>
    <div v-if="$slots.default" class="row wrap"><slot /></div>
  </div>
</template>

<style scoped>
.empty {
  max-width: 420px;
  align-items: center;
  padding: var(--space-5);
  margin: auto;
  text-align: center;
}
h2 {
  font-size: var(--text-lg);
}
.emblem {
  display: flex;
  padding: var(--space-3);
  border-radius: 50%;
  background: var(--accent-soft);
  color: var(--accent);
}
.emblem svg {
  width: 24px;
  height: 24px;
}
</style>
