<script setup lang="ts">
import { CircleAlert, CircleCheck, CircleMinus, LayoutList, LoaderCircle, Plus } from '@lucide/vue'
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'
import { computed, ref, useTemplateRef, watch } from 'vue'
import type { Component } from 'vue'
import { counted, quoted } from '@core/text/wording'
import AppDialog from '../shared/AppDialog.vue'
import { useEditor } from '../stores/editor'
import ImportOverview from './ImportOverview.vue'
import { sheetEntries } from './sheet-entries'
import type { SheetEntry } from './sheet-entries'
import SheetPane from './SheetPane.vue'
import { useImport } from './store'
import { SHAPE_NAMES } from './wording'

const OVERVIEW = 'overview'
const [editor, importer] = [useEditor(), useImport()]
const entries = computed(() => (importer.preview ? sheetEntries(importer.preview) : []))
const faults = computed(() => entries.value.filter(({ fault }) => fault))
const shown = ref(OVERVIEW)

// New files open at their first fault; a correction leaves her where she is.
watch(
  () => entries.value.map(({ key }) => key).join(),
  () => (shown.value = faults.value[0]?.key ?? OVERVIEW),
  { immediate: true },
)

const side = useTemplateRef('side')
watch(shown, () => side.value?.querySelector<HTMLElement>('[aria-selected="true"]')?.focus(), {
  flush: 'post',
})

const status = computed(() => {
  if (importer.isBusy) return 'Reading…'
  if (faults.value.length) return `${counted(faults.value.length, 'sheet needs', 'sheets need')} your help`
  return importer.preview?.outcome?.summary ?? 'Every sheet is left out'
})

function stateOf({ fault, preview }: SheetEntry): { icon: Component; tone: string; text: string } {
  if (fault || !preview) return { icon: CircleAlert, tone: 'bad', text: 'Needs your help' }
  const isSkipped = preview.shape === 'skip'
  return {
    icon: isSkipped ? CircleMinus : CircleCheck,
    tone: isSkipped ? 'soft' : 'good',
    text: SHAPE_NAMES[preview.shape],
  }
}
</script>

<template>
  <AppDialog title="Import spreadsheets" :width="1100" @close="importer.close">
    <TabsRoot v-model="shown" class="panes" orientation="vertical" :aria-busy="importer.isBusy">
      <div ref="side" class="side">
        <TabsList class="sheets" aria-label="Sheets">
          <TabsTrigger class="sheet" :value="OVERVIEW"
            ><LayoutList class="soft" /><strong>Overview</strong></TabsTrigger
          >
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
              <span class="hint">{{ stateOf(entry).text }}</span>
            </span>
          </TabsTrigger>
        </TabsList>
        <button class="button" @click="importer.chooseFiles"><Plus />Add files…</button>
        <p class="hint more">Or drop or paste them here.</p>
      </div>
      <TabsContent class="pane" :value="OVERVIEW">
        <div v-if="importer.canUpdate" class="segments" role="group" aria-label="Import into">
          <button :aria-pressed="importer.updates" @click="importer.setUpdates(true)">
            <span class="truncate">Update {{ quoted(editor.problem?.name ?? '') }}</span>
          </button>
          <button :aria-pressed="!importer.updates" @click="importer.setUpdates(false)">
            Make a new problem
          </button>
        </div>
        <ImportOverview
          v-if="importer.preview"
          :preview="importer.preview"
          :entries="entries"
          @show="shown = $event"
        />
        <p v-else class="row soft waiting"><LoaderCircle class="spin" />Reading your sheets…</p>
      </TabsContent>
      <TabsContent v-for="entry in entries" :key="entry.key" class="pane" :value="entry.key">
        <SheetPane :entry="entry" :list-names="importer.preview!.listNames" />
      </TabsContent>
    </TabsRoot>
    <template #actions>
      <p class="grow small soft truncate" role="status">{{ status }}</p>
      <button class="button" @click="importer.close">Cancel</button>
      <button
        class="button primary"
        :disabled="importer.isBusy || !importer.preview?.outcome"
        @click="importer.confirm"
      >
        {{ importer.updates ? 'Update the problem' : 'Make the problem' }}
      </button>
    </template>
  </AppDialog>
</template>

<style scoped>
.panes {
  display: flex;
  height: min(640px, 100vh - 164px);
  flex: none;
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
.good {
  color: var(--good);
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
.segments {
  flex: none;
  align-self: flex-start;
}
.waiting {
  margin: auto;
}

@media (max-width: 720px) {
  .panes {
    height: auto;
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
