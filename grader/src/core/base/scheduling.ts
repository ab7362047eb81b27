// When a check starts and when it is cancelled, for watch, the site and the editor.

/** Cancelling a check kills its compiler, and a new one takes about this long to start. */
const GRACE_MS = 200

interface Job {
  controller: AbortController
  started: number
  timer?: ReturnType<typeof setTimeout>
}

/** A few jobs under way at once, and at most one for each challenge. */
export class Lane<Key> {
  readonly #width: number
  readonly #jobs = new Map<Key, Job>()

  constructor(width: number) {
    this.#width = width
  }

  get entries(): Key[] {
    return [...this.#jobs.keys()]
  }

  get hasRoom(): boolean {
    return this.#jobs.size < this.#width
  }

  /** Resolves when the work is done or cancelled. */
  async run(entry: Key, work: (signal: AbortSignal) => Promise<void>): Promise<void> {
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
  cancel(entry: Key): void {
    const job = this.#jobs.get(entry)
    if (!job) return
    job.timer ??= setTimeout(() => job.controller.abort(), Math.max(0, job.started + GRACE_MS - performance.now()))
  }

  cancelAll(): void {
    for (const { controller } of this.#jobs.values()) controller.abort()
  }
}

/** Rejects if the signal is aborted meanwhile. */
export async function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, milliseconds))
  signal.throwIfAborted()
}

/** Starts work after a pause in typing. Gives the function that cancels it, begun or not. Work reports its own faults. */
export function afterPause(milliseconds: number, work: (signal: AbortSignal) => Promise<void>): () => void {
  const controller = new AbortController()
  pause(milliseconds, controller.signal)
    .then(() => work(controller.signal))
    .catch(() => {})
  return () => controller.abort()
}
