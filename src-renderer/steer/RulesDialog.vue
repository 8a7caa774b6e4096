<script setup lang="ts">
import { Ban, CircleAlert, Pin, X } from '@lucide/vue'
import { computed, ref } from 'vue'
import type { Rule } from '@core/explain/rule-edits'
import { InputError } from '@core/input-error'
import { findFaults } from '@core/problem/checker'
import { LIST_INDEXES, perList, tripleKey } from '@core/problem/model'
import type { Triple } from '@core/problem/model'
import { describeTriple } from '@core/problem/names'
import { tripleColumns } from '../result/triple-columns'
import AppDialog from '../shared/AppDialog.vue'
import DataTable from '../shared/DataTable.vue'
import ListDot from '../shared/ListDot.vue'
import NoticeBox from '../shared/NoticeBox.vue'
import type { TableColumn } from '../shared/table-column'
import { useEditor, useOpenProblem } from '../stores/editor'
import { useSteering } from './store'

interface Row {
  rule: Rule
  triple: Triple
  fault?: string
}

const UNCHOSEN = -1
const emit = defineEmits<{ close: [] }>()
const [editor, problem, steering] = [useEditor(), useOpenProblem(), useSteering()]
const chosen = ref(perList(() => UNCHOSEN))
const refusal = ref('')

const isChosen = computed(() =>
  LIST_INDEXES.every((list) => problem.value.lists[list].members[chosen.value[list]]),
)
const faults = computed(() => findFaults(problem.value, problem.value.pins))

const rows = computed<Row[]>(() => {
  const faultOf = new Map(
    faults.value.flatMap(({ triples, text }) => triples.map((pin) => [pin, text] as const)),
  )
  const pins = problem.value.pins.map((triple): Row => ({ rule: 'pins', triple, fault: faultOf.get(triple) }))
  pins.sort((first, second) => Number(!first.fault) - Number(!second.fault))
  return [...pins, ...problem.value.bans.map((triple): Row => ({ rule: 'bans', triple }))]
})

const columns = computed<TableColumn<Row>[]>(() => [
  { key: 'rule', title: 'Rule', width: '124px', value: ({ rule }) => rule },
  ...tripleColumns<Row>(problem.value.lists, ({ triple }) => triple),
  { key: 'remove', title: 'Remove', width: '44px' },
])

function add(rule: Rule): void {
  refusal.value = ''
  try {
    steering.setRule(problem.value, rule, [...chosen.value])
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    refusal.value = error.message
  }
}

function removeAll(): void {
  steering.free(problem.value, [...problem.value.pins, ...problem.value.bans])
  editor.offerUndo('Removed all pins and bans.')
}
</script>

<template>
  <AppDialog title="Pins and bans" :width="680" @close="emit('close')">
    <p class="soft small">A pinned triple is in every answer. A banned triple is in none.</p>
    <div class="row wrap adder" role="group" aria-label="Add a pin or a ban" @change="refusal = ''">
      <div v-for="list in LIST_INDEXES" :key="list" class="field grow">
        <label class="row" :for="`rule-member-${list}`">
          <ListDot :list="list" /><span class="truncate">{{ problem.lists[list].name }}</span>
        </label>
        <select :id="`rule-member-${list}`" v-model="chosen[list]" class="input">
          <option :value="UNCHOSEN" disabled>Choose…</option>
          <option v-for="({ id, name }, member) in problem.lists[list].members" :key="id" :value="member">
            {{ name }}
          </option>
        </select>
      </div>
      <div class="row">
        <button class="button" :disabled="!isChosen" @click="add('pins')"><Pin />Pin</button>
        <button class="button" :disabled="!isChosen" @click="add('bans')"><Ban />Ban</button>
      </div>
    </div>
    <NoticeBox v-if="refusal" tone="bad">{{ refusal }}</NoticeBox>
    <NoticeBox v-else-if="faults.length" tone="bad"
      >{{ faults[0].text }} Remove the pin, or change the rule.</NoticeBox
    >
    <DataTable
      class="rules"
      label="Pins and bans"
      :columns="columns"
      :rows="rows"
      :row-key="({ rule, triple }) => rule + tripleKey(triple)"
      empty-text="None yet. Add one above, or from a triple of the result."
    >
      <template #rule="{ row }">
        <span v-if="row.fault" class="badge bad" :title="row.fault"><CircleAlert />Broken pin</span>
        <span v-else-if="row.rule === 'pins'" class="badge good"><Pin />Pinned</span>
        <span v-else class="badge"><Ban />Banned</span>
      </template>
      <template #remove="{ row }">
        <button
          class="button quiet icon compact"
          title="Remove"
          :aria-label="`Remove ${describeTriple(problem, row.triple)}`"
          @click="steering.free(problem, [row.triple])"
        >
          <X />
        </button>
      </template>
    </DataTable>
    <template #actions>
      <button class="button danger" :disabled="!rows.length" @click="removeAll">Remove all</button>
      <button class="button primary" @click="emit('close')">Done</button>
    </template>
  </AppDialog>
</template>

<style scoped>
.adder {
  align-items: flex-end;
}
.adder .field {
  flex-basis: 110px;
}
.data-table.rules {
  height: 274px;
  flex: 0 1 auto;
}
</style>
