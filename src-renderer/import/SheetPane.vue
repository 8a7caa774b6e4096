<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
import { computed } from 'vue'
import { LIST_INDEXES, TRIPLE_RULES } from '@core/problem/model'
import type { ListIndex, PerList } from '@core/problem/model'
import { SHAPES } from '@core/sheets/import/types'
import type { Correction, Role } from '@core/sheets/import/types'
import { CODE_PAGES } from '@core/sheets/read/encodings'
import ListDot from '../shared/ListDot.vue'
import NoticeBox from '../shared/NoticeBox.vue'
import CellMeanings from './CellMeanings.vue'
import ChoiceField from './ChoiceField.vue'
import NoticeLines from './NoticeLines.vue'
import type { SheetEntry } from './sheet-entries'
import SheetExcerpt from './SheetExcerpt.vue'
import { useImport } from './store'
import { RULE_NAMES, SHAPE_NAMES } from './wording'

const { entry, listNames } = defineProps<{ entry: SheetEntry; listNames: PerList<string> }>()
const importer = useImport()
const MOST_HEADER_ROWS = 25
const NUMBER_OPTIONS: [Correction['numbers'], string][] = [
  ['scores', 'Scores: high is best'],
  ['ranks', 'Ranks: 1 is best'],
]

const sheet = computed(() => entry.preview)
const isRead = computed(() => !!sheet.value && sheet.value.shape !== 'skip')
const hasPairs = computed(() => isRead.value && !['members', 'triples'].includes(sheet.value!.shape))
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
const listOptions = computed((): [ListIndex | null, string][] => [
  ...LIST_INDEXES.map((list): [ListIndex, string] => [list, listNames[list]]),
  [null, 'Left out'],
])
const headerOptions = computed((): [number | null, string][] => [
  ...sheet
    .value!.excerpt.rows.slice(0, MOST_HEADER_ROWS)
    .map((row): [number, string] => [row, `Row ${row + 1}`]),
  [null, 'None'],
])

const change = (correction: Correction): Promise<void> => importer.correct(entry, () => correction)
/** Which column holds what, and which list, followed from the old layout. */
const relayOut = (correction: Correction): Promise<void> =>
  change({ ...correction, roles: undefined, lists: undefined })

function setRole(column: number, role: Role): Promise<void> {
  const { shape, headerRow } = sheet.value!
  return importer.correct(entry, ({ roles }) => ({
    shape,
    headerRow,
    roles: { ...roles, [column]: role },
    lists: undefined,
  }))
}

/** Taking another side's list swaps the two. */
function setList(side: number, list: ListIndex | null): Promise<void> {
  const before = sheet.value!.sides.map((each) => each.list)
  const after = before.map((other, index) =>
    index === side ? list : other === list && list !== null ? before[side] : other,
  )
  return change({ lists: { ...after } })
}

function setMeaning(text: string, value: number): Promise<void> {
  return importer.correct(entry, ({ meanings = [] }) => ({ meanings: [...meanings, [text, value]] }))
}
</script>

<template>
  <div class="row">
    <div class="grow">
      <h3 class="truncate">{{ entry.title }}</h3>
      <p v-if="sheet?.summary" class="small soft">{{ sheet.summary }}</p>
    </div>
    <button
      class="button quiet compact"
      :title="`Take ${entry.fileName} out of this import`"
      @click="importer.removeFile(entry.file)"
    >
      <Trash2 />Remove file
    </button>
  </div>
  <NoticeBox v-if="entry.fault" tone="bad">{{ entry.fault }}</NoticeBox>
  <div class="choices">
    <ChoiceField
      v-if="sheet"
      label="Shape"
      :options="SHAPES.map((shape) => [shape, SHAPE_NAMES[shape]])"
      :value="sheet.fault && !isRead ? undefined : sheet.shape"
      @choose="(shape) => relayOut({ shape })"
    />
    <template v-if="sheet && (isRead || sheet.fault)">
      <ChoiceField
        label="Headings"
        :options="headerOptions"
        :value="sheet.headerRow"
        @choose="(headerRow) => relayOut({ headerRow })"
      />
      <ChoiceField
        v-for="(side, index) in sheet.sides"
        :key="side.place"
        :label="side.place"
        :title="side.examples.join(', ')"
        :options="listOptions"
        :value="sheet.fault?.remedy === 'lists' && !sheet.fault.isStranger ? undefined : side.list"
        @choose="(list) => setList(index, list ?? null)"
      >
        <ListDot v-if="side.list !== null" :list="side.list" />
      </ChoiceField>
      <ChoiceField
        v-if="hasPairs"
        label="Its pairs are"
        :options="[
          [false, 'Allowed'],
          [true, 'Not allowed'],
        ]"
        :value="sheet.fault?.remedy === 'inverted' ? undefined : sheet.inverted"
        @choose="(inverted) => change({ inverted })"
      />
      <ChoiceField
        v-if="sheet.numbers"
        label="Numbers are"
        :options="NUMBER_OPTIONS"
        :value="sheet.numbers"
        @choose="(numbers) => change({ numbers })"
      />
      <ChoiceField
        v-if="sheet.shape === 'triples'"
        label="Its triples are"
        :options="TRIPLE_RULES.map((rule) => [rule, RULE_NAMES[rule]])"
        :value="sheet.rule"
        @choose="(rule) => change({ rule })"
      />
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
    <CellMeanings
      v-if="sheet.kinds.length"
      :kinds="sheet.kinds"
      :are-ranks="sheet.numbers === 'ranks'"
      @choose="setMeaning"
    />
    <NoticeBox v-if="sheet.notices.length">
      <NoticeLines :lines="sheet.notices" />
    </NoticeBox>
    <SheetExcerpt :sheet="sheet" @role="setRole" />
  </template>
</template>

<style scoped>
.choices {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-2) var(--space-3);
}
.choices > * {
  max-width: 250px;
}
</style>
