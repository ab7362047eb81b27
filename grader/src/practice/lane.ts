import type { ChallengeEntry } from '../suite/types.ts'

/** Cancelling a check kills its compiler, and a new one takes about this long to start. */
const GRACE_MS = 200

interface Job {
  controller: AbortController
  started: number
  timer?: NodeJS.Timeout
}

/** A few jobs under way at once, and at most one for each challenge. */
export class Lane {
  readonly #width: number
  readonly #jobs = new Map<ChallengeEntry, Job>()

  constructor(width: number) {
    this.#width = width
  }

  get entries(): ChallengeEntry[] {
    return [...this.#jobs.keys()]
  }

  get hasRoom(): boolean {
    return this.#jobs.size < this.#width
  }

  /** Resolves when the work is done or cancelled. */
  async run(entry: ChallengeEntry, work: (signal: AbortSignal) => Promise<void>): Promise<void> {
    const job: Job = { controller: new AbortController(), started: performance.now() }
    const { signal } = job.controller
    this.#jobs.set(entry, job)
    try {
      await Promise.race([work(signal), new Promise((done) => signal.addEventListener('abort', done))])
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

  cancelAll(): void {
    for (const { controller } of this.#jobs.values()) controller.abort()
  }
}
