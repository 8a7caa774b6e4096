<script setup lang="ts">
import { computed } from 'vue'
import { LIST_INDEXES } from '@core/problem/model'
import type { ImportPreview } from '@core/sheets/import/preview'
import { formatNumber } from '@core/text/wording'
import ListDot from '../shared/ListDot.vue'
import NoticeBox from '../shared/NoticeBox.vue'
import NearMisses from './NearMisses.vue'
import NoticeLines from './NoticeLines.vue'
import type { SheetEntry } from './sheet-entries'
import { useImport } from './store'

const { preview, entries } = defineProps<{ preview: ImportPreview; entries: SheetEntry[] }>()
defineEmits<{ show: [key: string] }>()
const importer = useImport()

const outcome = computed(() => preview.outcome)
const readEntries = computed(() =>
  entries.filter((entry) => !entry.fault && (entry.preview?.summary || entry.preview?.notices.length)),
)
const mayClear = computed(() => importer.updates && !importer.isOpenEmpty && !!outcome.value?.missing.length)
</script>

<template>
  <template v-for="entry in entries" :key="entry.key">
    <NoticeBox v-if="entry.fault" tone="bad">
      {{ entry.fault }}
      <template #actions
        ><button class="button compact" @click="$emit('show', entry.key)">Show me</button></template
      >
    </NoticeBox>
  </template>
  <NearMisses v-if="!outcome" :near-misses="[]" />
  <template v-else>
    <h3>{{ outcome.summary }}</h3>
    <ul class="plain-list lists">
      <li v-for="index in LIST_INDEXES" :key="index" :class="`list-${index}`">
        <p class="row">
          <ListDot :list="index" /><strong class="grow truncate">{{ outcome.lists[index].name }}</strong>
          <span class="numeric">{{ formatNumber(outcome.lists[index].length) }}</span>
        </p>
        <p class="hint truncate">{{ outcome.lists[index].examples.join(' · ') || 'No members yet' }}</p>
      </li>
    </ul>
    <NearMisses :near-misses="outcome.nearMisses" />
    <NoticeBox v-if="outcome.missing.length" tone="warn"
      ><NoticeLines title="Names missing from a table" :lines="outcome.missing"
    /></NoticeBox>
    <label v-if="mayClear" class="check">
      <input
        type="checkbox"
        :checked="importer.clearMissing"
        @change="importer.setClearMissing(!importer.clearMissing)"
      />
      Replace the whole table, clearing the cells of those who are missing
    </label>
    <NoticeBox v-if="outcome.notices.length">
      <NoticeLines :lines="outcome.notices" />
    </NoticeBox>
  </template>
  <ul v-if="readEntries.length" class="plain-list card readings" aria-label="What each sheet holds">
    <li v-for="{ key, title, preview: sheet } in readEntries" :key="key" class="row small">
      <div class="grow">
        <p>
          <strong>{{ title }}</strong> <span>{{ sheet!.summary }}</span>
        </p>
        <p v-for="notice in sheet!.notices" :key="notice" class="soft">{{ notice }}</p>
      </div>
      <button class="button compact" :aria-label="`Check ${title}`" @click="$emit('show', key)">Check</button>
    </li>
  </ul>
</template>

<style scoped>
.lists {
  display: grid;
  gap: var(--space-2);
  grid-template-columns: repeat(auto-fit, minmax(150px, 1fr));
}
.lists > li {
  padding: var(--space-2) var(--space-3);
  border-radius: var(--radius);
  background: var(--list-soft);
}
h3,
.readings {
  overflow-wrap: anywhere;
}
.readings > li {
  align-items: baseline;
  padding: var(--space-2) var(--space-3);
}
.readings > li + li {
  border-top: 1px solid var(--line);
}
.readings strong {
  margin-right: var(--space-1);
}
</style>
