import { attemptsAt, eventsOfHint, eventsOfResult } from '../core/learning/attempts.ts'
import type { ChallengeResult } from '../core/model/result.ts'
import type { HistoryFile } from '../disk/history-file.ts'
import type { ChallengeEntry } from '../suite/types.ts'

/** In an editor, a text that has stood this long is an attempt, and not a moment in the typing. */
const REST_MS = 20_000

/** A verdict, with what is known of the text that it is on. */
export interface Verdict {
  text: string
  result: ChallengeResult
  /** Undefined for an editor's text that has not been saved. */
  savedAt: number | undefined
  isInEditor: boolean
}

/**
 * Writes a session's verdicts to the history. An editor gets one for every pause in typing, and may save as often, so
 * there only a first pass and the first save in a while count at once. Any other counts if the learner stops at it.
 */
export class Recorder {
  readonly #file: HistoryFile
  readonly #pending = new Map<ChallengeEntry, { verdict: Verdict; heardAt: number; timer: NodeJS.Timeout }>()
  readonly #recorded = new Map<ChallengeEntry, { text: string; at: number }>()

  constructor(file: HistoryFile) {
    this.#file = file
  }

  /** It may hear of one text several times, as its causes come or it is saved. */
  hear(entry: ChallengeEntry, verdict: Verdict): void {
    if (this.#pending.get(entry)?.verdict.text !== verdict.text) this.withdraw(entry)
    const { heardAt = Date.now(), timer = setTimeout(() => this.#record(entry), REST_MS).unref() } =
      this.#pending.get(entry) ?? {}
    this.#pending.set(entry, { verdict, heardAt, timer })
    if (this.#countsAtOnce(entry, verdict)) this.#record(entry)
  }

  /** The text has changed, so its verdict was only a moment in the typing. */
  withdraw(entry: ChallengeEntry): void {
    clearTimeout(this.#pending.get(entry)?.timer)
    this.#pending.delete(entry)
  }

  hint(entry: ChallengeEntry, number: number): void {
    this.flush()
    this.#file.add(eventsOfHint(this.#file.read(), entry.id, number))
  }

  /** For when the learner moves on. */
  flush(): void {
    for (const entry of [...this.#pending.keys()]) this.#record(entry)
  }

  #countsAtOnce(entry: ChallengeEntry, { text, result, savedAt, isInEditor }: Verdict): boolean {
    const last = this.#recorded.get(entry)
    if (!isInEditor || last?.text === text) return true
    if (result.status === 'passed' && attemptsAt(this.#file.read(), entry.id).at(-1)?.status !== 'passed') return true
    return savedAt !== undefined && (!last || Date.now() - last.at > REST_MS)
  }

  #record(entry: ChallengeEntry): void {
    const pending = this.#pending.get(entry)
    this.withdraw(entry)
    if (!pending) return
    const { text, result, savedAt } = pending.verdict
    // Unsaved code that does not compile is only unfinished.
    if (savedAt === undefined && result.status === 'error') return
    const events = eventsOfResult(this.#file.read(), text, result, Date.now(), savedAt ?? pending.heardAt)
    this.#file.add(events)
    const isNew = events.some(({ kind }) => kind === 'attempt') && pending.verdict.isInEditor
    this.#recorded.set(entry, { text, at: isNew ? Date.now() : (this.#recorded.get(entry)?.at ?? 0) })
  }
}
