<script setup lang="ts">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'
import type { Run } from '@main/store/runs'
import ProgressChart from '../solve/ProgressChart.vue'
import LeftOut from './LeftOut.vue'
import ResultHeadline from './ResultHeadline.vue'
import TripleTable from './TripleTable.vue'

defineProps<{ run: Run }>()
</script>

<template>
  <div class="screen">
    <ResultHeadline :run="run" />
    <div class="columns">
      <TabsRoot default-value="triples" class="stack views">
        <TabsList class="segments" aria-label="Views of the result">
          <TabsTrigger value="triples">Triples</TabsTrigger>
          <TabsTrigger value="progress">Progress</TabsTrigger>
        </TabsList>
        <TabsContent value="triples" as-child><TripleTable :run="run" class="view" /></TabsContent>
        <TabsContent value="progress" as-child><ProgressChart :curve="run.curve" class="view" /></TabsContent>
      </TabsRoot>
      <LeftOut :run="run" />
    </div>
  </div>
</template>

<style scoped>
.columns {
  display: grid;
  min-height: 300px;
  flex: 1;
  gap: var(--space-4);
  grid-template: minmax(0, 1fr) / minmax(0, 5fr) minmax(240px, 2fr);
}
.segments {
  align-self: flex-start;
}
.view[hidden] {
  display: none;
}
@media (max-width: 700px) {
  .columns {
    flex: none;
    grid-template: 380px auto / minmax(0, 1fr);
  }
}
</style>
