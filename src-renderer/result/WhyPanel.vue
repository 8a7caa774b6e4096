<script setup lang="ts">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'
import type { Run } from '@main/store/runs'
import LeftOut from './LeftOut.vue'
import WhatWouldHelp from './WhatWouldHelp.vue'

defineProps<{ run: Run; query: string }>()
const emit = defineEmits<{ showMembers: [] }>()
</script>

<template>
  <TabsRoot default-value="left-out" class="panel">
    <TabsList class="tabs small" aria-label="Explanations">
      <TabsTrigger value="left-out" class="tab">Left out</TabsTrigger>
      <TabsTrigger value="help" class="tab">What would help</TabsTrigger>
    </TabsList>
    <TabsContent value="left-out" class="content">
      <LeftOut :run="run" :query="query" @show-members="emit('showMembers')" />
    </TabsContent>
    <TabsContent value="help" class="content"><WhatWouldHelp :run="run" /></TabsContent>
  </TabsRoot>
</template>

<style scoped>
.panel {
  display: flex;
  min-height: 0;
  flex: 1;
  flex-direction: column;
}
.tabs {
  display: flex;
  height: 34px;
  flex: none;
  gap: var(--space-4);
  padding: 0 var(--space-3);
  border-bottom: 1px solid var(--line);
  background: var(--surface-sunken);
}
.tab {
  outline-offset: -2px;
}
.content {
  flex: 1;
  overflow: auto;
  outline-offset: -2px;
}
</style>
