<script setup lang="ts">
import { computed, useId, useTemplateRef, watchPostEffect } from 'vue'
import type { SheetPreview } from '@core/sheets/jobs/preview/preview'
import { cellsAtFault } from '@core/sheets/import/cells-at-fault'
import type { Role } from '@core/sheets/import/types'
import { columnName } from '@core/sheets/read/sheet'
import { areaOf, clampSpot, selectionAfterKey } from '../shared/selection'
import type { Selection, Spot } from '../shared/selection'
import ChoiceField from './ChoiceField.vue'
import ColourSwatch from './ColourSwatch.vue'
import { ROLE_NAMES, SHAPE_ROLES } from './wording'

const { sheet } = defineProps<{ sheet: SheetPreview; offersRoles: boolean }>()
/** Only while the cells are being edited. It counts the rows and columns that are shown. */
const selection = defineModel<Selection | null>({ required: true })
const emit = defineEmits<{ role: [column: number, role: Role]; edit: [spot?: Spot]; leave: []; close: [] }>()
const activeId = useId()
const PAGE_ROWS = 10
const frame = useTemplateRef('frame')

const listOfColumn = computed(
  () => new Map(sheet.sides.flatMap(({ columns, list }) => columns.map((column) => [column, list]))),
)

const extent = computed(() => ({ rows: sheet.excerpt.rows.length, columns: sheet.excerpt.columns.length }))
const area = computed(() => selection.value && areaOf(selection.value))
const faults = computed(() => new Set(cellsAtFault(sheet.fault).map(String)))
const omitted = computed(() => {
  const lines = [new Set(sheet.amendments.omittedRows), new Set(sheet.amendments.omittedColumns)]
  return sheet.excerpt.isTurned ? lines.reverse() : lines
})
const meanings = computed(() => new Map(sheet.columns.map(({ index, meaning }) => [index, meaning])))

function roleOptions(column: number): [Role, string][] {
  return [...new Set([...SHAPE_ROLES[sheet.shape], sheet.roles[column]])].map((role) => [
    role,
    ROLE_NAMES[role],
  ])
}

/** Names take their list's colour: down a column, or across the headings of a grid. */
function classesOf(row: number, column: number): Record<string, boolean> {
  const { roles, headerRow, shape } = sheet
  const meaning = meanings.value.get(column)
  const list =
    meaning === 'name' && typeof sheet.holds === 'number'
      ? sheet.holds
      : (listOfColumn.value.get(column) ?? null)
  const isUnused = ((meaning ?? roles[column]) === 'ignore' && shape !== 'skip') || row < (headerRow ?? 0)
  const isName = list !== null && !isUnused && (roles[column] === 'grid') === (row === headerRow)
  return {
    [`name list-${list}`]: isName,
    heading: row === headerRow,
    unused: isUnused,
    fault: faults.value.has(`${row},${column}`),
    omitted: omitted.value[0].has(row) || omitted.value[1].has(column),
  }
}

function isSelected(row: number, column: number): boolean | undefined {
  if (!area.value) return undefined
  const { top, bottom, left, right } = area.value
  return row >= top && row <= bottom && column >= left && column <= right
}

const isHead = (row: number, column: number): boolean =>
  selection.value?.head.row === row && selection.value.head.column === column

/** A click on a row's number or a column's letter moves along one side only. */
function select({ shiftKey }: MouseEvent, spot: Partial<Spot>): void {
  if (!selection.value) return
  emit('leave')
  const head = clampSpot({ ...selection.value.head, ...spot }, extent.value)
  selection.value = { anchor: shiftKey ? selection.value.anchor : head, head }
}

function onKey(event: KeyboardEvent): void {
  if (!selection.value || event.target !== event.currentTarget) return
  const { key, shiftKey: shift, ctrlKey, metaKey } = event
  const control = ctrlKey || metaKey
  // Here it ends the editing, and must not close the dialog.
  if (key === 'Escape') {
    event.stopPropagation()
    return emit('close')
  }
  const moved = selectionAfterKey(selection.value, { key, shift, control }, extent.value, PAGE_ROWS)
  if (moved) selection.value = moved
  else if (!control && (key.length === 1 || ['Enter', 'F2', 'Backspace', 'Delete'].includes(key)))
    emit('edit')
  if (moved || key === 'Enter') event.preventDefault()
}

