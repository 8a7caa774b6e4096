<script setup lang="ts">
import { computed, ref } from 'vue'
import { triplesByMember } from '@core/explain/partners'
import { otherLists } from '@core/problem/model'
import type { ListIndex, Member, Triple } from '@core/problem/model'
import { formatNumber } from '@core/text/wording'
import type { Run } from '@main/store/runs'
import DataTable from '../shared/DataTable.vue'
import type { TableColumn } from '../shared/table-column'
import MemberDialog from './MemberDialog.vue'
import MeterBar from './MeterBar.vue'
import { findNames } from './triple-columns'

interface Row extends Member {
  member: number
  triples: Triple[]
}

/** More than fit in a row. */
const TRIPLES_NAMED = 8

const { run, list, query } = defineProps<{ run: Run; list: ListIndex; query: string }>()
const opened = ref<number | null>(null)
const byMember = computed(() => triplesByMember(run.problem, run.triples))

const rows = computed<Row[]>(() => {
  const found = findNames(run.problem.lists, query)[list]
  return run.problem.lists[list].members
    .map((fields, member) => ({ ...fields, member, triples: byMember.value[list][member] }))
    .filter(({ member }) => found[member])
})

const longest = computed(() => Math.max(1, ...byMember.value[list].map(({ length }) => length)))
const hasSpare = ({ triples, capacity }: Row): boolean => triples.length < capacity && capacity < Infinity

function partnersOf({ triples }: Row): string {
  const pair = (triple: Triple): string =>
    otherLists(list)
      .map((other) => run.problem.lists[other].members[triple[other]].name)
      .join(', ')
  return triples.slice(0, TRIPLES_NAMED).map(pair).join(' · ') + (triples.length > TRIPLES_NAMED ? ' …' : '')
}

const columns = computed<TableColumn<Row>[]>(() => [
  { key: 'name', title: run.problem.lists[list].name, list, value: ({ name }) => name },
  {
    key: 'load',
    title: 'Used',
    width: longest.value > 1 ? '124px' : '72px',
    value: ({ triples }) => triples.length,
  },
  { key: 'with', title: 'With', width: 'minmax(0, 1.4fr)', value: partnersOf },
])
</script>

<template>
  <DataTable
    label="Members"
    :columns="columns"
    :rows="rows"
    :row-key="({ id }) => id"
    empty-text="Nobody in this list has that name."
  >
    <template #name="{ row }">
      <button class="link truncate" :title="row.name" @click="opened = row.member">{{ row.name }}</button>
    </template>
    <template #load="{ row }">
      <span class="figure numeric">
        {{ formatNumber(row.triples.length) }}
        <span v-if="row.capacity < Infinity" class="soft">of {{ formatNumber(row.capacity) }}</span>
      </span>
      <MeterBar
        v-if="longest > 1"
        :class="`list-${list}`"
        :share="row.triples.length / (row.capacity < Infinity ? row.capacity || 1 : longest)"
      />
    </template>
    <template #with="{ row }"
      ><span class="grow truncate" :title="partnersOf(row)">{{ partnersOf(row) }}</span>
      <button
        v-if="hasSpare(row)"
        class="link"
        :aria-label="`Why is ${row.name} not used more?`"
        @click="opened = row.member"
      >
        Why?
      </button>
    </template>
  </DataTable>
  <MemberDialog
    v-if="opened !== null"
    :run="run"
    :who="{ list, member: opened }"
    :triples="byMember[list][opened]"
    @close="opened = null"
  />
</template>

<style scoped>
.figure {
  min-width: 58px;
  white-space: nowrap;
}
</style>
