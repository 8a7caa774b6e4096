<script setup lang="ts">
import { computed } from 'vue'
import type { ListIndex } from '@core/problem/model'
import type { ImportPreview } from '@core/sheets/jobs/preview/preview'
import { PLAIN } from '@core/sheets/jobs/types'
import NoticeBox from '../shared/NoticeBox.vue'
import ChangeList from './ChangeList.vue'
import ListCheck from './ListCheck.vue'
import NearMisses from './NearMisses.vue'
import NoticeLines from './NoticeLines.vue'
import QuestionForm from './QuestionForm.vue'
import type { SheetEntry } from './sheet-entries'
import SheetQuestions from './SheetQuestions.vue'
import { useImport } from './store'

const { preview, entries } = defineProps<{ preview: ImportPreview; entries: SheetEntry[] }>()
defineEmits<{ show: [key: string] }>()
const importer = useImport()

const outcome = computed(() => preview.outcome)
const troubles = computed(() =>
  entries.flatMap(({ key, fault, preview: sheet }) => {
    const text = fault ?? sheet?.setAside
    const isAside = !sheet || !fault
    return text ? { key, isAside, text: isAside ? `${text} It was set aside.` : text } : []
  }),
)
const notices = computed(() => [
  ...entries.flatMap(
    ({ title, preview: sheet }) => sheet?.notices.map((notice) => `${title}: ${notice}`) ?? [],
  ),
  ...(outcome.value?.notices ?? []),
])
const isStuck = computed(
  () =>
    !outcome.value &&
    !preview.fault &&
    !troubles.value.length &&
    preview.questions.every(({ fault }) => !fault),
)
</script>

<template>
  <div class="halves">
    <section
      v-if="preview.questions.length || outcome?.changes"
      class="half stack"
      tabindex="0"
      aria-labelledby="import-left"
    >
      <h3 id="import-left">{{ outcome?.changes ? 'What these sheets change' : 'A few questions' }}</h3>
      <p v-if="!importer.settings.updates" class="small soft">
        Our guesses are filled in. You can change each later, under Lists and Rules.
        <button v-if="importer.earlierAnswers.length" class="link" @click="importer.answerAsBefore">
          Answer as last time
        </button>
      </p>
      <QuestionForm
        v-if="preview.questions.length"
        :questions="preview.questions"
        :answers="importer.settings.answers"
        @answer="importer.answer"
      />
      <template v-if="outcome?.changes">
        <ChangeList :changes="outcome.changes" />
        <label v-if="outcome.keepsAbsences" class="check">
          <input
            type="checkbox"
            :checked="importer.settings.replacesAbsences"
            @change="importer.change({ replacesAbsences: !importer.settings.replacesAbsences })"
          />
          Remove these people's earlier absences, where the sheets do not give them
        </label>
        <label v-if="outcome.canClear" class="check">
          <input
            type="checkbox"
            :checked="importer.settings.clearMissing"
            @change="importer.change({ clearMissing: !importer.settings.clearMissing })"
          />
          {{
            preview.job === PLAIN
              ? 'Replace the whole table, clearing the cells of those who are missing'
              : 'Remove those whom these sheets do not list'
          }}
        </label>
      </template>
    </section>
    <section class="half stack" tabindex="0" aria-labelledby="import-right">
      <h3 id="import-right">Check this against what you know</h3>
      <NoticeBox v-for="{ key, text, isAside } in troubles" :key="key" :tone="isAside ? 'warn' : 'bad'">
        {{ text }}
        <template #actions
          ><button class="button compact" @click="$emit('show', key)">Show me</button></template
        >
      </NoticeBox>
      <NoticeBox v-if="preview.fault" tone="bad">{{ preview.fault }}</NoticeBox>
      <NoticeBox v-if="isStuck" tone="bad">Every sheet is left out, so there is nothing to import.</NoticeBox>
      <template v-if="outcome">
        <p class="summary" data-import-summary aria-live="polite">{{ outcome.summary }}</p>
        <SheetQuestions
          v-for="entry in entries"
          :key="entry.key"
          names-sheet
          :entry="entry"
          :questions="entry.doubts"
        />
        <NoticeBox v-if="outcome.missing.length" tone="warn"
          ><NoticeLines :lines="outcome.missing"
        /></NoticeBox>
        <ul class="plain-list lists">
          <ListCheck
            v-for="(list, index) in outcome.lists"
            :key="index"
            :list="list"
            :index="index as ListIndex"
          />
        </ul>
      </template>
      <NearMisses :near-misses="outcome?.nearMisses ?? []" />
      <NoticeBox v-if="notices.length"><NoticeLines :lines="notices" /></NoticeBox>
    </section>
  </div>
</template>

<style scoped>
.halves {
  display: flex;
  min-width: 0;
  flex: 1;
  gap: var(--space-4);
}
.half {
  min-width: 0;
  flex: 1;
  padding: 2px;
  overflow: auto;
  outline-offset: -2px;
}
.half + .half {
  padding-left: var(--space-4);
  border-left: 1px solid var(--line);
}
.summary {
  font-size: var(--text-lg);
  overflow-wrap: anywhere;
}
.lists {
  display: grid;
  gap: var(--space-2);
  grid-template-columns: minmax(0, 1fr);
}

@media (max-width: 720px) {
  .halves {
    flex-direction: column;
  }
  .half {
    flex: none;
  }
  .half + .half {
    padding-left: 2px;
    border: 0;
  }
}
</style>
