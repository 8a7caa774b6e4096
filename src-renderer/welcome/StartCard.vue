<script setup lang="ts">
import type { Component } from 'vue'

defineProps<{ title: string; text: string; icon: Component }>()
</script>

<template>
  <button class="card start">
    <span class="emblem"><component :is="icon" /></span>
    <span class="grow">
      <strong>{{ title }}</strong>
      <span class="soft small text">{{ text }}</span>
    </span>
  </button>
</template>

<style scoped>
.start {
  display: flex;
  align-items: flex-start;
  gap: var(--space-3);
  padding: var(--space-3);
  text-align: start;
  cursor: pointer;
}
.start:hover {
  border-color: var(--accent);
  background: var(--surface-sunken);
}
.emblem {
  display: flex;
  padding: var(--space-2);
  border-radius: 8px;
  background: var(--accent-soft);
  color: var(--accent);
}
.text {
  display: block;
}
</style>
