<script setup lang="ts">
import { ArrowRight } from '@lucide/vue'
import { computed, ref } from 'vue'
import { LIST_INDEXES } from '@core/problem/model'
import { nextCapacity } from '@core/problem/templates'
import { useEditor, useOpenProblem } from '../stores/editor'
import { useView } from '../stores/view'
import ListColumn from './ListColumn.vue'

const [editor, problem, view] = [useEditor(), useOpenProblem(), useView()]

const usesCapacities = computed(() =>
  problem.value.lists.some(
    (list) => nextCapacity(list) !== 1 || list.members.some(({ capacity }) => capacity !== 1),
  ),
)
const wantsCapacities = ref(usesCapacities.value)

const focus = computed({
  get: () => problem.value.focus,
  set: (list) => editor.apply('choose the list to cover', [{ kind: 'set-focus', focus: list }]),
})
</script>

<template>
  <div class="screen">
    <div class="row wrap options">
      <label class="row small">
        The list to cover
        <select
          v-model="focus"
          class="input"
          title="The result counts this list first. It does not change the answer."
        >
          <option :value="null">All three</option>
          <option v-for="list in LIST_INDEXES" :key="list" :value="list">
            {{ problem.lists[list].name }}
          </option>
        </select>
      </label>
      <label v-if="!usesCapacities" class="check">
        <input v-model="wantsCapacities" type="checkbox" />Some can be used more than once
      </label>
      <button class="button next" @click="view.tab = 'fits'">Next: who fits<ArrowRight /></button>
    </div>
    <div class="columns">
      <ListColumn
        v-for="list in LIST_INDEXES"
        :key="list"
        :list="list"
        :show-capacities="usesCapacities || wantsCapacities"
      />
    </div>
  </div>
</template>

<style scoped>
.options {
  gap: var(--space-2) var(--space-5);
}
select {
  max-width: 180px;
}
.next {
  margin-left: auto;
}
.columns {
  display: grid;
  flex: 1;
  gap: var(--space-3);
  grid-auto-rows: minmax(280px, 1fr);
  grid-template-columns: repeat(auto-fit, minmax(210px, 1fr));
}
</style>
