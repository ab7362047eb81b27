import { basename, join } from 'node:path'
import { decodeAnswer } from '../core/finder/decode-answer.ts'
import type { Answer } from '../core/model/answer.ts'
import { FILES } from '../core/model/layout.ts'
import { portablePath } from '../disk/paths.ts'
import { stampOf } from '../disk/stamp.ts'
import { SIZE_REMEDY } from '../submission/answer.ts'
import { type Submission, templatesOf } from '../submission/own.ts'
import type { ChallengeEntry, Suite } from '../suite/types.ts'

/** The writes of one save, or of one `git checkout`, come closer together than this. */
const SETTLE_MS = 4
/** An editor may empty a file or move it away before it writes, so that is not believed at once. */
const BLANK_MS = 250

/** A challenge's files at one moment. */
export interface Draft {
  answer: Answer | undefined
  /** Whether the answer is an editor's text, which may not be saved. */
  isInEditor: boolean
  /** Differs after a save, even of the same text. */
  version: string
  /** Differs after a change to the task or the cases. */
  edition: string
  /** The visible cases, where an editor has them open. */
  cases: string | undefined
}

/** The text of a challenge's files in an editor, which stands in for what is on disk. */
export interface Buffers {
  answer?: string | undefined
  cases?: string | undefined
}

export interface Change {
  entry: ChallengeEntry
  /** Whether the answer was written, as opposed to removed or left alone. */
  isSave: boolean
}

/** The files that a verdict depends on and that a learner has in view. The answer comes first. */
export function filesOf({ dir, templatePath }: ChallengeEntry): string[] {
  const others = basename(templatePath) === FILES.template ? [FILES.visibleCases, FILES.readme] : []
  return [templatePath, ...others.map((name) => join(dir, name))]
}

/** What is on disk or in an editor. Turns any number of hints that a file may have changed into one change for each real one. */
export class Drafts {
  readonly #root: string
  readonly #maxKib: number | undefined
  readonly #templates: Submission
  readonly #buffers = new Map<ChallengeEntry, Buffers>()
  readonly #onChanges: (changes: Change[]) => void
  readonly #drafts = new Map<ChallengeEntry, Draft>()
  readonly #touched = new Set<ChallengeEntry>()
  readonly #outdated = new Set<ChallengeEntry>()
  readonly #blankSince = new Map<ChallengeEntry, number>()
  #timer: NodeJS.Timeout | undefined

  constructor(suite: Suite, maxKib: number | undefined, onChanges: (changes: Change[]) => void) {
    this.#root = suite.root
    this.#maxKib = maxKib
    this.#templates = templatesOf(suite, maxKib)
    this.#onChanges = onChanges
    for (const entry of suite.entries) this.#drafts.set(entry, this.#read(entry))
  }

  of(entry: ChallengeEntry): Draft {
    const draft = this.#drafts.get(entry) ?? this.#read(entry)
    this.#drafts.set(entry, draft)
    return draft
  }

  /** Gives whether the draft has changed. */
  setBuffers(entry: ChallengeEntry, buffers: Buffers): boolean {
    const before = this.of(entry)
    this.#buffers.set(entry, buffers)
    const now = this.#read(entry)
    this.#drafts.set(entry, now)
    return !areSame(before, now)
  }

  touch(entry: ChallengeEntry): void {
    this.#touched.add(entry)
    this.#settleIn(SETTLE_MS)
  }

  /** Whether the draft is still what is on disk. If it is not, a change is sure to follow. */
  isFresh(entry: ChallengeEntry): boolean {
    const now = this.#readUnlessBusy(entry)
    if (now && areSame(this.of(entry), now)) return true
    this.#outdated.add(entry)
    this.touch(entry)
    return false
  }

  close(): void {
    clearTimeout(this.#timer)
  }

  #settleIn(ms: number): void {
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => this.#settle(), ms)
  }

  #settle(): void {
    const changes: Change[] = []
    for (const entry of this.#touched) {
      const [before, now] = [this.of(entry), this.#readUnlessBusy(entry)]
      if (!now) continue
      const isChanged = !areSame(before, now) || this.#outdated.has(entry)
      if (isChanged && this.#mayBeMidSave(entry, now)) continue
      for (const pending of [this.#touched, this.#outdated, this.#blankSince]) pending.delete(entry)
      if (!isChanged) continue
      this.#drafts.set(entry, now)
      changes.push({ entry, isSave: now.answer !== undefined && now.version !== before.version })
    }
    if (this.#touched.size > 0) this.#settleIn(BLANK_MS / 5)
    if (changes.length > 0) this.#onChanges(changes)
  }

  #mayBeMidSave(entry: ChallengeEntry, { answer }: Draft): boolean {
    if (answer && 'text' in answer && answer.text !== '') return false
    const since = this.#blankSince.get(entry) ?? performance.now()
    this.#blankSince.set(entry, since)
    return performance.now() - since < BLANK_MS
  }

  /** On Windows, an editor may lock a file while it saves. */
  #readUnlessBusy(entry: ChallengeEntry): Draft | undefined {
    try {
      return this.#read(entry)
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EBUSY') return undefined
      throw error
    }
  }

  #read(entry: ChallengeEntry): Draft {
    const { answer: typed, cases } = this.#buffers.get(entry) ?? {}
    const [answer] =
      typed === undefined
        ? this.#templates.answersTo(entry)
        : [decodeAnswer(portablePath(this.#root, entry.templatePath), Buffer.from(typed), this.#maxKib, SIZE_REMEDY)]
    const [stamp, ...others] = filesOf(entry).map(stampOf)
    // Two saves can fall in one tick of the file system's clock, so the text counts too.
    const version = JSON.stringify([typed === undefined && stamp, answer])
    return { answer, isInEditor: typed !== undefined, cases, version, edition: [...others, cases].join() }
  }
}

function areSame(a: Draft, b: Draft): boolean {
  return a.version === b.version && a.edition === b.edition
}
