import type { ChallengeResult } from '../../../core/model/result.ts'
import type { Manifest } from '../content.ts'
import type { FromGrader, Loading, Question, Reply, ToGrader, Topic } from './protocol.ts'

interface Listening {
  signal?: AbortSignal | undefined
  onVerdict?: ((result: ChallengeResult) => void) | undefined
}

interface Pending extends Listening {
  resolve(reply: never): void
  reject(reason: unknown): void
}

/** The page's end of the grader's worker. */
export class GraderClient {
  readonly #worker: Worker
  readonly #pending = new Map<number, Pending>()
  #nextId = 0

  constructor({ worker, grading }: Manifest, home: URL, onLoading: (loading: Loading) => void) {
    this.#worker = new Worker(new URL(worker, home))
    this.#worker.onerror = ({ message }) =>
      onLoading({ stage: 'failed', message: message || 'its script did not load' })
    this.#worker.onmessage = ({ data }: MessageEvent<FromGrader>) => {
      if (data.kind === 'loading') return onLoading(data.loading)
      const pending = this.#pending.get(data.id)
      if (data.kind === 'verdict') return pending?.onVerdict?.(data.result)
      this.#pending.delete(data.id)
      if (data.kind === 'reply') pending?.resolve(data.reply as never)
      else pending?.reject(new Error(data.message))
    }
    this.#post({ kind: 'start', home: home.href, grading })
  }

  /** Aborting the signal rejects at once, and nothing more is heard of the question. */
  ask<Name extends Topic>(topic: Name, question: Question<Name>, listening: Listening = {}): Promise<Reply<Name>> {
    const id = this.#nextId++
    const { signal } = listening
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted()
      this.#pending.set(id, { ...listening, resolve, reject })
      signal?.addEventListener('abort', () => {
        if (this.#pending.delete(id)) this.#post({ kind: 'cancel', id })
        reject(signal.reason)
      })
      this.#post({ kind: 'ask', id, topic, question })
    })
  }

  close(): void {
    this.#worker.terminate()
  }

  #post(message: ToGrader): void {
    this.#worker.postMessage(message)
  }
}
