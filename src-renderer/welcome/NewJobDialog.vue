<script setup lang="ts">
import { Sheet } from '@lucide/vue'
import { computed, shallowRef } from 'vue'
import type { Answers } from '@core/jobs/ask'
import { newProblem } from '@core/jobs/new-problem'
import { JOB_WORDS } from '@core/jobs/words'
import { listsIn } from '@core/problem/model'
import type { JobName } from '@core/problem/model'
import { editsBetween, emptyProblem } from '@core/sheets/jobs/preview/edits-between'
import { call } from '../api'
import QuestionForm from '../import/QuestionForm.vue'
import AppDialog from '../shared/AppDialog.vue'
import { regionLocale } from '../shared/format'
import NoticeBox from '../shared/NoticeBox.vue'
import { useLibrary } from '../stores/library'
import { useToasts } from '../stores/toasts'

const { job } = defineProps<{ job: JobName }>()
const emit = defineEmits<{ close: [] }>()
const [library, toasts] = [useLibrary(), useToasts()]
const answers = shallowRef<Answers>({})
const settled = computed(() => newProblem(job, answers.value, regionLocale()))

async function create(): Promise<void> {
  const { problem } = settled.value
  if (!problem) return
  const listNames = listsIn(problem).map((list) => problem.lists[list].name)
  const edits = editsBetween(emptyProblem(problem.name, listNames), problem)
  emit('close')
  await library.openNew(call('import.create', { name: problem.name, listNames, edits }), 'lists')
}

async function saveWorkbook(): Promise<void> {
  const fileName = await call('import.blankWorkbook', job)
  if (!fileName) return
  emit('close')
  toasts.showSaved(fileName, `Saved ${fileName}. Fill it in, and then drop it on this window.`)
}
</script>

<template>
  <AppDialog :title="JOB_WORDS[job].title" :width="620" @close="emit('close')">
    <p class="soft small">Answer what you know now. You can change each later, under Lists and Rules.</p>
    <form id="new-job" @submit.prevent="create">
      <QuestionForm
        :questions="settled.questions"
        :answers="answers"
        @answer="(id, text) => (answers = { ...answers, [id]: text })"
      />
    </form>
    <NoticeBox v-if="settled.fault" tone="bad">{{ settled.fault }}</NoticeBox>
    <template #actions>
      <button class="button quiet" @click="saveWorkbook"><Sheet />Save a blank workbook…</button>
      <span class="grow" />
      <button class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" form="new-job" :disabled="!settled.problem">Start typing in</button>
    </template>
  </AppDialog>
</template>
