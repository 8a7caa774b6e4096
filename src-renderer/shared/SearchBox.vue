<script setup lang="ts">
import { Search } from '@lucide/vue'
import { useTemplateRef } from 'vue'
import { onCommand } from './commands'

defineProps<{ label: string }>()
const query = defineModel<string>({ required: true })
const input = useTemplateRef('input')

onCommand('find', () => input.value?.select())
</script>

<template>
  <div class="search">
    <Search />
    <input ref="input" v-model="query" class="input" type="search" :aria-label="label" :placeholder="label" />
  </div>
</template>

<style scoped>
.search {
  position: relative;
  width: 180px;
  max-width: 100%;
  flex: none;
}
svg {
  position: absolute;
  top: var(--space-2);
  left: var(--space-2);
  color: var(--ink-soft);
  pointer-events: none;
}
input {
  width: 100%;
  padding-left: 30px;
}
</style>
