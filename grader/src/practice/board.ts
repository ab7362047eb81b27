import { causeOf } from '../base/errors.ts'
import type { Grader, GraderOptions } from '../grading/grader.ts'
import type { ChallengeResult } from '../grading/result.ts'
import type { Challenge, ChallengeEntry, Suite } from '../suite/types.ts'
import { warmAdvice, withPromptAdvice } from './advice.ts'
import { type Details, detailsOf } from './details.ts'
import type { Drafts } from './drafts.ts'
import { Lane } from './lane.ts'

const SLOW_MS = 400

/** What is known of one draft. With no result and no fault, it is still being checked. */
export interface Standing {
  challenge?: Challenge | undefined
  result?: ChallengeResult
  /** Why there can be no verdict. This is never the answer's doing. */
  fault?: string
  details?: Details
  isSlow?: boolean
}

export function isSettled({ result, fault }: Standing): boolean {
  return result !== undefined || fault !== undefined
}

export interface BoardOptions {
  limits: GraderOptions
  read(entry: ChallengeEntry): Promise<Challenge>
  onChange(entry: ChallengeEntry): void
}

/** Keeps a verdict for every challenge. The one in focus has a lane to itself, so that no other can hold it up. */
export class Board {
  readonly #drafts: Drafts
  readonly #options: BoardOptions
  readonly #standings: Map<ChallengeEntry, Standing>
  readonly #waiting: Set<ChallengeEntry>
  readonly #front: Lane
  readonly #back: Lane
  #focus: ChallengeEntry | undefined
  #isClosed = false

  constructor(suite: Suite, drafts: Drafts, options: BoardOptions) {
    this.#drafts = drafts
    this.#options = options
    this.#standings = new Map(suite.entries.map((entry) => [entry, {}]))
    this.#waiting = new Set(suite.entries)
    this.#front = new Lane(1, options.limits)
    this.#back = new Lane(2, options.limits)
  }

  of(entry: ChallengeEntry): Standing {
    return this.#standings.get(entry) ?? {}
  }

  focus(entry: ChallengeEntry): void {
    this.#focus = entry
    for (const other of this.#front.entries) if (other !== entry) this.#front.cancel(other)
    this.#dispatchSoon()
  }

  /** Forgets a verdict, and gets a new one. */
  recheck(entry: ChallengeEntry): void {
    this.#standings.set(entry, { challenge: this.of(entry).challenge })
    this.#waiting.add(entry)
    for (const lane of [this.#front, this.#back]) lane.cancel(entry)
    this.#dispatchSoon()
  }

  async close(): Promise<void> {
    this.#isClosed = true
    await Promise.all([this.#front.stop(), this.#back.stop()])
  }

  // Not at once, so that keys and saves are heard between checks that need no compiler.
  #dispatchSoon(): void {
    setImmediate(() => this.#isClosed || this.#dispatch())
  }

  #dispatch(): void {
    const focus = this.#focus
    const isFree = (entry: ChallengeEntry): boolean => ![...this.#front.entries, ...this.#back.entries].includes(entry)
    if (focus && this.#front.hasRoom && isFree(focus)) {
      if (this.#waiting.has(focus)) void this.#check(this.#front, focus)
      else if (this.of(focus).result && !this.of(focus).details) void this.#addDetails(focus)
    }
    for (const entry of this.#waiting) {
      if (!this.#back.hasRoom) break
      if (entry !== focus && isFree(entry)) void this.#check(this.#back, entry)
    }
    if (this.#back.entries.length === 0) void this.#back.stop()
  }

  async #check(lane: Lane, entry: ChallengeEntry): Promise<void> {
    this.#waiting.delete(entry)
    const standing = this.of(entry)
    const { answer } = this.#drafts.of(entry)
    const slow = setTimeout(() => this.#record(entry, standing, { isSlow: true }), SLOW_MS)
    let outcome: Standing | undefined
    await lane.run(entry, async (grader, signal) => {
      try {
        standing.challenge = await this.#options.read(entry)
        const challenge = lane === this.#front ? withPromptAdvice(grader, standing.challenge) : standing.challenge
        outcome = { result: await grader.grade(challenge, answer, signal) }
      } catch (error) {
        if (!signal.aborted) outcome = { fault: causeOf(error) }
      }
    })
    clearTimeout(slow)
    if (this.#isClosed) return
    if (!outcome) this.#waiting.add(entry)
    else if (this.#drafts.isFresh(entry)) this.#record(entry, standing, outcome)
    this.#dispatchSoon()
  }

  async #addDetails(entry: ChallengeEntry): Promise<void> {
    const standing = this.of(entry)
    const { challenge, result } = standing
    if (!challenge || !result) return
    const work = async (grader: Grader, signal: AbortSignal): Promise<void> => {
      try {
        const details = await detailsOf(grader, challenge, this.#drafts.of(entry).answer, result, signal)
        this.#record(entry, standing, { details })
        if (this.#focus === entry && result.status !== 'passed') await warmAdvice(grader, challenge, signal)
      } catch {
        // The verdict stands without them, and the next check reports any fault that matters.
        if (!signal.aborted && !standing.details) this.#record(entry, standing, { details: {} })
      }
    }
    await this.#front.run(entry, work)
    this.#dispatchSoon()
  }

  /** News of a draft that has since been replaced is dropped. */
  #record(entry: ChallengeEntry, standing: Standing, news: Standing): void {
    if (this.#isClosed || this.of(entry) !== standing) return
    Object.assign(standing, news)
    this.#options.onChange(entry)
  }
}
