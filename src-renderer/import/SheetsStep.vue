<script setup lang="ts">
import { CircleAlert, CircleHelp, CircleMinus, Plus, Sheet } from '@lucide/vue'
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'
import type { Component } from 'vue'
import type { ImportPreview } from '@core/sheets/jobs/preview/preview'
import type { SheetEntry } from './sheet-entries'
import SheetPane from './SheetPane.vue'
import { useImport } from './store'
import { SHAPE_NAMES, contentName } from './wording'

const { preview } = defineProps<{ preview: ImportPreview; entries: SheetEntry[] }>()
const shown = defineModel<string>({ required: true })
const importer = useImport()

// No sheet gets a tick: only she knows whether it was read rightly.
function stateOf({ fault, doubts, preview: sheet }: SheetEntry): {
  icon: Component
  tone: string
  text: string
} {
  if (!sheet) return { icon: CircleAlert, tone: 'bad', text: 'Cannot be read' }
  if (fault) return { icon: CircleAlert, tone: 'bad', text: 'Needs your help' }
  if (sheet.setAside) return { icon: CircleMinus, tone: 'warn', text: 'Set aside' }
  if (doubts.length) return { icon: CircleHelp, tone: 'warn', text: 'We have a question' }
  const text =
    sheet.holds === null || sheet.holds === 'fits'
      ? SHAPE_NAMES[sheet.shape]
      : contentName(sheet.holds, preview.listNames)
  return { icon: sheet.shape === 'skip' ? CircleMinus : Sheet, tone: 'soft', text }
}
</script>

<template>
  <TabsRoot v-model="shown" class="panes" orientation="vertical">
    <div class="side">
      <TabsList class="sheets" aria-label="Sheets">
        <TabsTrigger
          v-for="entry in entries"
          :key="entry.key"
          class="sheet"
          :value="entry.key"
          :title="entry.title"
        >
          <component :is="stateOf(entry).icon" :class="stateOf(entry).tone" />
          <span class="grow">
            <span class="truncate">{{ entry.title }}</span>
            <span class="hint truncate">{{ stateOf(entry).text }}</span>
          </span>
        </TabsTrigger>
      </TabsList>
      <button class="button" @click="importer.chooseFiles"><Plus />Add files…</button>
      <p class="hint more">Or drop or paste them here.</p>
    </div>
    <TabsContent v-for="entry in entries" :key="entry.key" class="pane" :value="entry.key">
      <SheetPane :entry="entry" :job="preview.job" :list-names="preview.listNames" />
    </TabsContent>
  </TabsRoot>
</template>

<style scoped>
.panes {
  display: flex;
  min-width: 0;
  flex: 1;
  gap: var(--space-4);
}
.side {
  display: flex;
  width: 190px;
  flex: none;
  flex-direction: column;
  gap: var(--space-2);
}
.sheets {
  display: flex;
  flex-direction: column;
  gap: 2px;
  overflow: auto;
}
.sheet {
  display: flex;
  flex: none;
  align-items: center;
  gap: var(--space-2);
  padding: 6px var(--space-2);
  border: 1px solid transparent;
  border-radius: var(--radius);
  background: none;
  font-size: var(--text-sm);
  text-align: start;
  outline-offset: -2px;
  cursor: pointer;
}
.sheet span {
  display: block;
}
.sheet:hover {
  background: var(--surface-hover);
}
.sheet[aria-selected='true'] {
  border-color: var(--accent);
  background: var(--accent-soft);
}
.warn {
  color: var(--warn);
}
.bad {
  color: var(--bad);
}
.more {
  text-align: center;
}
.pane:not([hidden]) {
  display: flex;
  min-width: 0;
  flex: 1;
  flex-direction: column;
  gap: var(--space-3);
  padding: 2px 2px 2px var(--space-4);
  border-left: 1px solid var(--line);
  overflow: auto;
  outline-offset: -2px;
}

@media (max-width: 720px) {
  .panes {
    flex-direction: column;
  }
  .side {
    width: auto;
  }
  .pane:not([hidden]) {
    flex: none;
    padding-left: 2px;
    border: 0;
  }
}
</style>
