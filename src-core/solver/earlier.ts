import type { Board } from './board'
import { measure } from './goals'
import { Draft } from './model/draft'
import { NO_KEYS } from './model/keys'
import { Space } from './model/space'

/** Puts on the board what still fits of the matchings to start from and to stay close to. */
export function offerEarlier(board: Board): void {
  const { task } = board
  const space = new Space(task)
  for (const earlier of [task.start, task.closeTo ?? NO_KEYS]) {
    const keys = new Draft(space).addFitting(earlier).keys()
    board.offer({ keys, values: measure(task, keys) })
  }
}
