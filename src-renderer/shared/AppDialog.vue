<script setup lang="ts">
import { X } from '@lucide/vue'
import { DialogClose, DialogContent, DialogOverlay, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui'

// Open for as long as it is rendered: show it with v-if.
const { width = 480 } = defineProps<{ title: string; width?: number }>()
const emit = defineEmits<{ close: [] }>()
</script>

<template>
  <DialogRoot open @update:open="emit('close')">
    <DialogPortal>
      <DialogOverlay class="dialog-overlay" />
      <DialogContent
        class="dialog"
        :style="{ width: `${width}px` }"
        :aria-describedby="undefined"
        @interact-outside.prevent
      >
        <DialogTitle class="dialog-title">{{ title }}</DialogTitle>
        <div class="dialog-body stack"><slot /></div>
        <div v-if="$slots.actions" class="dialog-actions row wrap"><slot name="actions" /></div>
        <DialogClose class="button quiet icon dialog-close" aria-label="Close"><X /></DialogClose>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style>
.dialog-overlay {
  position: fixed;
  z-index: 20;
  background: rgb(10 12 18 / 50%);
  inset: 0;
}
.dialog {
  position: fixed;
  z-index: 20;
  display: flex;
  max-width: calc(100vw - var(--space-5));
  height: fit-content;
  max-height: calc(100vh - var(--space-5));
  flex-direction: column;
  margin: auto;
  border-radius: var(--radius-lg);
  background: var(--surface);
  box-shadow: var(--shadow);
  inset: 0;
  outline: none;
}
.dialog-title {
  padding: var(--space-4) 56px var(--space-2) var(--space-5);
  font-size: var(--text-lg);
  overflow-wrap: anywhere;
}
.dialog-body {
  min-height: 0;
  padding: var(--space-2) var(--space-5) var(--space-5);
  overflow: auto;
}
.dialog-actions {
  justify-content: flex-end;
  padding: var(--space-3) var(--space-5);
  border-top: 1px solid var(--line);
}
.dialog-close {
  position: absolute;
  top: 10px;
  right: var(--space-3);
}
</style>
