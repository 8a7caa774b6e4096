<script setup lang="ts">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'
import type { Component } from 'vue'
import PaperTab from './PaperTab.vue'
import RunningBar from './RunningBar.vue'
import { useExperiments } from './store'
import type { ExperimentTab } from './store'
import SweepsTab from './SweepsTab.vue'
import WatchTab from './watch/WatchTab.vue'

const TABS: { tab: ExperimentTab; title: string; screen: Component }[] = [
  { tab: 'paper', title: 'The paper', screen: PaperTab },
  { tab: 'sweep', title: 'Your sweeps', screen: SweepsTab },
  { tab: 'watch', title: 'Watch the ants', screen: WatchTab },
]

const experiments = useExperiments()
void experiments.refresh()
</script>

<template>
  <TabsRoot v-model="experiments.tab" class="experiments">
    <header class="row wrap">
      <h1>Experiments</h1>
      <TabsList class="segments" aria-label="Kinds of experiment">
        <TabsTrigger v-for="{ tab, title } in TABS" :key="tab" :value="tab">{{ title }}</TabsTrigger>
      </TabsList>
    </header>
    <TabsContent v-for="{ tab, screen } in TABS" :key="tab" :value="tab" class="experiments" tabindex="-1">
      <component :is="screen" v-if="experiments.all && experiments.tab === tab" />
    </TabsContent>
    <RunningBar v-if="experiments.active" :experiment="experiments.active" />
  </TabsRoot>
</template>

<style scoped>
.experiments:not([hidden]) {
  display: flex;
  min-height: 0;
  flex: 1;
  flex-direction: column;
  outline: none;
}
header {
  justify-content: space-between;
  padding: var(--space-3) var(--space-5);
  border-bottom: 1px solid var(--line);
}
</style>
