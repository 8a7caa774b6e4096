<script setup lang="ts">
import { computed } from 'vue'
import { LIST_INDEXES, loadsOf } from '@core/problem/model'
import { joinNames } from '@core/text/wording'
import type { Run } from '@main/store/runs'
import ListDot from '../shared/ListDot.vue'

const { run } = defineProps<{ run: Run }>()

const groups = computed(() => {
  const { lists, focus } = run.problem
  const loads = loadsOf(run.problem, run.triples)
  return [...LIST_INDEXES]
    .sort((first, second) => Number(second === focus) - Number(first === focus))
    .map((list) => ({
      list,
      names: lists[list].members
        .filter(({ capacity }, at) => capacity && !loads[list][at])
        .map(({ name }) => name),
    }))
})
</script>

<template>
  <section class="card stack left-out" aria-label="Left out" tabindex="0">
    <h3>Left out</h3>
    <div v-for="{ list, names } in groups" :key="list">
      <h4 class="row"><ListDot :list="list" />{{ run.problem.lists[list].name }}</h4>
      <p class="small soft">{{ joinNames(names) || 'None' }}</p>
    </div>
  </section>
</template>

<style scoped>
.left-out {
  padding: var(--space-3) var(--space-4);
  overflow: auto;
}
</style>
