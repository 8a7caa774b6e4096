<script setup lang="ts" generic="Item">
import { useVirtualizer } from '@tanstack/vue-virtual'
import { computed, useTemplateRef } from 'vue'

// Renders only the rows in sight. The slot's root is a row: it must take `style`, and have a key.
const { items, rowHeight } = defineProps<{ items: readonly Item[]; rowHeight: number }>()
defineSlots<{ default(row: { item: Item; index: number; style: Record<string, string> }): unknown }>()
const scroller = useTemplateRef('scroller')

const virtualizer = useVirtualizer(
  computed(() => ({
    count: items.length,
    getScrollElement: () => scroller.value,
    estimateSize: () => rowHeight,
    overscan: 8,
  })),
)

const rows = computed(() =>
  virtualizer.value.getVirtualItems().map(({ index, start }) => ({
    item: items[index],
    index,
    style: { position: 'absolute', inset: `${start}px 0 auto`, height: `${rowHeight}px` },
  })),
)

defineExpose({ scrollTo: (index: number): void => virtualizer.value.scrollToIndex(index) })
</script>

<template>
  <div ref="scroller" class="virtual-list">
    <div class="content" :style="{ height: `${items.length * rowHeight}px` }">
      <slot v-for="row in rows" v-bind="row" />
    </div>
  </div>
</template>

<style scoped>
.virtual-list {
  min-height: 0;
  flex: 1;
  overflow: hidden auto;
  outline-offset: -2px;
}
.content {
  position: relative;
}
</style>
