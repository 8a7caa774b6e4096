<script setup lang="ts">
import { computed } from 'vue'
import { carryTriples } from '@core/explain/carry'
import { listsByInterest } from '@core/explain/moves'
import { nameMembers, oneOf } from '@core/explain/phrases'
import { findSwaps } from '@core/explain/swaps'
import type { Swap } from '@core/explain/swaps'
import { hasAnyScores } from '@core/explain/tallies'
import { otherLists } from '@core/problem/model'
import type { ListIndex, Triple } from '@core/problem/model'
import { joinNames } from '@core/text/wording'
import type { Run } from '@main/store/runs'
import { formatChange } from '../result/format-change'
import AppDialog from '../shared/AppDialog.vue'
import DataTable from '../shared/DataTable.vue'
import type { TableColumn } from '../shared/table-column'
import { useOpenProblem } from '../stores/editor'
import { useSteering } from './store'

// `triple` is in the open problem: the choice must suit the rules as they are now, not as the run had them.
const { run, triple, list } = defineProps<{ run: Run; triple: Triple; list: ListIndex }>()
const emit = defineEmits<{ close: [] }>()
const steering = useSteering()
const problem = useOpenProblem().value

const nameIn = (side: ListIndex, of: Triple): string => problem.lists[side].members[of[side]].name
const partners = computed(() => joinNames(otherLists(list).map((other) => nameIn(other, triple))))
const swaps = computed(() =>
  findSwaps(problem, carryTriples(run.problem, run.triples, problem), triple, list),
)

function effectOf({ displaced }: Swap): string {
  const told = listsByInterest(problem).find((other) => other !== list)!
  const members = [...new Set(displaced.map((other) => other[told]))]
  return members.length ? `${nameMembers(problem, told, members)} must make way` : 'Free'
}

const columns = computed<TableColumn<Swap>[]>(() => [
  { key: 'name', title: problem.lists[list].name, list, value: (swap) => nameIn(list, swap.triple) },
  { key: 'effect', title: 'Effect', width: 'minmax(0, 1.4fr)', value: effectOf },
  ...(hasAnyScores(problem)
    ? [
        {
          key: 'score',
          title: 'Score',
          width: '76px',
          numeric: true,
          value: (swap: Swap) => swap.scoreChange,
        },
      ]
    : []),
  { key: 'choose', title: 'Choose', width: '88px' },
])

async function choose(swap: Swap): Promise<void> {
  steering.setRule(problem, 'pins', swap.triple, triple)
  emit('close')
  await steering.solveCloseTo(run)
}
</script>

<template>
  <AppDialog
    :title="`Swap ${nameIn(list, triple)} for another ${oneOf(problem, list)}`"
    :width="600"
    @close="emit('close')"
  >
    <p class="soft small">
      These fit {{ partners }}. Your choice is pinned, and the rest is solved again with as few changes as
      possible.
    </p>
    <DataTable
      class="swaps"
      :style="{ '--rows': swaps.length }"
      label="Who fits instead"
      :columns="columns"
      :rows="swaps"
      :row-key="(swap) => swap.triple[list]"
      :empty-text="`No other ${oneOf(problem, list)} can go with ${partners}.`"
    >
      <template #score="{ row }">{{ formatChange(row.scoreChange) }}</template>
      <template #choose="{ row }">
        <button
          class="button compact"
          :aria-label="`Choose ${nameIn(list, row.triple)}`"
          @click="choose(row)"
        >
          Choose
        </button>
      </template>
    </DataTable>
  </AppDialog>
</template>

<style scoped>
.data-table.swaps {
  height: calc(36px + 34px * clamp(3, var(--rows), 8.5));
  min-height: 0;
  flex: 0 1 auto;
}
</style>
