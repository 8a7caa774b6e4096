<script setup lang="ts">
import { Pencil, SlidersHorizontal, Trash2 } from '@lucide/vue'
import { computed, nextTick, ref, shallowRef, useTemplateRef, watch } from 'vue'
import { JOBS } from '@core/jobs/jobs'
import { JOB_WORDS } from '@core/jobs/words'
import type { ListIndex } from '@core/problem/model'
import type { Role } from '@core/sheets/import/types'
import { fieldsFor } from '@core/sheets/jobs/contents/fields'
import { OTHER_CONTENTS, PLAIN } from '@core/sheets/jobs/types'
import type { Holds, Route } from '@core/sheets/jobs/types'
import { CODE_PAGES } from '@core/sheets/read/encodings'
import NoticeBox from '../shared/NoticeBox.vue'
import { clampSpot, selectSpot } from '../shared/selection'
import type { Selection, Spot } from '../shared/selection'
import AmendmentBar from './AmendmentBar.vue'
import CellMeanings from './CellMeanings.vue'
import ChoiceField from './ChoiceField.vue'
import ColumnFields from './ColumnFields.vue'
import NoticeLines from './NoticeLines.vue'
import type { SheetEntry } from './sheet-entries'
import SheetExcerpt from './SheetExcerpt.vue'
import SheetQuestions from './SheetQuestions.vue'
import { useImport } from './store'
import TableLayout from './TableLayout.vue'
import { contentName } from './wording'

const { entry, job, listNames } = defineProps<{ entry: SheetEntry; job: Route; listNames: string[] }>()
const importer = useImport()
const MOST_HEADER_ROWS = 25

const sheet = computed(() => entry.preview)
const fields = computed(() =>
  job === PLAIN || !sheet.value?.columns.length ? [] : fieldsFor(JOBS[job], sheet.value.holds!),
)
const isTable = computed(() => sheet.value?.holds === null || sheet.value?.holds === 'fits')
const isAsked = computed(() => !!sheet.value?.questions.some(({ guess }) => guess === null))
const showsLayout = ref(false)
watch(
  () =>
    ['shape', 'lists', 'inverted'].includes(sheet.value?.fault?.remedy ?? '') ||
    (isTable.value && sheet.value?.shape === 'skip'),
  (isNeeded) => (showsLayout.value ||= isNeeded),
  { immediate: true },
)

const contents = computed((): [Holds, string][] => {
  const timed = job === PLAIN ? null : JOB_WORDS[job].timed
  const isOffered: Partial<Record<Holds, boolean>> = {
    away: timed !== null,
    free: timed !== null,
    rooms: timed === 1 || job === 'panels',
    placed: timed === 1,
  }
  const others = OTHER_CONTENTS.filter((one) => isOffered[one] ?? true)
  return [...listNames.map((_, list) => list as ListIndex), ...others].map((holds) => [
    holds,
    contentName(holds, listNames),
  ])
})
const encoding = computed(() => importer.files[entry.file]?.encoding ?? sheet.value?.encoding ?? null)
/** Unicode says what it is, so there is nothing to choose. */
const asksEncoding = computed(() =>
  sheet.value
    ? !!sheet.value.encoding && !sheet.value.encoding.startsWith('utf')
    : /encoding/.test(entry.fault ?? ''),
)
const encodings = computed(() =>
  Object.entries({ ...(encoding.value && { [encoding.value]: encoding.value }), ...CODE_PAGES }),
)
const headerOptions = computed((): [number | null, string][] => [
  ...sheet
    .value!.excerpt.rows.slice(0, MOST_HEADER_ROWS)
    .map((row): [number, string] => [row, `Row ${row + 1}`]),
  [null, 'None'],
])

const [bar, excerpt, toggle] = [useTemplateRef('bar'), useTemplateRef('excerpt'), useTemplateRef('toggle')]
const selected = shallowRef<Selection | null>(null)
/** Null unless the cells are being edited. A change may leave the sheet smaller than what was selected. */
const selection = computed({
  get(): Selection | null {
    if (!selected.value || !sheet.value) return null
    const extent = { rows: sheet.value.excerpt.rows.length, columns: sheet.value.excerpt.columns.length }
    return { anchor: clampSpot(selected.value.anchor, extent), head: clampSpot(selected.value.head, extent) }
  },
  set: (value) => (selected.value = value),
})

/** Editing starts at the cell at fault, if there is one. */
async function edit(spot?: Spot): Promise<void> {
  const { rows, columns } = sheet.value!.excerpt
  const [row = 0, column = 0] = sheet.value!.fault?.cell ?? []
  selected.value = selectSpot(spot ?? { row: rows.indexOf(row), column: columns.indexOf(column) })
  await nextTick()
  bar.value!.edit()
}

