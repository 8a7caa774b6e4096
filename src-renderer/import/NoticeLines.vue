<script setup lang="ts">
defineProps<{ title?: string; lines: string[] }>()
</script>

<template>
  <strong v-if="title">{{ title }}</strong>
  <p v-for="line in lines" :key="line">{{ line }}</p>
</template>

<style scoped>
p + p {
  margin-top: var(--space-1);
}
</style>
