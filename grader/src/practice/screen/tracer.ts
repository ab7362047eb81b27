import { errorMessage } from '../../core/base/errors.ts'
import type { Session } from '../session.ts'
import { TraceTree } from './trace-tree.ts'

/** Watch's trace of the current answer, and which case it is of. */
export class Tracer {
  /** With neither this nor a problem, the trace is on its way. */
  tree: TraceTree | undefined
  problem: string | undefined
  readonly #session: Session
  #controller = new AbortController()
  /** Set once the learner has picked a case. Until then, it is the first that fails. */
  #case: string | undefined

  constructor(session: Session) {
    this.#session = session
    void this.load()
  }

  async load(): Promise<void> {
    this.close()
    this.#controller = new AbortController()
    const { signal } = this.#controller
    const outcome = await this.#session.trace({ case: this.#case, signal }).catch(errorMessage)
    if (signal.aborted) return
    this.tree = typeof outcome === 'string' ? undefined : new TraceTree(outcome.trace, () => outcome.text)
    this.problem = typeof outcome === 'string' ? outcome : undefined
    this.#session.emit('change', this.#session.current)
  }

  close(): void {
    this.#controller.abort()
  }

  nextCase(): void {
    const { result, details } = this.#session.standing()
    const cases = details?.starterCases ?? result?.provisionalCases ?? result?.cases ?? []
    const names = cases.filter(({ hidden, passed }) => !hidden || !passed).map(({ name }) => name)
    this.#case = names[(names.indexOf(this.#case ?? this.tree?.trace.case ?? '') + 1) % names.length]
    void this.load()
  }
}
