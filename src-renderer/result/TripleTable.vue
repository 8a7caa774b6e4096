<script setup lang="ts">
import { computed, ref } from 'vue'
import { LIST_INDEXES, TABLE_KEYS, hasScores, tripleKey, tripleScore } from '@core/problem/model'
import type { Triple } from '@core/problem/model'
import type { Run } from '@main/store/runs'
import DataTable from '../shared/DataTable.vue'
import { searchForm } from '../shared/search'
import SearchBox from '../shared/SearchBox.vue'
import type { TableColumn } from '../shared/table-column'

const { run } = defineProps<{ run: Run }>()
const query = ref('')

const columns = computed<TableColumn<Triple>[]>(() => {
  const { problem } = run
  const names = LIST_INDEXES.map((list) => ({
    key: `list-${list}`,
    title: problem.lists[list].name,
    list,
    value: (triple: Triple) => problem.lists[list].members[triple[list]].name,
  }))
  if (!TABLE_KEYS.some((table) => hasScores(problem.tables[table]))) return names
  const value = (triple: Triple): number => tripleScore(problem, triple)
  return [...names, { key: 'score', title: 'Score', numeric: true, width: '76px', value }]
})

const rows = computed(() => {
  const wanted = searchForm(query.value)
  if (!wanted) return run.triples
  const found = run.problem.lists.map(({ members }) =>
    members.map(({ name }) => searchForm(name).includes(wanted)),
  )
  return run.triples.filter((triple) => LIST_INDEXES.some((list) => found[list][triple[list]]))
})
</script>

<template>
  <div class="stack triples">
    <SearchBox v-model="query" label="Search the triples" />
    <DataTable
      label="Triples"
      :columns="columns"
      :rows="rows"
      :row-key="tripleKey"
      :empty-text="
        query ? 'No triple has that name in it.' : 'A triple needs a tick in all three tables under Who fits.'
      "
    />
  </div>
</template>

<style scoped>
.triples {
  min-height: 0;
  flex: 1;
}
</style>
