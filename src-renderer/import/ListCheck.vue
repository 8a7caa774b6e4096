<script setup lang="ts">
import { computed, ref } from 'vue'
import type { ListIndex } from '@core/problem/model'
import type { ListPreview } from '@core/sheets/jobs/preview/preview'
import { formatNumber } from '@core/text/wording'
import ListDot from '../shared/ListDot.vue'
import ChoiceField from './ChoiceField.vue'

// One list of the problem to be, with what was understood of a member of her choice.
const { list, index } = defineProps<{ list: ListPreview; index: ListIndex }>()
const chosen = ref('')
const member = computed(() => list.members.find(({ name }) => name === chosen.value) ?? list.members[0])
</script>

<template>
  <li class="check-card" :class="`list-${index}`">
    <div class="row">
      <ListDot :list="index" /><strong class="truncate">{{ list.name }}</strong>
      <span class="numeric grow">{{ formatNumber(list.length) }}</span>
      <ChoiceField
        v-if="member"
        class="member"
        hides-label
        :label="`Check one of ${list.name}`"
        :options="list.members.map(({ name }) => [name, name])"
        :value="member.name"
        @choose="(name) => (chosen = name)"
      />
    </div>
    <p v-if="member" class="small sentences" aria-live="polite">{{ member.sentences.join(' ') }}</p>
    <p v-else class="hint">No members yet</p>
  </li>
</template>

<style scoped>
.check-card {
  --control-height: 26px;

  display: grid;
  gap: var(--space-1);
  grid-template-columns: minmax(0, 1fr);
  padding: var(--space-2) var(--space-3);
  border-radius: var(--radius);
  background: var(--list-soft);
}
.member {
  width: 55%;
  font-size: var(--text-sm);
}
.sentences {
  overflow-wrap: anywhere;
}
</style>
