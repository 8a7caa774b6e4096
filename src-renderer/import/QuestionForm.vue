<script setup lang="ts">
import { useId } from 'vue'
import { OPTION_SEPARATOR } from '@core/jobs/ask'
import type { Answers, AskedQuestion } from '@core/jobs/ask'

// A job's questions. What she has typed shows at once, while the questions themselves may lag behind.
const { answers } = defineProps<{ questions: AskedQuestion[]; answers: Answers }>()
const emit = defineEmits<{ answer: [id: string, text: string] }>()
const prefix = useId()

const valueOf = ({ id, answer }: AskedQuestion): string => answers[id] ?? answer
const chosenOf = (question: AskedQuestion): string[] =>
  valueOf(question).split(OPTION_SEPARATOR).filter(Boolean)
const textIn = (event: Event): string => (event.target as HTMLInputElement).value

function toggle(question: AskedQuestion, option: string): void {
  const chosen = chosenOf(question)
  const next = question.options.filter((one) => chosen.includes(one) !== (one === option))
  emit('answer', question.id, next.join(OPTION_SEPARATOR))
}

/** Their answers list many times, and need the whole width. */
const LISTING = ['sessions']
</script>

<template>
  <div class="questions">
    <template v-for="question in questions" :key="question.id">
      <label v-if="question.kind === 'yes-no'" class="check">
        <input
          type="checkbox"
          :checked="valueOf(question) === 'yes'"
          @change="emit('answer', question.id, valueOf(question) === 'yes' ? 'no' : 'yes')"
        />
        {{ question.text }}
      </label>
      <div v-else-if="question.takesSeveral" class="several" role="group" :aria-label="question.text">
        <p class="small" aria-hidden="true">{{ question.text }}</p>
        <div class="row wrap options">
          <label v-for="option in question.options" :key="option" class="check">
            <input
              type="checkbox"
              :checked="chosenOf(question).includes(option)"
              @change="toggle(question, option)"
            />{{ option }}
          </label>
        </div>
      </div>
      <div v-else class="asked" :class="[question.kind, { long: LISTING.includes(question.id) }]">
        <div class="words">
          <label class="small" :for="`${prefix}-${question.id}`">{{ question.text }}</label>
          <p
            v-if="question.fault || question.hint"
            :id="`${prefix}-${question.id}-note`"
            class="hint"
            :class="{ fault: question.fault }"
          >
            {{ question.fault ?? question.hint }}
          </p>
        </div>
        <select
          v-if="question.kind === 'choice'"
          :id="`${prefix}-${question.id}`"
          class="input"
          :value="valueOf(question)"
          @change="emit('answer', question.id, textIn($event))"
        >
          <option value="">{{ question.blank ?? 'No' }}</option>
          <option v-for="option in question.options" :key="option">{{ option }}</option>
        </select>
        <div v-else class="row entry">
          <input
            :id="`${prefix}-${question.id}`"
            class="input"
            :class="{ numeric: question.kind === 'number' }"
            :inputmode="question.kind === 'number' ? 'decimal' : undefined"
            :value="valueOf(question)"
            :placeholder="question.blank"
            :aria-invalid="!!question.fault"
            :aria-describedby="question.fault || question.hint ? `${prefix}-${question.id}-note` : undefined"
            @focus="($event.target as HTMLInputElement).select()"
            @input="emit('answer', question.id, textIn($event))"
          />
          <span v-if="question.unit" class="small soft">{{ question.unit }}</span>
        </div>
      </div>
    </template>
  </div>
</template>

<style scoped>
.questions {
  display: flex;
  flex-direction: column;
  gap: var(--space-3);
  overflow-wrap: anywhere;
}
.asked {
  display: grid;
  align-items: center;
  gap: var(--space-3);
  grid-template-columns: minmax(0, 1fr) 160px;
}
.asked.text {
  grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
}
.asked.long {
  gap: var(--space-1);
  grid-template-columns: minmax(0, 1fr);
}
.entry .input {
  width: 100%;
  min-width: 0;
}
.number .input {
  width: 100px;
  flex: none;
}
.entry span {
  white-space: nowrap;
}
.options {
  margin-top: var(--space-1);
  gap: var(--space-1) var(--space-4);
}
.fault {
  color: var(--bad);
}
</style>
