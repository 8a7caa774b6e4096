<script setup lang="ts">
import { watchDebounced } from '@vueuse/core'
import { computed, reactive, ref, shallowRef } from 'vue'
import type { Film } from '@core/experiments/film'
import { FILM_LIMITS, MOST_WATCHED_MEMBERS } from '@core/experiments/film-settings'
import type { FilmSettings } from '@core/experiments/film-settings'
import { PARAMETER_FACTS } from '@core/experiments/plan'
import { messageOf } from '@core/input-error'
import { call } from '../../api'
import NoticeBox from '../../shared/NoticeBox.vue'
import NumberField from '../../shared/NumberField.vue'
import { SETTING_NAMES } from '../../solve/setting-names'
import { useLibrary } from '../../stores/library'
import SettingsPopover from '../SettingsPopover.vue'
import FilmPlayer from './FilmPlayer.vue'

const TYPING_MILLISECONDS = 300

const library = useLibrary()
const problemId = ref<number | null>(null)
const recipe = reactive({ size: 16, density: 0.3 })
// Fewer ants and quicker evaporation than in the paper, so that there is something to see in each cycle.
const settings = reactive<FilmSettings>({
  cycles: 60,
  ants: 2,
  evaporation: 0.97,
  startingPheromone: 10,
  seed: 1,
})
const film = shallowRef<Film | null>(null)
const refusal = ref<string | null>(null)

const order = computed(() => ({
  source: problemId.value ?? { ...recipe, seed: settings.seed },
  settings: { ...settings },
}))

async function record(): Promise<void> {
  const asked = order.value
  const answer = await call('experiments.film', asked).catch(messageOf)
  if (asked !== order.value) return
  film.value = typeof answer === 'string' ? null : answer
  refusal.value = typeof answer === 'string' ? answer : null
}

watchDebounced(order, record, { debounce: TYPING_MILLISECONDS })
void record()
</script>

<template>
  <div class="screen">
    <div class="row wrap">
      <select v-model="problemId" class="input problem" aria-label="Problem to watch">
        <option :value="null">Random problem: n = {{ recipe.size }}, q = {{ recipe.density }}</option>
        <option
          v-for="{ id, name, lengths } in library.problems"
          :key="id"
          :value="id"
          :disabled="Math.max(...lengths) > MOST_WATCHED_MEMBERS"
        >
          {{ name }}{{ Math.max(...lengths) > MOST_WATCHED_MEMBERS ? ' (too large to watch)' : '' }}
        </option>
      </select>
      <SettingsPopover label="Settings">
        <template v-if="problemId === null">
          <NumberField
            v-model="recipe.size"
            :label="PARAMETER_FACTS.n.title"
            :limits="{ min: 1, max: MOST_WATCHED_MEMBERS, whole: true }"
          />
          <NumberField
            v-model="recipe.density"
            :label="PARAMETER_FACTS.density.title"
            :limits="PARAMETER_FACTS.density.limits"
          />
        </template>
        <NumberField
          v-for="(limits, name) in FILM_LIMITS"
          :key="name"
          v-model="settings[name]"
          :label="SETTING_NAMES[name]"
          :limits="limits"
        />
      </SettingsPopover>
    </div>
    <NoticeBox v-if="refusal" tone="warn" role="status">{{ refusal }}</NoticeBox>
    <NoticeBox v-else-if="film && !film.triples.length" role="status">
      The ants have no triple to choose here. Pick another problem, or let more pairs fit.
    </NoticeBox>
    <FilmPlayer v-else-if="film" :film="film" />
    <p v-else class="soft" role="status">The ants are setting out…</p>
  </div>
</template>

<style scoped>
.problem {
  width: 0;
  flex: 1 1 240px;
}
</style>
