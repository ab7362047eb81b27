import { EventEmitter, once } from 'node:events'
import { TypedrillError } from '../core/base/errors.ts'
import { clip, listOf } from '../core/base/words.ts'
import { isUnattempted } from '../core/grading/attempt.ts'
import { nextChallenge, type Progress } from '../core/learning/next.ts'
import { Recorder } from '../core/learning/recorder.ts'
import type { Answer } from '../core/model/answer.ts'
import type { TraceRequest } from '../core/trace/trace.ts'
import { textIfAny } from '../disk/decode.ts'
import { HistoryFile } from '../disk/history-file.ts'
import type { Grader } from '../runner/grader.ts'
import type { ChallengeEntry, Suite, SuiteChallenge } from '../suite/types.ts'
import { Board, isSettled, type Standing } from './board.ts'
import { type Buffers, type Change, Drafts } from './drafts.ts'
import { type Observer, observe, onFoldersChange } from './observe.ts'
import { savedAt } from './progress.ts'

const MISSED_SAVE = 'The file had changed, and the system did not say so. If that goes on, watch with --poll.'

export interface SessionOptions {
  /** Where to look for an unsolved challenge to start at; the whole suite by default. */
  startAmong?: readonly ChallengeEntry[] | undefined
  poll?: boolean | undefined
  timeout?: number | undefined
  memory?: number | undefined
  maxSize?: number | undefined
  hints?: boolean | undefined
  cache?: boolean | undefined
  /** Opens the suite again. A course reads a challenge only once, and its cases may be edited. */
  reopen(): Promise<Suite>
}

interface Events {
  /** There is news of a challenge, or it has become the current one. */
  change: [entry: ChallengeEntry]
  /** A challenge's files have changed, and its verdict is withdrawn. */
  edit: [entry: ChallengeEntry]
  notice: [message: string]
}

/** A sitting of practice: which challenge is in hand, and how every answer stands. Close it when done. */
export class Session extends EventEmitter<Events> {
  /** Replaced when challenges come or go. */
  suite: Suite
  /** Resolves once saves are being heard. */
  readonly ready: Promise<void>
  readonly #drafts: Drafts
  readonly #board: Board
  readonly #history: HistoryFile
  readonly #recorder: Recorder<ChallengeEntry>
  readonly #poll: boolean
  readonly #stopLooking: () => void
  #observer: Observer
  readonly #reopen: SessionOptions['reopen']
  readonly #sources = new Map<ChallengeEntry, { edition: string; suite: Suite; challenge?: SuiteChallenge }>()
  #current: ChallengeEntry
  #isClosed = false
  #change: Promise<unknown> | undefined
  /** Set until the first unsolved challenge is found, or the learner chooses one. */
  #seeking: Progress<ChallengeEntry> | undefined

