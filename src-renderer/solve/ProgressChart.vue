<script setup lang="ts">
import { computed } from 'vue'
import type { ProgressPoint } from '@core/solver/types'
import LineChart from '../shared/LineChart.vue'
import type { ChartLine } from '../shared/LineChart.vue'

const { curve } = defineProps<{ curve: ProgressPoint[] }>()
const byCycle = computed(() => curve.some(({ cycle }) => cycle !== undefined))

const lines = computed<ChartLine[]>(() => {
  const points = byCycle.value ? curve.filter(({ cycle }) => cycle !== undefined) : curve
  const trace = (field: 'size' | 'bound' | 'cycleBest'): ChartLine['points'] =>
    points.map((point) => [point.cycle ?? point.seconds, point[field] ?? 0])
  return [
    { label: 'Triples in the best answer', colour: '--accent', points: trace('size') },
    ...(byCycle.value
      ? [{ label: 'Best of the cycle', colour: '--warn', dash: [2, 2], points: trace('cycleBest') }]
      : []),
    { label: 'Upper limit', colour: '--ink-soft', dash: [6, 4], points: trace('bound') },
  ]
})

/** The first rough answers are cut off, or the last few triples and the bound would be too small to see. */
const floor = computed(() => {
  const last = curve.at(-1)
  return last && !byCycle.value ? last.size - Math.max(20, 2 * (last.bound - last.size)) : 0
})

const description = computed(() => {
  const [first, last] = [curve[0], curve.at(-1)]
  return last
    ? `The answer went from ${first.size} to ${last.size} triples, and the upper limit to ${last.bound}.`
    : 'No progress yet.'
})
</script>

<template>
  <LineChart
    :lines="lines"
    :floor="floor"
    :x-label="byCycle ? 'Cycle' : 'Seconds'"
    :description="description"
  />
</template>
