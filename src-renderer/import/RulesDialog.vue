<script setup lang="ts">
import { reactive, ref } from 'vue'
import type { Edit } from '@core/problem/edit'
import { LIST_INDEXES, MAX_NAME_LENGTH, TABLE_KEYS, perList, perTable } from '@core/problem/model'
import type { ListIndex } from '@core/problem/model'
import { cleanName } from '@core/problem/names'
import { onceSentence } from '@core/problem/once-sentence'
import { singularOf } from '@core/text/wording'
import AppDialog from '../shared/AppDialog.vue'
import ListDot from '../shared/ListDot.vue'
import { useEditor, useOpenProblem } from '../stores/editor'

type Use = 'once' | 'several' | 'unlimited' | 'own'

const emit = defineEmits<{ close: [] }>()
const editor = useEditor()
const problem = useOpenProblem().value
const MOST_TIMES = 1_000_000

const lists = reactive(
  perList((list) => {
    const { name, members } = problem.lists[list]
    const [capacity = 1, ...others] = new Set(members.map((member) => member.capacity))
    const use: Use = others.length
      ? 'own'
      : capacity === 1
        ? 'once'
        : capacity === Infinity
          ? 'unlimited'
          : 'several'
    return { name, use, times: use === 'several' ? capacity : 2, hasOwn: use === 'own' }
  }),
)
const once = reactive(perTable((table) => problem.tables[table].once))
const focus = ref(problem.focus)

const nameOf = (list: ListIndex): string => cleanName(lists[list].name) || problem.lists[list].name

function listEdits(list: ListIndex): Edit[] {
  const { name, members } = problem.lists[list]
  const capacity = { once: 1, several: lists[list].times, unlimited: Infinity, own: null }[lists[list].use]
  const changes = members.flatMap((member, position) =>
    capacity === null || member.capacity === capacity ? [] : { position, capacity },
  )
  const edits: Edit[] = changes.length ? [{ kind: 'update-members', list, changes }] : []
  return nameOf(list) === name ? edits : [...edits, { kind: 'update-list', list, name: nameOf(list) }]
}

function submit(): void {
  const tables = TABLE_KEYS.filter((table) => once[table] !== problem.tables[table].once)
  const edits = [
    ...LIST_INDEXES.flatMap(listEdits),
    ...tables.map((table): Edit => ({ kind: 'update-table', table, once: once[table] })),
  ]
  if (focus.value !== problem.focus) edits.push({ kind: 'set-focus', focus: focus.value })
  editor.apply('set the rules', edits)
  emit('close')
}
</script>

<template>
  <AppDialog title="Your sheets are in. Now the rules." :width="600" @close="emit('close')">
    <form id="import-rules" class="stack" @submit.prevent="submit">
      <fieldset>
        <legend>How often can each member be used?</legend>
        <div v-for="list in LIST_INDEXES" :key="list" class="row wrap">
          <ListDot :list="list" />
          <input
            v-model="lists[list].name"
            class="input name"
            :maxlength="MAX_NAME_LENGTH"
            :aria-label="`Name of list ${list + 1}`"
          />
          <select
            v-model="lists[list].use"
            class="input use"
            :aria-label="`How often each ${singularOf(nameOf(list))} can be used`"
          >
            <option v-if="lists[list].hasOwn" value="own">As the sheet says</option>
            <option value="once">Once each</option>
            <option value="several">Up to…</option>
            <option value="unlimited">Any number of times</option>
          </select>
          <label v-if="lists[list].use === 'several'" class="row small">
            <input
              v-model.number="lists[list].times"
              class="input numeric times"
              type="number"
              required
              min="0"
              :max="MOST_TIMES"
              :aria-label="`Times each, for ${nameOf(list)}`"
            />
            times each
          </label>
        </div>
      </fieldset>
      <fieldset>
        <legend>What must not be doubled up?</legend>
        <label v-for="table in TABLE_KEYS" :key="table" class="check">
          <input v-model="once[table]" type="checkbox" />{{ onceSentence(perList(nameOf), table) }}
        </label>
      </fieldset>
      <fieldset>
        <legend>Which list do you want covered?</legend>
        <div class="row wrap covered">
          <label v-for="list in [...LIST_INDEXES, null]" :key="list ?? 'all'" class="check">
            <input v-model="focus" type="radio" name="focus" :value="list" />{{
              list === null ? 'All three' : nameOf(list)
            }}
          </label>
        </div>
        <p class="hint">The result counts this list first, and says who in it is left out.</p>
      </fieldset>
    </form>
    <template #actions>
      <p class="hint grow">You can change these later, under Lists and Who fits.</p>
      <button class="button" @click="emit('close')">Not now</button>
      <button class="button primary" form="import-rules">Set the rules</button>
    </template>
  </AppDialog>
</template>

<style scoped>
form {
  gap: var(--space-5);
}
fieldset {
  display: flex;
  min-width: 0;
  flex-direction: column;
  gap: var(--space-2);
  padding: 0;
  border: 0;
  margin: 0;
  overflow-wrap: anywhere;
}
legend {
  padding: 0 0 var(--space-2);
  font-weight: 620;
}
.name,
.use {
  width: 175px;
}
.times {
  width: 72px;
}
.covered {
  gap: var(--space-2) var(--space-4);
}
</style>
