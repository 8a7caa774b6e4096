<script setup lang="ts">
import { computed, reactive, ref, toRaw, watch } from 'vue'
import { REPEAT_LIMITS, checkPlan, readValues } from '@core/experiments/check-plan'
import { paperPlan } from '@core/experiments/paper'
import { PARAMETER_FACTS, heededParameters } from '@core/experiments/plan'
import type { Parameter, Plan } from '@core/experiments/plan'
import { countTrials } from '@core/experiments/trials'
import { InputError } from '@core/input-error'
import { SETTING_LIMITS } from '@core/solver/settings'
import { METHODS } from '@core/solver/types'
import { counted } from '@core/text/wording'
import { call } from '../api'
import AppDialog from '../shared/AppDialog.vue'
import { METHOD_NAMES } from '../shared/format'
import NumberField from '../shared/NumberField.vue'
import { useLibrary } from '../stores/library'
import { useExperiments } from './store'

const SUGGESTED_VALUES: Record<Parameter, string> = {
  n: '20, 40, 60, 80',
  density: '0.05, 0.1, 0.15, 0.2',
  cycles: '1, 10, 100, 300',
  ants: '1, 3, 10, 30',
  evaporation: '0.5, 0.9, 0.99, 0.998',
  startingPheromone: '0.1, 1, 10, 100',
  timeLimit: '0.1, 0.5, 1, 2',
}

/** `like` is an earlier sweep to start from. */
const { like } = defineProps<{ like?: Plan }>()
const emit = defineEmits<{ close: [] }>()
const [experiments, library] = [useExperiments(), useLibrary()]

const first = like ?? paperPlan()
const form = reactive({
  problemId: library.problems.find(({ name }) => name === first.saved?.name)?.id ?? null,
  parameter: like?.sweeps[0].parameter ?? 'density',
  conditions: { ...first.conditions },
  methods: [...first.methods],
  repeats: first.repeats,
  seed: first.seed,
})
const valuesText = ref(like?.sweeps[0].values.join(', ') ?? SUGGESTED_VALUES[form.parameter])

const saved = computed(() => library.problems.find(({ id }) => id === form.problemId) ?? null)
const variable = computed(() => heededParameters(METHODS, Boolean(saved.value)))
const fixed = computed(() =>
  heededParameters(form.methods, Boolean(saved.value)).filter((parameter) => parameter !== form.parameter),
)

const verdict = computed(() => {
  try {
    const values = readValues(valuesText.value)
    const plan: Plan = { ...form, kind: 'sweep', sweeps: [{ ...form, values }], saved: saved.value }
    checkPlan(plan)
    return {
      values,
      text: `${counted(values.length, 'value')}, ${counted(countTrials(plan), 'solve')} in all.`,
    }
  } catch (error) {
    if (error instanceof InputError) return { text: error.message }
    throw error
  }
})

watch(variable, (parameters) => {
  if (!parameters.includes(form.parameter)) form.parameter = parameters[0]
})
watch(
  () => form.parameter,
  (parameter) => (valuesText.value = SUGGESTED_VALUES[parameter]),
)

async function start(): Promise<void> {
  const { values } = verdict.value
  if (!values) return
  await experiments.showNew(call('experiments.startSweep', { ...toRaw(form), values }))
  emit('close')
}
</script>

<template>
  <AppDialog title="New sweep" :width="600" @close="emit('close')">
    <form id="sweep" class="fields" @submit.prevent="start">
      <label class="field whole">
        Problems
        <select v-model="form.problemId" class="input">
          <option :value="null">Random, as in the paper</option>
          <option v-for="{ id, name } in library.problems" :key="id" :value="id">{{ name }}</option>
        </select>
      </label>
      <label class="field">
        Vary
        <select v-model="form.parameter" class="input">
          <option v-for="parameter in variable" :key="parameter" :value="parameter">
            {{ PARAMETER_FACTS[parameter].title }}
          </option>
        </select>
      </label>
      <label class="field rest">
        Values
        <input v-model="valuesText" class="input numeric" maxlength="400" aria-describedby="sweep-verdict" />
      </label>
      <div class="field whole" role="group" aria-labelledby="sweep-methods">
        <span id="sweep-methods">Methods</span>
        <div class="methods row wrap">
          <label v-for="method in METHODS" :key="method" class="check">
            <input v-model="form.methods" type="checkbox" :value="method" />{{ METHOD_NAMES[method] }}
          </label>
        </div>
      </div>
      <h4 class="whole">Held fixed</h4>
      <NumberField
        v-for="parameter in fixed"
        :key="parameter"
        v-model="form.conditions[parameter]"
        :label="PARAMETER_FACTS[parameter].title"
        :limits="PARAMETER_FACTS[parameter].limits"
        :hint="parameter === 'timeLimit' ? 'For Best and Exact.' : undefined"
      />
      <NumberField v-model="form.repeats" label="Repeats" :limits="REPEAT_LIMITS" />
      <NumberField v-model="form.seed" label="Seed" :limits="SETTING_LIMITS.seed" />
    </form>
    <template #actions>
      <p id="sweep-verdict" class="grow small" :class="verdict.values ? 'soft' : 'fault'" role="status">
        {{ verdict.text }}
      </p>
      <button class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" form="sweep" :disabled="!verdict.values || experiments.isBusy">
        Run sweep
      </button>
    </template>
  </AppDialog>
</template>

<style scoped>
.fields {
  display: grid;
  gap: var(--space-3);
  grid-template-columns: repeat(3, minmax(0, 1fr));
}
.whole {
  grid-column: 1 / -1;
}
.rest {
  grid-column: 2 / -1;
}
.methods {
  gap: var(--space-2) var(--space-5);
  font-weight: 400;
}
h4 {
  padding-top: var(--space-3);
  border-top: 1px solid var(--line);
}
.fault {
  color: var(--bad);
  overflow-wrap: anywhere;
}
</style>
