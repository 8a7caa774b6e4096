<script setup lang="ts">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'
import AppDialog from '../shared/AppDialog.vue'
import { GUIDE } from './guide-text'

const emit = defineEmits<{ close: [] }>()
</script>

<template>
  <AppDialog title="Guide" :width="720" @close="emit('close')">
    <TabsRoot :default-value="0" class="stack guide">
      <TabsList class="segments" aria-label="Topics">
        <TabsTrigger v-for="({ title }, index) in GUIDE" :key="title" :value="index">{{ title }}</TabsTrigger>
      </TabsList>
      <TabsContent v-for="({ title, lead, entries }, index) in GUIDE" :key="title" :value="index">
        <p class="soft">{{ lead }}</p>
        <dl>
          <div v-for="[term, text] in entries" :key="term">
            <dt>
              <strong>{{ term }}</strong>
            </dt>
            <dd>{{ text }}</dd>
          </div>
        </dl>
      </TabsContent>
    </TabsRoot>
  </AppDialog>
</template>

<style scoped>
/* One height for every topic, so that the tabs do not move under the pointer. */
.guide {
  height: 460px;
}
.segments {
  align-self: flex-start;
}
dl {
  padding: var(--space-3) 0 var(--space-4);
  font-size: var(--text-sm);
}
dl > div {
  display: grid;
  gap: var(--space-4);
  padding: var(--space-2) 0;
  border-top: 1px solid var(--line);
  grid-template-columns: minmax(0, 1fr) minmax(0, 3fr);
}
</style>
