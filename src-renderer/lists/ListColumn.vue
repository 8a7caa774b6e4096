<script setup lang="ts">
import { ArrowDownAZ, Hash, Trash2 } from '@lucide/vue'
import { computed, nextTick, ref, useTemplateRef } from 'vue'
import type { ListIndex } from '@core/problem/model'
import { range } from '@core/range'
import { formatNumber, inSentence } from '@core/text/wording'
import AppMenu from '../shared/AppMenu.vue'
import InlineText from '../shared/InlineText.vue'
import ListDot from '../shared/ListDot.vue'
import type { MenuItem } from '../shared/menu-item'
import { useEditor, useOpenProblem } from '../stores/editor'
import AddMembers from './AddMembers.vue'
import CapacityDialog from './CapacityDialog.vue'
import MemberRows from './MemberRows.vue'
import { useListActions } from './use-list-actions'

const props = defineProps<{ list: ListIndex; showCapacities: boolean }>()
const [editor, problem, actions] = [useEditor(), useOpenProblem(), useListActions(props.list)]
const rows = useTemplateRef('rows')
const askingForCapacity = ref(false)

const current = computed(() => problem.value.lists[props.list])
const everyone = (): number[] => range(current.value.members.length)
const hasLoads = computed(() =>
  current.value.members.some(({ capacity }) => capacity > 1 && capacity < Infinity),
)

const evenLoadFirst = computed({
  get: () => current.value.evenLoadFirst,
  set: (first) =>
    editor.apply('change the even load setting', [
      { kind: 'update-list', list: props.list, evenLoadFirst: first },
    ]),
})

const items = computed<MenuItem[]>(() =>
  [
    { label: 'Set one limit for all…', icon: Hash, run: () => (askingForCapacity.value = true) },
    { label: 'Sort by name', icon: ArrowDownAZ, run: actions.sort },
    {
      label: 'Delete all',
      icon: Trash2,
      danger: true,
      startsGroup: true,
      run: () => actions.remove(everyone()),
    },
  ].map((item) => ({ ...item, disabled: !current.value.members.length })),
)

async function showLast(): Promise<void> {
  await nextTick()
  rows.value?.scrollTo(current.value.members.length - 1)
}
</script>

<template>
  <section class="card column" :class="`list-${list}`" :aria-label="current.name">
    <div class="row head">
      <ListDot :list="list" />
      <InlineText
        class="grow title"
        :label="`Name of list ${list + 1}`"
        :value="current.name"
        @commit="(name) => editor.apply('rename a list', [{ kind: 'update-list', list, name }])"
      />
      <span class="soft small numeric">{{ formatNumber(current.members.length) }}</span>
      <AppMenu :label="`Menu of ${current.name}`" :items="items" />
    </div>
    <AddMembers :list="list" @added="showLast" />
    <MemberRows v-if="current.members.length" ref="rows" :list="list" :show-capacities="showCapacities" />
    <p v-else class="soft small none">
      No {{ inSentence(current.name) }} yet. Type a name above and press Enter, or paste a column from a
      spreadsheet.
    </p>
    <label
      v-if="hasLoads || evenLoadFirst"
      class="check even"
      title="The work is always spread as evenly as the best score allows. Tick this to give up some score for an even load."
    >
      <input v-model="evenLoadFirst" type="checkbox" />Put an even load before score
    </label>
    <CapacityDialog
      v-if="askingForCapacity"
      :list-name="current.name"
      @choose="(capacity) => actions.setCapacity(everyone(), capacity)"
      @close="askingForCapacity = false"
    />
  </section>
</template>

<style scoped>
.column {
  display: flex;
  flex-direction: column;
  overflow: hidden;
}
.head {
  gap: var(--space-1);
  padding: var(--space-1) var(--space-1) var(--space-1) var(--space-3);
  border-bottom: 1px solid var(--line);
  background: var(--list-soft);
}
.head > .title.input {
  color: var(--list);
  font-size: var(--text-lg);
  font-weight: 620;
}
.none {
  padding: var(--space-2) var(--space-3);
}
.even {
  padding: var(--space-2) var(--space-3);
  border-top: 1px solid var(--line);
}
</style>
