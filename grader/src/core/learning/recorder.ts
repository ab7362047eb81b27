import type { ChallengeResult } from '../model/result.ts'
import { attemptsAt, eventsOfHint, eventsOfResult } from './attempts.ts'
import type { History, HistoryEvent } from './history.ts'

/** In an editor, a text that has stood this long is an attempt, and not a moment in the typing. */
const REST_MS = 20_000

/** Where a host keeps its history. */
export interface HistoryStore {
  read(): History
  add(events: readonly HistoryEvent[]): unknown
}

/** A verdict, with what is known of the text that it is on. */
export interface Verdict {
  text: string
  result: ChallengeResult
  /** Undefined for an editor's text that has not been saved. */
  savedAt: number | undefined
  isInEditor: boolean
  /** When an unsaved text was typed, if that is known. Two tabs that show it then record the very same event. */
  typedAt?: number
}

/**
 * Writes a session's verdicts to the history. An editor gets one for every pause in typing, and may save as often, so
 * there only a first pass and the first save in a while count at once. Any other counts if the learner stops at it.
 */
export class Recorder<Entry extends { id: string }> {
  readonly #store: HistoryStore
  readonly #pending = new Map<Entry, { verdict: Verdict; heardAt: number; timer: ReturnType<typeof setTimeout> }>()
  readonly #recorded = new Map<Entry, { text: string; at: number }>()

  constructor(store: HistoryStore) {
    this.#store = store
  }

  /** It may hear of one text several times, as its causes come or it is saved. */
  hear(entry: Entry, verdict: Verdict): void {
    if (this.#pending.get(entry)?.verdict.text !== verdict.text) this.withdraw(entry)
    const { heardAt = verdict.typedAt ?? Date.now(), timer = setTimeout(() => this.#record(entry), REST_MS) } =
      this.#pending.get(entry) ?? {}
    allowExitBefore(timer)
    this.#pending.set(entry, { verdict, heardAt, timer })
    if (this.#countsAtOnce(entry, verdict)) this.#record(entry)
  }

  /** The text has changed, so its verdict was only a moment in the typing. */
  withdraw(entry: Entry): void {
    clearTimeout(this.#pending.get(entry)?.timer)
    this.#pending.delete(entry)
  }

  hint(entry: Entry, number: number): void {
    this.flush()
    this.#store.add(eventsOfHint(this.#store.read(), entry.id, number))
  }

  /** For when the learner moves on. */
  flush(): void {
    for (const entry of [...this.#pending.keys()]) this.#record(entry)
  }

  #countsAtOnce(entry: Entry, { text, result, savedAt, isInEditor }: Verdict): boolean {
    const last = this.#recorded.get(entry)
    if (!isInEditor || last?.text === text) return true
    if (result.status === 'passed' && attemptsAt(this.#store.read(), entry.id).at(-1)?.status !== 'passed') return true
    return savedAt !== undefined && (!last || Date.now() - last.at > REST_MS)
  }

  #record(entry: Entry): void {
    const pending = this.#pending.get(entry)
    this.withdraw(entry)
    if (!pending) return
    const { text, result, savedAt } = pending.verdict
    // Unsaved code that does not compile is only unfinished.
    if (savedAt === undefined && result.status === 'error') return
    const events = eventsOfResult(this.#store.read(), text, result, Date.now(), savedAt ?? pending.heardAt)
    this.#store.add(events)
    const isNew = events.some(({ kind }) => kind === 'attempt') && pending.verdict.isInEditor
    this.#recorded.set(entry, { text, at: isNew ? Date.now() : (this.#recorded.get(entry)?.at ?? 0) })
  }
}

/** In a browser a timer is a number, and holds nothing open. */
function allowExitBefore(timer: number | { unref(): unknown }): void {
  if (typeof timer === 'object') timer.unref()
}
