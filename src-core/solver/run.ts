import { Board } from './board'
import type { Found, Limit } from './board'
import { SIZE, compareValues, measure } from './goals'
import type { Keys } from './model/keys'
import type { Task } from './model/task'
import { checkAnswerSize } from './refusals'
import type { BestPart } from './types'

export interface News {
  found?: Found
  limits?: Limit[]
}

/** A method's way to the world outside its thread. */
export interface Link {
  /** Seconds since the solve began. */
  now(): number
  send?(news: News): void
  /** What other threads have found since the last call. */
  receive?(): News[]
  /** Asks for up to this many more threads to search. Returns how many will. */
  recruit?(most: number): number
}

/** One thread's part in a solve: its clock, and its own board. */
export class Run {
  readonly board: Board

  constructor(
    readonly task: Task,
    readonly link: Link,
  ) {
    this.board = new Board(task)
  }

  timeLeft(): number {
    return this.task.settings.timeLimit - this.link.now()
  }

  readonly hasTime = (): boolean => this.timeLeft() > 0

  /** The time at which this share of the time left will be gone. */
  after(share: number): number {
    return this.link.now() + share * this.timeLeft()
  }

  uses(part: BestPart): boolean {
    return !this.task.without.includes(part)
  }

  /** Says whether these triples, with the pins, are the best matching so far. */
  offer(keys: Keys): boolean {
    checkAnswerSize(keys.length + this.task.pins.length)
    const found = { keys, values: measure(this.task, keys) }
    const isBest = this.board.offer(found)
    if (isBest) this.link.send?.({ found })
    return isBest
  }

  /** Offers them, and carries on from them if they equal the best: a search gets further for moving sideways. */
  offerOrAdopt(keys: Keys): void {
    const found = { keys, values: measure(this.task, keys) }
    const order = compareValues(found.values, this.board.best.values)
    if (order > 0) this.offer(keys)
    else if (!order) this.board.best = found
  }

  prove(limit: Limit): void {
    if (this.board.prove(limit)) this.link.send?.({ limits: [limit] })
  }

  /** `most` leaves out the pins. */
  boundSize(most: number): void {
    this.prove({ goal: SIZE, most: most + this.task.pins.length })
  }

  /** Takes in what other threads have found. */
  listen(): void {
    for (const { found, limits = [] } of this.link.receive?.() ?? []) {
      if (found) this.board.offer(found)
      for (const limit of limits) this.board.prove(limit)
    }
  }
}
