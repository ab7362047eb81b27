import { errorMessage, TypedrillError } from '../core/base/errors.ts'
import { afterPause, Lane } from '../core/base/scheduling.ts'
import { quickFailures } from '../core/explain/quick-look.ts'
import type { CaseResult, ChallengeResult } from '../core/model/result.ts'
import type { Trace } from '../core/model/trace.ts'
import type { TraceRequest } from '../core/trace/trace.ts'
import { Grader } from '../runner/grader.ts'
import type { GraderOptions } from '../runner/options.ts'
import type { ChallengeEntry, Suite, SuiteChallenge } from '../suite/types.ts'
import { type Details, detailsOf } from './details.ts'
import type { Drafts } from './drafts.ts'

const SLOW_MS = 200

/** What is known of one draft. With no result and no fault, it is still being checked. */
export interface Standing {
  challenge?: SuiteChallenge | undefined
  result?: ChallengeResult
  /** A wrong answer's result before its advice is added. */
  verdict?: ChallengeResult
  /** Why there can be no verdict. This is never the answer's doing. */
  fault?: string
  details?: Details
  isSlow?: boolean
  /** The small cases that fail, while a slow check is still under way. */
  early?: CaseResult[]
}

export function isSettled({ result, fault }: Standing): boolean {
  return result !== undefined || fault !== undefined
}

export interface BoardOptions {
  grading: GraderOptions
  read(entry: ChallengeEntry): Promise<SuiteChallenge>
  onChange(entry: ChallengeEntry): void
}

/** Keeps a verdict for every challenge. The one in focus has a lane to itself, so that no other can hold it up. */
export class Board {
  readonly #root: string
  readonly #drafts: Drafts
  readonly #options: BoardOptions
  readonly #standings: Map<ChallengeEntry, Standing>
  readonly #waiting: Set<ChallengeEntry>
  /** The challenges that are being typed in, each with the way to cancel its coming check. */
  readonly #paused = new Map<ChallengeEntry, () => void>()
  /** For the verdict in focus, for its details, and for the other verdicts. */
  readonly #front = new Lane<ChallengeEntry>(1)
  readonly #side = new Lane<ChallengeEntry>(1)
  readonly #back = new Lane<ChallengeEntry>(2)
  readonly grader: Grader
  /** Lives only while the back lane has work, so that its compilers give their memory back. */
  #backGrader: Grader | undefined
  #focus: ChallengeEntry | undefined
  #isClosed = false

  constructor(suite: Suite, drafts: Drafts, options: BoardOptions) {
    this.#root = suite.root
    this.#drafts = drafts
    this.#options = options
    this.#standings = new Map(suite.entries.map((entry) => [entry, {}]))
    this.#waiting = new Set(suite.entries)
    this.grader = this.#newGrader()
  }

  of(entry: ChallengeEntry): Standing {
    return this.#standings.get(entry) ?? {}
  }

