import { Grader, type GraderOptions } from '../grading/grader.ts'
import type { ChallengeEntry } from '../suite/types.ts'

/** Cancelling a check kills its compiler, and a new one takes about this long to start. */
const GRACE_MS = 200

interface Job {
  controller: AbortController
  started: number
  timer?: NodeJS.Timeout
}

/** Compilers of its own, and the jobs under way on them: at most one for each challenge. */
export class Lane {
  readonly #width: number
  readonly #options: GraderOptions
  readonly #jobs = new Map<ChallengeEntry, Job>()
  #grader: Grader | undefined

  constructor(width: number, options: GraderOptions) {
    this.#width = width
    // One compiler to spare, because a cancelled job may still be checking known mistakes.
    this.#options = { ...options, jobs: width + 1 }
  }

  get entries(): ChallengeEntry[] {
    return [...this.#jobs.keys()]
  }

  get hasRoom(): boolean {
    return this.#jobs.size < this.#width
  }

  /** Resolves when the work is done or cancelled. */
  async run(entry: ChallengeEntry, work: (grader: Grader, signal: AbortSignal) => Promise<void>): Promise<void> {
    const job: Job = { controller: new AbortController(), started: performance.now() }
    const { signal } = job.controller
    this.#jobs.set(entry, job)
    this.#grader ??= new Grader(this.#options)
    try {
      await Promise.race([work(this.#grader, signal), new Promise((done) => signal.addEventListener('abort', done))])
    } finally {
      clearTimeout(job.timer)
      this.#jobs.delete(entry)
    }
  }

  /** Cancels a job that has run a while. A young one is first given the time to finish. */
  cancel(entry: ChallengeEntry): void {
    const job = this.#jobs.get(entry)
    if (!job) return
    job.timer ??= setTimeout(() => job.controller.abort(), Math.max(0, job.started + GRACE_MS - performance.now()))
  }

  /** Ends the jobs and the compilers. The next job starts new ones. */
  async stop(): Promise<void> {
    const grader = this.#grader
    this.#grader = undefined
    for (const { controller } of this.#jobs.values()) controller.abort()
    await grader?.close()
  }
}
