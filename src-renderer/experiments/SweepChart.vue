<script setup lang="ts">
import { useElementSize } from '@vueuse/core'
import { h, useTemplateRef } from 'vue'
import type { VNode } from 'vue'
import { drawChart } from '@core/experiments/chart/draw-chart'
import type { Palette } from '@core/experiments/chart/looks'
import type { Shape } from '@core/experiments/chart/shapes'
import type { SweepTable } from '@core/experiments/tables'

const palette: Palette = {
  paper: 'var(--surface)',
  ink: 'var(--ink)',
  softInk: 'var(--ink-soft)',
  grid: 'var(--line)',
  best: 'var(--accent)',
  exact: 'var(--list-0)',
  ants: 'var(--list-1)',
  greedy: 'var(--list-2)',
}

const { table } = defineProps<{ table: SweepTable }>()
const { width, height } = useElementSize(useTemplateRef('holder'))

function toNode({ tag, attributes, content }: Shape): VNode {
  return h(tag, attributes, typeof content === 'string' ? content : content?.map(toNode))
}

const Drawing = (): VNode => toNode(drawChart(table, { width: width.value, height: height.value, palette }))
</script>

<template>
  <div ref="holder" class="chart" role="img" :aria-label="`Chart of ${table.title}. Its figures follow.`">
    <Drawing v-if="width" />
  </div>
</template>

<style scoped>
.chart {
  position: relative;
  min-height: 240px;
  max-height: 520px;
  flex: 1;
}
.chart :deep(svg) {
  position: absolute;
}
@media (max-width: 940px) {
  .chart {
    min-height: 300px;
  }
}
</style>
