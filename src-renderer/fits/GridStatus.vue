<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue'
import { computed } from 'vue'
import { TABLE_SIDES } from '@core/problem/model'
import { counted, countedMembers, joinNames } from '@core/text/wording'
import { membersOf, positionsIn } from './table-view'
import type { TableView } from './table-view'
import type { GridEditing } from './use-grid-editing'
import type { Tally } from './use-tally'

const { view, editing, tally } = defineProps<{
  view: TableView
  editing: GridEditing
  tally: Tally
  showScores: boolean
}>()

const selected = computed(() => positionsIn(view, editing.area))
const selectedCount = computed(() => selected.value.rows.length * selected.value.columns.length)

/** The selected pair's names in full, however the headers cut them. */
const selectionText = computed(() => {
  if (selectedCount.value !== 1) return `${counted(selectedCount.value, 'cell')} selected`
  const [rowMembers, columnMembers] = membersOf(view.problem, view.table)
  return `${rowMembers[selected.value.rows[0]].name} and ${columnMembers[selected.value.columns[0]].name}`
})

const withoutTicks = computed(() =>
  [tally.rows, tally.columns].flatMap((counts, side) => {
    const empty = counts.filter((count) => !count).length
    return empty ? [countedMembers(empty, view.problem.lists[TABLE_SIDES[view.table][side]].name)] : []
  }),
)
</script>

<template>
  <div class="row small status">
    <strong class="truncate">{{ selectionText }}</strong>
    <template v-if="selectedCount > 1">
      <button class="button compact" @click="editing.setAllowed(true)">Allow</button>
      <button class="button compact" @click="editing.setAllowed(false)">Clear</button>
    </template>
    <span class="soft truncate grow">
      {{
        showScores
          ? 'Select cells and type a score, 1 to 100. Higher is better.'
          : 'Click or drag to tick. Click a name to select its line.'
      }}
    </span>
    <span v-if="withoutTicks.length" class="badge warn"
      ><TriangleAlert />No ticks: {{ joinNames(withoutTicks) }}</span
    >
    <span class="badge numeric">{{ counted(tally.total, 'allowed pair') }}</span>
  </div>
</template>

<style scoped>
.status {
  min-height: 26px;
  flex-wrap: wrap;
}
strong {
  max-width: 50%;
}
</style>
