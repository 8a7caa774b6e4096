<script setup lang="ts">
import { reactive } from 'vue'
import { MAX_MEMBERS } from '@core/problem/model'
import { SETTING_LIMITS } from '@core/solver/settings'
import { call } from '../api'
import AppDialog from '../shared/AppDialog.vue'
import NumberField from '../shared/NumberField.vue'
import { useLibrary } from '../stores/library'

const emit = defineEmits<{ close: [] }>()
const library = useLibrary()
const recipe = reactive({ size: 50, density: 0.07, seed: 1 })

function make(): Promise<void> {
  emit('close')
  return library.openNew(call('problems.random', { ...recipe }), 'fits')
}
</script>

<template>
  <AppDialog title="Random problem" :width="400" @close="emit('close')">
    <form id="random-problem" class="stack" @submit.prevent="make">
      <NumberField
        v-model="recipe.size"
        label="Size"
        hint="Members in each list."
        :limits="{ min: 1, max: MAX_MEMBERS, whole: true }"
      />
      <NumberField
        v-model="recipe.density"
        label="Density"
        hint="The chance that a pair fits, from 0 to 1."
        :limits="{ min: 0, max: 1 }"
      />
      <NumberField
        v-model="recipe.seed"
        label="Seed"
        hint="The same seed gives the same problem."
        :limits="SETTING_LIMITS.seed"
      />
    </form>
    <template #actions>
      <button class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" form="random-problem">Make problem</button>
    </template>
  </AppDialog>
</template>
