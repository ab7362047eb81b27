import { causeOf } from '../../core/base/errors.ts'
import type { Trace } from '../../core/model/trace.ts'
import { openAtFirst, type Row, rowsOf } from '../../core/trace/rows.ts'
import type { Session } from '../session.ts'

/** A trace on the screen: which case it is of, which steps are open, and which row is chosen. */
export class Tracer {
  /** With neither this nor a problem, the trace is on its way. */
  shown: { trace: Trace; text: string } | undefined
  problem: string | undefined
  readonly #session: Session
  #open = new Set<string>()
  #chosen: string | undefined
  #controller = new AbortController()
  /** Set once the learner has picked a case. Until then, it is the first that fails. */
  #case: string | undefined

  constructor(session: Session) {
    this.#session = session
    void this.load()
  }

  get rows(): Row[] {
    return this.shown ? rowsOf(this.shown.trace, (id) => this.#open.has(id)) : []
  }

  get selected(): Row | undefined {
    const { rows } = this
    return rows.find(({ id }) => id === this.#chosen) ?? rows.find(({ isWrong }) => isWrong) ?? rows[0]
  }

  async load(): Promise<void> {
    this.close()
    this.#controller = new AbortController()
    const { signal } = this.#controller
    const outcome = await this.#session.trace({ case: this.#case, signal }).catch(causeOf)
    if (signal.aborted) return
    this.shown = typeof outcome === 'string' ? undefined : outcome
    this.problem = typeof outcome === 'string' ? outcome : undefined
    this.#open = this.shown ? openAtFirst(this.shown.trace) : new Set()
    this.#chosen = undefined
    this.#session.emit('change', this.#session.current)
  }

  close(): void {
    this.#controller.abort()
  }

  nextCase(): void {
    const { result, details } = this.#session.standing()
    const cases = details?.starterCases ?? result?.provisionalCases ?? result?.cases ?? []
    const names = cases.filter(({ hidden, passed }) => !hidden || !passed).map(({ name }) => name)
    this.#case = names[(names.indexOf(this.#case ?? this.shown?.trace.case ?? '') + 1) % names.length]
    void this.load()
  }

  move(distance: number): void {
    const { rows, selected } = this
    const at = rows.findIndex(({ id }) => id === selected?.id)
    this.#chosen = rows[Math.max(0, Math.min(rows.length - 1, at + distance))]?.id
  }

  /** Opens the row, or goes into it if it is open. */
  expand(): void {
    const { rows, selected } = this
    if (selected?.isOpen) this.move(1)
    if (selected?.isOpen !== false) return
    const at = rows.findIndex(({ id }) => id === selected.id)
    this.#open.add(selected.id)
    // The row of a fold gives way to the first of those that it stood for.
    this.#chosen = this.rows[at]?.id
  }

  /** Closes the row, or goes out to the one that holds it. */
  collapse(): void {
    const { selected } = this
    if (selected?.isOpen) this.#open.delete(selected.id)
    this.#chosen = selected?.isOpen ? selected.id : (selected?.parent ?? selected?.id)
  }
}
