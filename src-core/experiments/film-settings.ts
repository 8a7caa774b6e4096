import { SETTING_LIMITS } from '../solver/settings'
import type { SettingLimit } from '../solver/settings'

export const MOST_WATCHED_MEMBERS = 50
export const MOST_WATCHED_TRIPLES = 1000

export const FILM_LIMITS = {
  cycles: { min: 1, max: 500, whole: true },
  ants: { min: 1, max: 100, whole: true },
  evaporation: SETTING_LIMITS.evaporation,
  startingPheromone: SETTING_LIMITS.startingPheromone,
  seed: SETTING_LIMITS.seed,
} satisfies Record<string, SettingLimit>

export type FilmSettings = Record<keyof typeof FILM_LIMITS, number>
