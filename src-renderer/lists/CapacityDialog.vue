<script setup lang="ts">
import { ref } from 'vue'
import { singularOf } from '@core/text/wording'
import AppDialog from '../shared/AppDialog.vue'
import NumberField from '../shared/NumberField.vue'

defineProps<{ listName: string }>()
const emit = defineEmits<{ choose: [capacity: number]; close: [] }>()
const times = ref(2)
const unlimited = ref(false)

function submit(): void {
  emit('choose', unlimited.value ? Infinity : times.value)
  emit('close')
}
</script>

<template>
  <AppDialog
    :title="`How often can each ${singularOf(listName)} be used?`"
    :width="420"
    @close="emit('close')"
  >
    <form id="capacity" class="stack" @submit.prevent="submit">
      <NumberField
        v-if="!unlimited"
        v-model="times"
        label="Up to this many times"
        :limits="{ min: 0, max: 1_000_000, whole: true }"
      />
      <label class="check"><input v-model="unlimited" type="checkbox" />Any number of times</label>
    </form>
    <template #actions>
      <button class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" form="capacity">Set for all</button>
    </template>
  </AppDialog>
</template>
