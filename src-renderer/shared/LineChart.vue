<script setup lang="ts">
import 'uplot/dist/uPlot.min.css'
import { useElementSize, usePreferredDark } from '@vueuse/core'
import uPlot from 'uplot'
import { onBeforeUnmount, useTemplateRef, watch } from 'vue'

export interface ChartLine {
  label: string
  /** The name of a colour token, such as `--accent`. */
  colour: string
  /** Lines differ by their dashes as well as their colour. */
  dash?: number[]
  /** With x rising. The line holds its value until the next point. */
  points: [x: number, y: number][]
}

const {
  lines,
  xLabel,
  floor = 0,
} = defineProps<{
  lines: ChartLine[]
  xLabel: string
  description: string
  /** Values below this are cut off. */
  floor?: number
}>()
const holder = useTemplateRef('holder')
const { width, height } = useElementSize(holder)
const isDark = usePreferredDark()
let plot: uPlot | undefined

function data(): uPlot.AlignedData {
  return uPlot.join(lines.map(({ points }) => [points.map(([x]) => x), points.map(([, y]) => y)]))
}

function padded(min: number, max: number): uPlot.Range.MinMax {
  const margin = 1 + (max - min) / 20
  return [Math.max(0, min - margin), max + margin]
}

function draw(): void {
  plot?.destroy()
  plot = undefined
  if (!holder.value || !width.value) return
  const style = getComputedStyle(holder.value)
  const colour = (token: string): string => style.getPropertyValue(token)
  const font = `12px ${style.fontFamily}`
  const axis = {
    font,
    stroke: colour('--ink-soft'),
    grid: { stroke: colour('--line'), width: 1 },
    ticks: { show: false },
  }
  const wholeSteps = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7].flatMap((power) => [power, 2 * power, 5 * power])
  const series = lines.map((line) => ({
    stroke: colour(line.colour),
    width: 2,
    dash: line.dash?.map((length) => length * devicePixelRatio),
    spanGaps: true,
    paths: uPlot.paths.stepped?.({ align: 1 }),
    points: { show: line.points.length === 1 },
  }))
  const options: uPlot.Options = {
    width: width.value,
    height: height.value,
    legend: { show: false },
    cursor: { show: false },
    scales: {
      x: { time: false, range: (_, __, max) => [0, max || 1] },
      y: { range: (_, min, max) => padded(Math.max(min, floor), max) },
    },
    axes: [
      { ...axis, size: 28, label: xLabel, labelFont: font, labelSize: 18 },
      { ...axis, incrs: wholeSteps },
    ],
    series: [{}, ...series],
  }
  plot = new uPlot(options, data(), holder.value)
}

const look = (): string => lines.map(({ label, points }) => `${label} ${points.length === 1}`).join() + xLabel
watch([width, height, isDark, look], draw, { flush: 'post' })
watch(
  () => lines,
  () => plot?.setData(data()),
  { flush: 'post' },
)
onBeforeUnmount(() => plot?.destroy())
</script>

<template>
  <figure class="chart">
    <figcaption class="row wrap small">
      <span v-for="line in lines" :key="line.label" class="row key">
        <svg width="24" height="4" aria-hidden="true">
          <line
            x2="24"
            y1="2"
            y2="2"
            stroke-width="2"
            :stroke="`var(${line.colour})`"
            :stroke-dasharray="line.dash?.join(' ')"
          />
        </svg>
        {{ line.label }}
      </span>
    </figcaption>
    <div ref="holder" class="holder" role="img" :aria-label="description" />
  </figure>
</template>

<style scoped>
.chart {
  display: flex;
  min-height: 220px;
  flex: 1;
  flex-direction: column;
}
.key {
  margin-right: var(--space-2);
}
.holder {
  position: relative;
  flex: 1;
  overflow: hidden;
}
.holder :deep(.uplot) {
  position: absolute;
}
</style>
