<script setup lang="ts">
import { onBeforeUnmount, ref, useTemplateRef, watch } from 'vue'
import { useEventListener } from '@vueuse/core'
import { MAX_NAME_LENGTH } from '@core/problem/model'
import { cleanName } from '@core/problem/names'

// Text edited where it stands. Enter or leaving commits it, and Escape takes it back. What was typed gives
// way to `value` again afterwards, so a refused change does not stay on screen.
const { value } = defineProps<{ value: string; label: string }>()
const emit = defineEmits<{ commit: [text: string] }>()
const input = useTemplateRef('input')
const draft = ref<string | null>(null)

function commit(): void {
  const text = draft.value === null ? value : cleanName(draft.value)
  draft.value = null
  if (text !== value) emit('commit', text)
}

watch(
  () => value,
  () => (draft.value = null),
)
onBeforeUnmount(commit)
useEventListener(window, 'beforeunload', commit)
defineExpose({ select: (): void => input.value?.select() })
</script>

<template>
  <input
    ref="input"
    class="input bare"
    :value="draft ?? value"
    :aria-label="label"
    :title="value.length > 20 ? value : undefined"
    :maxlength="MAX_NAME_LENGTH"
    :data-settled="draft === null || undefined"
    @input="draft = ($event.target as HTMLInputElement).value"
    @blur="commit"
    @keydown.enter="$event.isComposing || commit()"
    @keydown.esc="draft = null"
  />
</template>
