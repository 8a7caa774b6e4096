<script setup lang="ts">
import { Ellipsis } from '@lucide/vue'
import { DropdownMenuContent, DropdownMenuItem, DropdownMenuPortal, DropdownMenuRoot } from 'reka-ui'
import { DropdownMenuSeparator, DropdownMenuTrigger } from 'reka-ui'
import type { MenuItem } from './menu-item'

// The slot is the button that opens the menu. Without one, it is a "…" button named by `label`.
defineProps<{ items: MenuItem[]; label?: string }>()
const open = defineModel<boolean>('open', { default: false })

let chosen: MenuItem | undefined

// An item runs once focus is back on the button, so that what it opens can take the focus and return it.
function runChosen(): void {
  const item = chosen
  chosen = undefined
  setTimeout(() => setTimeout(async () => item?.run()))
}
</script>

<template>
  <DropdownMenuRoot v-model:open="open" :modal="false">
    <DropdownMenuTrigger as-child>
      <slot>
        <button class="button quiet icon" :aria-label="label" :title="label"><Ellipsis /></button>
      </slot>
    </DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent
        class="floating menu"
        align="end"
        :side-offset="4"
        :collision-padding="8"
        @close-auto-focus="runChosen"
      >
        <template v-for="item in items" :key="item.label">
          <DropdownMenuSeparator v-if="item.startsGroup" class="menu-line" />
          <DropdownMenuItem
            class="menu-item row"
            :class="{ danger: item.danger }"
            :disabled="item.disabled"
            @select="chosen = item"
          >
            <component :is="item.icon" v-if="item.icon" />{{ item.label }}
          </DropdownMenuItem>
        </template>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<style>
.menu {
  min-width: 200px;
  padding: var(--space-1);
}
.menu-item {
  min-height: var(--control-height);
  padding: 0 var(--space-3) 0 var(--space-2);
  border-radius: var(--radius);
  font-size: var(--text-sm);
  outline: none;
  cursor: pointer;
}
.menu-item.danger {
  color: var(--bad);
}
.menu-item[data-highlighted] {
  background: var(--accent-soft);
}
.menu-item:focus-visible {
  box-shadow: inset 0 0 0 1px var(--accent);
}
.menu-item[data-disabled] {
  opacity: 0.45;
  cursor: default;
}
.menu-line {
  height: 1px;
  margin: var(--space-1) 0;
  background: var(--line);
}
</style>