function stopEditing(): void {
  selected.value = null
  toggle.value!.focus()
}

const leaveOut = (): Promise<void> =>
  importer.correct(entry, job === PLAIN ? { shape: 'skip' } : { holds: 'skip' })

function setRole(column: number, role: Role): Promise<void> {
  const { shape = sheet.value!.shape, headerRow = sheet.value!.headerRow } = importer.choicesOf(entry)
  return importer.correct(entry, { shape, headerRow, roles: { [column]: role }, lists: undefined })
}
</script>

<template>
  <div class="row wrap">
    <div class="grow title">
      <h3 class="truncate">{{ entry.title }}</h3>
      <p v-if="sheet?.summary" class="small soft">{{ sheet.summary }}</p>
    </div>
    <ChoiceField
      v-if="sheet && sheet.holds !== null"
      class="beside"
      label="This sheet holds"
      :options="contents"
      :value="sheet.holds"
      @choose="
        (holds) => importer.correct(entry, { holds, shape: undefined, roles: undefined, lists: undefined })
      "
    />
    <button
      v-if="sheet"
      ref="toggle"
      class="button quiet compact"
      :aria-pressed="!!selection"
      @click="selection ? stopEditing() : edit()"
    >
      <Pencil />{{ selection ? 'Done editing' : 'Edit cells' }}
    </button>
    <button
      v-if="sheet && sheet.holds !== 'skip' && !selection"
      class="button quiet compact"
      :aria-expanded="showsLayout"
      @click="showsLayout = !showsLayout"
    >
      <SlidersHorizontal />Layout
    </button>
    <button
      class="button quiet icon compact"
      aria-label="Remove file"
      :title="`Take ${entry.fileName} out of this import`"
      @click="importer.removeFile(entry.file)"
    >
      <Trash2 />
    </button>
  </div>
  <NoticeBox v-if="entry.fault && !(isAsked && sheet?.fault?.remedy === 'question')" tone="bad"
    >{{ entry.fault }}
    <template v-if="sheet && !selection" #actions>
      <button v-if="sheet.fault?.cell" class="button compact" @click="edit()">Edit that cell</button>
      <button class="button compact" @click="leaveOut">Leave this sheet out</button>
    </template>
  </NoticeBox>
  <NoticeBox v-if="sheet?.setAside" tone="warn"
    >{{ sheet.setAside }} It was set aside, and the other sheets are read without it.</NoticeBox
  >
  <SheetQuestions
    v-if="sheet"
    :entry="entry"
    :questions="sheet.questions.filter(({ guess }) => !selection || guess === null)"
  />
  <div v-if="(showsLayout || asksEncoding) && !selection" class="choices">
    <template v-if="sheet && showsLayout">
      <ChoiceField
        label="Its headings are in"
        :options="headerOptions"
        :value="sheet.headerRow"
        @choose="
          (headerRow) =>
            importer.correct(entry, { headerRow, roles: undefined, lists: undefined, columns: undefined })
        "
      />
      <TableLayout v-if="isTable || sheet.sides.length" :entry="entry" :list-names="listNames" />
    </template>
    <ChoiceField
      v-if="asksEncoding"
      label="Encoding"
      :options="encodings"
      :value="encoding"
      @choose="(chosen) => importer.changeFile(entry.file, { encoding: chosen ?? undefined })"
    />
  </div>
  <template v-if="sheet">
    <AmendmentBar
      v-if="selection"
      ref="bar"
      :entry="entry"
      :selection="selection"
      :fields="fields"
      @done="excerpt!.focus()"
      @move="edit"
    />
    <ColumnFields v-if="fields.length && !selection" :entry="entry" :fields="fields" />
    <CellMeanings
      v-if="sheet.kinds.length && !selection"
      :kinds="sheet.kinds"
      :are-ranks="sheet.numbers === 'ranks'"
      :is-of-times="sheet.isOfTimes"
      @choose="(text, value) => importer.correct(entry, { meanings: [[text, value]] })"
    />
    <NoticeBox v-if="sheet.notices.length && !selection"><NoticeLines :lines="sheet.notices" /></NoticeBox>
    <SheetExcerpt
      ref="excerpt"
      v-model="selection"
      :sheet="sheet"
      :offers-roles="isTable && showsLayout && !selection"
      @role="setRole"
      @leave="bar!.keep()"
      @close="stopEditing"
      @edit="(spot) => (spot ? edit(spot) : bar!.edit())"
    />
  </template>
</template>

<style scoped>
.title {
  flex-basis: 160px;
}
.choices {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-2) var(--space-3);
}
.choices > * {
  max-width: 250px;
}
</style>
