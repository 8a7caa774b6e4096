import { useIntervalFn } from '@vueuse/core'
import { ref } from 'vue'
import type { Ref } from 'vue'

const FRAME_MILLISECONDS = 250

export interface Player {
  position: Ref<number>
  isPlaying: Readonly<Ref<boolean>>
  toggle: () => void
  /** Pauses there. */
  goTo: (position: number) => void
}

/** Walks from position 0 to the last. */
export function usePlayer(last: () => number): Player {
  const position = ref(0)
  const { isActive, pause, resume } = useIntervalFn(
    () => {
      if (++position.value >= last()) pause()
    },
    FRAME_MILLISECONDS,
    { immediate: false },
  )

  function toggle(): void {
    if (isActive.value) return pause()
    if (position.value >= last()) position.value = 0
    resume()
  }

  function goTo(wanted: number): void {
    pause()
    position.value = Math.max(0, Math.min(last(), wanted))
  }

  return { position, isPlaying: isActive, toggle, goTo }
}