  focus(entry: ChallengeEntry): void {
    this.#focus = entry
    for (const lane of [this.#front, this.#side]) {
      for (const other of lane.entries) if (other !== entry) lane.cancel(other)
    }
    this.#dispatchSoon()
  }

  /** Forgets a verdict, and gets a new one once no change has come for `pauseMs`. */
  recheck(entry: ChallengeEntry, pauseMs = 0): void {
    this.#paused.get(entry)?.()
    this.#paused.delete(entry)
    const resume = async (): Promise<void> => {
      this.#paused.delete(entry)
      this.#dispatchSoon()
    }
    if (pauseMs > 0) this.#paused.set(entry, afterPause(pauseMs, resume))
    this.#standings.set(entry, { challenge: this.of(entry).challenge })
    this.#waiting.add(entry)
    for (const lane of [this.#front, this.#side, this.#back]) lane.cancel(entry)
    this.#dispatchSoon()
  }

  /** The trace comes with the text that its places are in. */
  async trace(entry: ChallengeEntry, request: TraceRequest): Promise<{ trace: Trace; text: string }> {
    const { answer } = this.#drafts.of(entry)
    if (!answer || !('text' in answer)) throw new TypedrillError(answer?.unreadable ?? 'The file is missing.')
    return { trace: await this.grader.trace(await this.#options.read(entry), answer, request), text: answer.text }
  }

  async close(): Promise<void> {
    this.#isClosed = true
    for (const lane of [this.#front, this.#side, this.#back]) lane.cancelAll()
    await Promise.all([this.grader.close(), this.#backGrader?.close()])
  }

  /** It serves two jobs, and has a compiler to spare because a cancelled job may still be checking known mistakes. */
  #newGrader(): Grader {
    return new Grader({ ...this.#options.grading, jobs: 3, causes: false }, [this.#root])
  }

  // Not at once, so that keys and saves are heard between checks that need no compiler.
  #dispatchSoon(): void {
    setImmediate(() => this.#isClosed || this.#dispatch())
  }

  #dispatch(): void {
    const focus = this.#focus
    const isFree = (entry: ChallengeEntry): boolean =>
      ![...this.#front.entries, ...this.#back.entries, ...this.#paused.keys()].includes(entry)
    if (focus && this.#front.hasRoom && this.#waiting.has(focus) && isFree(focus)) {
      void this.#check(this.#front, this.grader, focus)
    }
    if (focus && this.#side.hasRoom) void this.#addDetails(focus)
    for (const entry of this.#waiting) {
      if (!this.#back.hasRoom) break
      if (entry === focus || !isFree(entry)) continue
      this.#backGrader ??= this.#newGrader()
      void this.#check(this.#back, this.#backGrader, entry)
    }
    if (this.#back.entries.length > 0) return
    void this.#backGrader?.close()
    this.#backGrader = undefined
  }

  async #check(lane: Lane<ChallengeEntry>, grader: Grader, entry: ChallengeEntry): Promise<void> {
    this.#waiting.delete(entry)
    const standing = this.of(entry)
    const { answer } = this.#drafts.of(entry)
    const early = new AbortController()
    const slow = setTimeout(() => {
      this.#record(entry, standing, { isSlow: true })
      if (lane === this.#front) void this.#lookEarly(entry, standing, early.signal)
    }, SLOW_MS)
    let outcome: Standing | undefined
    await lane.run(entry, async (signal) => {
      try {
        standing.challenge = await this.#options.read(entry)
        const onVerdict = (verdict: ChallengeResult): void => this.#record(entry, standing, { verdict })
        outcome = { result: await grader.grade(standing.challenge, answer, { signal, onVerdict }) }
      } catch (error) {
        if (!signal.aborted) outcome = { fault: errorMessage(error) }
      }
    })
    clearTimeout(slow)
    early.abort()
    if (this.#isClosed) return
    if (!outcome) this.#waiting.add(entry)
    else if (this.#drafts.isFresh(entry)) this.#record(entry, standing, outcome)
    this.#dispatchSoon()
  }

  async #lookEarly(entry: ChallengeEntry, standing: Standing, signal: AbortSignal): Promise<void> {
    const { answer } = this.#drafts.of(entry)
    if (!standing.challenge || !answer || !('text' in answer)) return
    // The check itself reports any fault that matters.
    const early = await quickFailures(this.grader.compiler, standing.challenge, answer.text, {
      signal,
      hints: this.#options.grading.hints,
    }).catch(() => [])
    if (early.length > 0 && !signal.aborted) this.#record(entry, standing, { early })
  }

  async #addDetails(entry: ChallengeEntry): Promise<void> {
    const standing = this.of(entry)
    const { challenge, result } = standing
    if (!challenge || !result || standing.details) return
    const grader = this.grader
    const { answer } = this.#drafts.of(entry)
    const work = async (signal: AbortSignal): Promise<void> => {
      try {
        const details = await detailsOf(grader, challenge, answer, result, signal)
        this.#record(entry, standing, { details })
      } catch {
        // The verdict stands without them, and the next check reports any fault that matters.
        if (!signal.aborted && !standing.details) this.#record(entry, standing, { details: {} })
      }
    }
    await this.#side.run(entry, work)
    this.#dispatchSoon()
  }

  /** News of a draft that has since been replaced is dropped. */
  #record(entry: ChallengeEntry, standing: Standing, news: Standing): void {
    if (this.#isClosed || this.of(entry) !== standing) return
    Object.assign(standing, news)
    this.#options.onChange(entry)
  }
}