  constructor(
    suite: Suite,
    { startAmong = suite.entries, poll = false, maxSize, timeout, memory, hints, cache, reopen }: SessionOptions,
  ) {
    super()
    if (!startAmong[0]) throw new TypedrillError('There are no challenges to watch.')
    this.suite = suite
    this.#poll = poll
    this.#reopen = reopen
    this.#drafts = new Drafts(suite, maxSize, (changes) => this.#take(changes))
    for (const entry of suite.entries) this.#sources.set(entry, { edition: this.#drafts.of(entry).edition, suite })
    // After this turn, since nobody is listening yet when a damaged file is found.
    this.#history = new HistoryFile(suite.root, (message) => setImmediate(() => this.emit('notice', message)))
    this.#recorder = new Recorder(this.#history)
    this.#board = new Board(suite, this.#drafts, {
      grading: { timeout, memory, hints, cache },
      read: (entry) => this.read(entry),
      onChange: (entry) => {
        this.#seek()
        this.emit('change', entry)
        this.#record(entry)
      },
    })
    this.#seeking = this.#progressAmong(startAmong)
    this.#current = nextChallenge(this.#seeking) ?? startAmong[0]
    this.#board.focus(this.#current)
    this.#observer = this.#observe()
    this.#stopLooking = onFoldersChange(
      () => this.suite,
      () => this.#takeNewChallenges(),
    )
    this.ready = this.#observer.ready
  }

  get current(): ChallengeEntry {
    return this.#current
  }

  get isSeeking(): boolean {
    return this.#seeking !== undefined
  }

  get progress(): { passed: number; checking: number; total: number; isAllDone: boolean } {
    const { entries } = this.suite
    const passed = entries.filter((entry) => this.isPassed(entry)).length
    const checking = entries.filter((entry) => !isSettled(this.standing(entry))).length
    return { passed, checking, total: entries.length, isAllDone: passed === entries.length }
  }

  /** For questions besides the verdict. */
  get grader(): Grader {
    return this.#board.grader
  }

  answer(entry: ChallengeEntry): Answer | undefined {
    return this.#drafts.of(entry).answer
  }

  /** Resolves at the first news after which the condition holds. */
  async until(condition: () => boolean): Promise<void> {
    while (!condition()) await this.#nextChange()
  }

  /** Takes an editor's text in place of the files, and checks it once no more has come for `pauseMs`. */
  setBuffers(entry: ChallengeEntry, buffers: Buffers, pauseMs: number): void {
    if (buffers.answer === undefined) this.#recorder.flush()
    if (!this.#drafts.setBuffers(entry, buffers)) return
    this.#recorder.withdraw(entry)
    this.#board.recheck(entry, pauseMs)
  }

  standing(entry: ChallengeEntry = this.#current): Standing {
    return this.#board.of(entry)
  }

  isPassed(entry: ChallengeEntry): boolean {
    return this.standing(entry).result?.status === 'passed'
  }

  /** The challenge to do after this one. */
  nextUnsolved(after: ChallengeEntry = this.#current): ChallengeEntry | undefined {
    return nextChallenge(this.#progressAmong(this.suite.entries), after)
  }

  /** The challenge to go on with, for a learner who has none open. */
  toGoOnWith(): ChallengeEntry | undefined {
    return nextChallenge(this.#progressAmong(this.suite.entries))
  }

  /** Hints are numbered from 1. */
  recordHint(entry: ChallengeEntry, number: number): void {
    this.#recorder.hint(entry, number)
  }

  goTo(entry: ChallengeEntry): void {
    this.#seeking = undefined
    if (entry !== this.#current) this.#recorder.flush()
    this.#current = entry
    this.#board.focus(entry)
    this.emit('change', entry)
  }

  trace(request: TraceRequest): ReturnType<Board['trace']> {
    return this.#board.trace(this.#current, request)
  }

  /** Checks the current challenge again, whether or not a save was heard. */
  recheck(): void {
    const entry = this.#current
    if (this.#drafts.isFresh(entry)) this.#take([{ entry, isSave: false }])
    else if (!this.#poll) this.once('edit', () => this.emit('notice', MISSED_SAVE))
  }

  async close(): Promise<void> {
    this.#isClosed = true
    this.#recorder.flush()
    this.#stopLooking()
    const closing = [this.#observer.close(), this.#board.close()]
    this.#drafts.close()
    await Promise.all(closing)
  }

  /** One listener, however many are waiting. */
  #nextChange(): Promise<unknown> {
    this.#change ??= once(this, 'change').finally(() => {
      this.#change = undefined
    })
    return this.#change
  }

  #observe(): Observer {
    return observe(this.suite, {
      poll: this.#poll,
      current: () => this.#current,
      onTouch: (entry) => {
        this.#drafts.touch(entry)
        // Saving an editor's text changes no verdict, but makes it an attempt.
        if (this.#drafts.of(entry).isInEditor) this.#record(entry)
      },
      onFallback: (cause) => this.emit('notice', `Polling for saves, because the system cannot watch: ${cause}.`),
    })
  }

  async #takeNewChallenges(): Promise<void> {
    // A suite that is half written may not open yet, and is looked at again.
    const fresh = await this.#reopen().catch(() => undefined)
    if (!fresh?.entries[0] || this.#isClosed) return
    const known = new Map(this.suite.entries.map((entry) => [entry.templatePath, entry]))
    const entries = fresh.entries.map((entry) => known.get(entry.templatePath) ?? entry)
    const added = entries.filter((entry) => !known.has(entry.templatePath))
    if (added.length === 0 && entries.length === known.size) return
    this.suite = { ...fresh, entries }
    void this.#observer.close()
    this.#observer = this.#observe()
    for (const entry of added) this.#board.recheck(entry)
    if (!entries.includes(this.#current)) this.goTo(this.toGoOnWith() ?? fresh.entries[0])
    if (added.length > 0) this.emit('notice', `New: ${clip(listOf(added.map(({ id }) => id)), 200)}.`)
    this.emit('change', this.#current)
  }

  /** The statuses in it follow the checks. The rest is read once. */
  #progressAmong(challenges: readonly ChallengeEntry[]): Progress<ChallengeEntry> {
    const known = new Map<ChallengeEntry, { isStarter: boolean; time: number | undefined }>()
    const look = (entry: ChallengeEntry): NonNullable<ReturnType<typeof known.get>> => {
      const facts = known.get(entry) ?? { isStarter: this.#isStarter(entry), time: savedAt(entry) }
      known.set(entry, facts)
      return facts
    }
    return {
      challenges,
      history: this.#history.read(),
      statusOf: (entry) => this.standing(entry).result?.status ?? (look(entry).isStarter ? 'unattempted' : undefined),
      editedAt: (entry) => look(entry).time,
    }
  }

  #isStarter(entry: ChallengeEntry): boolean {
    try {
      const answer = this.answer(entry)
      return !answer || isUnattempted(this.suite.read(entry), answer)
    } catch {
      // Its check reports what is broken.
      return true
    }
  }

  #record(entry: ChallengeEntry): void {
    const { verdict, result = verdict, details } = this.standing(entry)
    const { answer, isInEditor } = this.#drafts.of(entry)
    if (this.#isClosed || !result || result.status === 'unattempted' || !answer || !('text' in answer)) return
    const isSaved = !isInEditor || textIfAny(entry.templatePath) === answer.text
    this.#recorder.hear(entry, {
      text: answer.text,
      result: details?.causes ? { ...result, causes: details.causes } : result,
      savedAt: isSaved ? savedAt(entry) : undefined,
      isInEditor,
    })
  }

  #seek(): void {
    if (!this.#seeking) return
    this.#current = nextChallenge(this.#seeking) ?? this.#seeking.challenges.at(-1) ?? this.#current
    if (isSettled(this.standing())) this.goTo(this.#current)
    else this.#board.focus(this.#current)
  }

  #take(changes: readonly Change[]): void {
    for (const { entry } of changes) this.#board.recheck(entry)
    // Many files at once are a checkout or a formatter, and say nothing of where the learner is.
    const [save, ...others] = changes.filter(({ isSave }) => isSave)
    if (save && others.length === 0) this.goTo(save.entry)
    for (const { entry } of changes) this.emit('edit', entry)
  }

  /** The challenge as its files, or an editor's copies of them, now have it. */
  async read(entry: ChallengeEntry): Promise<SuiteChallenge> {
    const { edition, cases } = this.#drafts.of(entry)
    if (this.suite.readsAfresh) return withCases(this.suite.read(entry), cases)
    const known = this.#sources.get(entry)
    const source = known?.edition === edition ? known : { edition, suite: await this.#reopen() }
    this.#sources.set(entry, source)
    source.challenge ??= withCases(source.suite.read(entry), cases)
    return source.challenge
  }
}

function withCases(challenge: SuiteChallenge, text: string | undefined): SuiteChallenge {
  if (text === undefined) return challenge
  return { ...challenge, caseFiles: challenge.caseFiles.map((file) => (file.hidden ? file : { ...file, text })) }
}