watchPostEffect(() => {
  if (selection.value)
    return frame.value?.querySelector('.head')?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  const cell = sheet.fault && frame.value?.querySelector<HTMLElement>('.fault')
  if (cell)
    frame.value!.scrollTo(
      cell.offsetLeft - frame.value!.clientWidth / 2,
      cell.offsetTop - frame.value!.clientHeight / 2,
    )
})

defineExpose({ focus: (): void => frame.value?.querySelector('table')?.focus({ preventScroll: true }) })
</script>

<template>
  <div
    ref="frame"
    class="card frame"
    :tabindex="selection ? undefined : 0"
    role="region"
    aria-label="The sheet"
  >
    <table
      v-bind="
        selection && {
          role: 'grid',
          tabindex: 0,
          'aria-label': 'Cells',
          'aria-multiselectable': true,
          'aria-activedescendant': activeId,
        }
      "
      @keydown="onKey"
    >
      <thead>
        <tr>
          <td class="corner" />
          <th
            v-for="(column, across) in sheet.excerpt.columns"
            :key="column"
            scope="col"
            @mousedown="select($event, { column: across })"
          >
            <div class="row">
              {{ columnName(column) }}
              <ChoiceField
                v-if="offersRoles && sheet.shape !== 'skip' && sheet.roles[column]"
                hides-label
                :label="`Column ${columnName(column)} holds`"
                :options="roleOptions(column)"
                :value="sheet.roles[column]"
                @choose="(role) => emit('role', column, role)"
              />
            </div>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, down) in sheet.excerpt.rows" :key="row">
          <th scope="row" class="numeric" @mousedown="select($event, { row: down })">{{ row + 1 }}</th>
          <td
            v-for="({ text, written, colour, isStruck }, across) in sheet.excerpt.cells[down]"
            :id="isHead(down, across) ? activeId : undefined"
            :key="across"
            class="truncate"
            :class="[
              classesOf(row, sheet.excerpt.columns[across]),
              { changed: written !== undefined, head: isHead(down, across) },
            ]"
            :aria-selected="isSelected(down, across)"
            :title="text.length > 25 ? text : undefined"
            @mousedown="select($event, { row: down, column: across })"
            @dblclick="emit('edit', { row: down, column: across })"
          >
            <ColourSwatch v-if="colour" :colour="colour" />
            <s v-if="isStruck">{{ text }}</s>
            <template v-else>{{ text }}</template>
          </td>
        </tr>
      </tbody>
    </table>
    <p v-if="sheet.excerpt.isCut" class="hint">
      Only the start and the end of the sheet are shown here. All of it is read.
    </p>
  </div>
</template>

<style scoped>
.frame {
  --control-height: 24px;

  position: relative;
  min-height: 130px;
  flex: 1 1 130px;
  border-radius: var(--radius);
  overflow: auto;
}
table {
  border-spacing: 0;
  font-size: var(--text-sm);
}
th,
td {
  max-width: 220px;
  padding: 3px var(--space-2);
  border: solid var(--line);
  border-width: 0 1px 1px 0;
}
th,
.corner {
  position: sticky;
  background: var(--surface-sunken);
  color: var(--ink-soft);
  font-size: var(--text-xs);
  font-weight: var(--weight-medium);
}
thead th,
.corner {
  z-index: 1;
  top: 0;
}
tbody th,
.corner {
  left: 0;
}
.corner {
  z-index: 2;
}
th :deep(select) {
  width: max-content;
  padding: 0 2px;
  color: var(--ink);
  font-size: var(--text-xs);
}
.name {
  background: var(--list-soft);
}
.heading {
  font-weight: var(--weight-bold);
}
.unused {
  color: var(--ink-soft);
  font-style: italic;
}
.fault {
  background: var(--bad-soft);
  box-shadow: inset 0 0 0 2px var(--bad);
  color: var(--bad);
}
.omitted {
  background: var(--surface-sunken);
  color: var(--ink-soft);
  text-decoration: line-through;
}
.changed {
  color: var(--accent);
  font-weight: var(--weight-bold);
}
[role='grid'] {
  outline: none;
  cursor: cell;
  user-select: none;
}
[role='grid'] td {
  min-width: 48px;
  scroll-margin: 28px 8px 8px 48px;
}
[aria-selected='true'] {
  background: var(--accent-soft);
}
.head {
  box-shadow: inset 0 0 0 1px var(--accent);
}
[role='grid']:focus .head {
  box-shadow: inset 0 0 0 2px var(--accent);
}
.hint {
  position: sticky;
  left: 0;
  padding: var(--space-2);
}
</style>
