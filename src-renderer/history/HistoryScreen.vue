<script setup lang="ts">
import { CopyPlus, GitCompareArrows, History, Play, Trash2 } from '@lucide/vue'
import { counted, formatNumber } from '@core/text/wording'
import type { RunSummary } from '@main/store/runs'
import { call } from '../api'
import CompareScreen from '../compare/CompareScreen.vue'
import { useComparing } from '../compare/store'
import AppMenu from '../shared/AppMenu.vue'
import DataTable from '../shared/DataTable.vue'
import EmptyState from '../shared/EmptyState.vue'
import { METHOD_NAMES, formatMoment, formatSeconds } from '../shared/format'
import InlineText from '../shared/InlineText.vue'
import type { MenuItem } from '../shared/menu-item'
import type { TableColumn } from '../shared/table-column'
import { useSteering } from '../steer/store'
import { useLibrary } from '../stores/library'
import { useRuns } from '../stores/runs'
import { useView } from '../stores/view'
import RunBadges from './RunBadges.vue'

const [library, runs, view] = [useLibrary(), useRuns(), useView()]
const [comparing, steering] = [useComparing(), useSteering()]

const COLUMNS: TableColumn<RunSummary>[] = [
  { key: 'run', title: 'Run', width: '168px', value: (run) => run.number },
  { key: 'label', title: 'Label', value: (run) => run.label },
  { key: 'method', title: 'Method', width: '80px', value: (run) => METHOD_NAMES[run.settings.method] },
  { key: 'size', title: 'Triples', width: '80px', numeric: true, value: (run) => run.size },
  { key: 'score', title: 'Score', width: '80px', numeric: true, value: (run) => run.score },
  { key: 'state', title: 'State', width: '140px' },
  { key: 'actions', title: 'Actions', width: '48px' },
]

function actionsOf(run: RunSummary): MenuItem[] {
  const other = runs.summaries?.find(({ id }) => id !== run.id)
  return [
    ...(other
      ? [
          {
            label: `Compare with run ${other.number}`,
            icon: GitCompareArrows,
            run: () => comparing.compare(run, other),
          },
        ]
      : []),
    { label: 'Solve, staying close to this run', icon: Play, run: () => steering.solveCloseTo(run) },
    {
      label: 'Restore its problem as a new one',
      icon: CopyPlus,
      run: () => library.openNew(call('runs.restoreProblem', run.id), 'lists'),
    },
    { label: 'Delete', icon: Trash2, danger: true, run: () => runs.remove(run) },
  ]
}
</script>

<template>
  <CompareScreen v-if="comparing.pair" :pair="comparing.pair" />
  <div v-else-if="runs.summaries?.length" class="screen">
    <div class="row">
      <p class="soft small grow">
        {{ counted(runs.summaries.length, 'run') }}. Each keeps the problem as it was then.
      </p>
      <button
        class="button"
        :disabled="runs.summaries.length < 2"
        @click="comparing.compare(runs.summaries[0], runs.summaries[1])"
      >
        <GitCompareArrows />Compare runs
      </button>
    </div>
    <DataTable
      label="Runs"
      :columns="COLUMNS"
      :rows="runs.summaries"
      :row-key="(run) => run.id"
      :row-height="52"
      :min-width="700"
    >
      <template #run="{ row }">
        <div class="grow">
          <button class="link" @click="view.showRun(row.id)">Run {{ row.number }}</button>
          <p class="hint truncate">{{ formatMoment(row.startedAt) }}</p>
        </div>
      </template>
      <template #label="{ row }">
        <InlineText
          class="grow"
          placeholder="Add a label"
          :label="`Label of run ${row.number}`"
          :value="row.label"
          @commit="(text) => runs.label(row.id, text)"
        />
      </template>
      <template #method="{ row }">
        <div>
          {{ METHOD_NAMES[row.settings.method] }}
          <p class="hint">{{ formatSeconds(row.seconds) }}</p>
        </div>
      </template>
      <template #size="{ row }">
        <div class="size">
          {{ formatNumber(row.size) }}
          <p v-if="row.bound > row.size" class="hint">limit {{ formatNumber(row.bound) }}</p>
        </div>
      </template>
      <template #state="{ row }"><RunBadges :run="row" /></template>
      <template #actions="{ row }"
        ><AppMenu :label="`Menu of run ${row.number}`" :items="actionsOf(row)"
      /></template>
    </DataTable>
  </div>
  <EmptyState
    v-else-if="runs.summaries"
    :icon="History"
    title="No runs yet"
    text="Press Solve. Every run is kept here, to reopen or to compare with another."
  />
</template>

<style scoped>
.size {
  text-align: end;
  white-space: nowrap;
}
</style>
