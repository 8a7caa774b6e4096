import type { Component } from 'vue'

export interface MenuItem {
  label: string
  icon?: Component
  run: () => unknown
  disabled?: boolean
  danger?: boolean
  /** Draws a line above the item. */
  startsGroup?: boolean
}
