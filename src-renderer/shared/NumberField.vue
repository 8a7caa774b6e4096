<script setup lang="ts">
import { ref, useId } from 'vue'
import { readNumber } from '@core/sheets/cell-meaning'
import { formatNumber } from '@core/text/wording'

const { limits } = defineProps<{
  label: string
  limits: { min: number; max: number; whole?: boolean }
  hint?: string
}>()
// Holds the last valid number. Inside a form, an invalid one also blocks submitting.
const value = defineModel<number>({ required: true })
const draft = ref<string | null>(null)
const fault = ref('')
const noteId = useId()

function read(event: Event): void {
  const input = event.target as HTMLInputElement
  const number = readNumber((draft.value = input.value)) ?? NaN
  const { min, max, whole } = limits
  const valid = number >= min && number <= max && (!whole || Number.isInteger(number))
  fault.value = valid ? '' : `Enter a ${whole ? 'whole ' : ''}number from ${min} to ${formatNumber(max)}.`
  input.setCustomValidity(fault.value)
  if (valid) value.value = number
}
</script>

<template>
  <div class="field">
    <label :for="`${noteId}-input`">{{ label }}</label>
    <input
      :id="`${noteId}-input`"
      class="input numeric"
      inputmode="decimal"
      :value="draft ?? value"
      :aria-invalid="Boolean(fault)"
      :aria-describedby="noteId"
      @input="read"
      @blur="fault || (draft = null)"
    />
    <span v-show="fault || hint" :id="noteId" class="hint" :class="{ fault }">{{ fault || hint }}</span>
  </div>
</template>

<style scoped>
.fault {
  color: var(--bad);
}
</style>
