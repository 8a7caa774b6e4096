<script setup lang="ts">
import { Play, SlidersHorizontal, Square } from '@lucide/vue'
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui'
import { computed } from 'vue'
import { onCommand } from '../shared/commands'
import { METHOD_NAMES } from '../shared/format'
import { useEditor } from '../stores/editor'
import { useRuns } from '../stores/runs'
import SolveSettings from './SolveSettings.vue'

const [editor, runs] = [useEditor(), useRuns()]
const solvingThis = computed(() => runs.active?.problemId === editor.id)
// A method other than the usual one is named, so that it cannot stay on unnoticed.
const label = computed(() =>
  runs.settings.method === 'best' ? 'Solve' : `Solve (${METHOD_NAMES[runs.settings.method]})`,
)

onCommand('solve', () => {
  // Leaving a field commits what was typed in it.
  const field = document.activeElement
  if (field instanceof HTMLElement) field.dispatchEvent(new FocusEvent('blur'))
  return solvingThis.value || runs.solve()
})
</script>

<template>
  <div class="row">
    <PopoverRoot>
      <PopoverTrigger class="button" aria-label="Advanced"
        ><SlidersHorizontal /><span class="word">Advanced</span></PopoverTrigger
      >
      <PopoverPortal>
        <PopoverContent class="floating" align="end" :side-offset="6" :collision-padding="8">
          <SolveSettings />
        </PopoverContent>
      </PopoverPortal>
    </PopoverRoot>
    <button class="button primary solve" @click="solvingThis ? runs.stop() : runs.solve()">
      <component :is="solvingThis ? Square : Play" fill="currentColor" />{{ solvingThis ? 'Stop' : label }}
    </button>
  </div>
</template>

<style scoped>
.solve {
  min-width: 92px;
}
.solve svg {
  width: 13px;
}
@media (max-width: 700px) {
  .word {
    display: none;
  }
}
</style>
