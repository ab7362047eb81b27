import { errorMessage } from '../../core/base/errors.ts'
import { readSolution } from '../../suite/course/solutions.ts'
import type { ChallengeEntry } from '../../suite/types.ts'
import { describeReset, refuseUnresettable, resetChallenge } from '../reset.ts'
import type { Session } from '../session.ts'
import { distanceOf, scrollDistance } from './keys.ts'
import { Picker } from './picker.ts'
import { Tracer } from './tracer.ts'

export type Page = 'challenge' | 'task' | 'solution'

/** What the learner has asked to see, and what each key does to that. */
export class View {
  page: Page = 'challenge'
  /** Set while the list is open. */
  picker: Picker | undefined
  /** Set while a trace is open. */
  tracer: Tracer | undefined
  /** The first line in view, or the newest hint, wherever that is. Drawing brings it within bounds. */
  scroll: number | 'hint' = 0
  /** How many lines the last drawing had room for. */
  pageRows = 1
  question: { text: string; onYes(): void } | undefined
  notice: string | undefined
  /** What to say again on leaving, when the screen is gone. */
  readonly farewell: string[] = []
  readonly #session: Session
  readonly #showPath: (path: string) => string
  readonly #hints = new Map<ChallengeEntry, number>()
  #entry: ChallengeEntry
  #isResetting = false

  constructor(session: Session, showPath: (path: string) => string) {
    this.#session = session
    this.#showPath = showPath
    this.#entry = session.current
    session.on('notice', (message) => {
      this.notice = message
    })
    session.on('change', () => this.#entry !== session.current && this.#open('challenge'))
    session.on('edit', (entry) => {
      if (entry !== session.current) return
      // A reset is an edit too, and must not wipe out the news of its own backup.
      if (!this.#isResetting) this.notice = undefined
      this.#isResetting = false
      if (this.tracer) void this.tracer.load()
      else this.#open('challenge')
    })
  }

  get hintsShown(): number {
    return Math.min(this.#hints.get(this.#entry) ?? 0, this.#session.standing().challenge?.hints.length ?? 0)
  }

  /** Gives what only the owner of the terminal can do. */
  press(key: string): 'quit' | 'edit' | undefined {
    if (key === 'ctrl-c' || key === 'ctrl-d' || (key.toLowerCase() === 'q' && !this.picker)) return 'quit'
    const { question, picker, tracer } = this
    this.question = undefined
    this.notice = undefined
    try {
      if (picker) this.#pick(picker, key)
      else if (!question && key.toLowerCase() === 'e') return 'edit'
      else if (!question) this.#act(key.toLowerCase(), tracer)
      else if (key.toLowerCase() === 'y') question.onYes()
    } catch (error) {
      this.notice = errorMessage(error)
    }
    return undefined
  }

  #act(key: string, tracer: Tracer | undefined): void {
    if (tracer?.tree?.press(key, this.pageRows)) return
    const session = this.#session
    const { entries } = session.suite
    const at = entries.indexOf(session.current)
    const actions: Record<string, () => void> = {
      h: () => this.#hint(),
      n: () => this.#goTo(entries[at + 1], 'This is the last challenge.'),
      p: () => this.#goTo(entries[at - 1], 'This is the first challenge.'),
      return: () => this.#goTo(session.nextUnsolved(), 'No other challenge is left to solve.'),
      l: () => {
        this.picker = new Picker(session)
      },
      t: () => this.#open(this.page === 'task' ? 'challenge' : 'task'),
      s: () => this.#solution(),
      r: () => this.#reset(),
      c: () => session.recheck(),
      x: () => {
        this.#open('challenge')
        if (!tracer) this.tracer = new Tracer(session)
      },
      escape: () => this.#open('challenge'),
      tab: () => tracer?.nextCase(),
      // While a trace is on its way, its keys do nothing.
      ...(tracer ? { return: () => {} } : { left: () => actions.p?.(), right: () => actions.n?.() }),
    }
    const distance = scrollDistance(key, this.pageRows)
    if (distance) this.scroll = Math.max(0, (this.scroll === 'hint' ? 0 : this.scroll) + distance)
    else actions[key === 'enter' ? 'return' : key]?.()
  }

  #pick(picker: Picker, key: string): void {
    if (key === 'escape') this.picker = undefined
    else if (key === 'return' || key === 'enter') this.#goTo(picker.selected, 'No challenge matches.')
    else if (key === 'backspace') picker.search([...picker.query].slice(0, -1).join(''))
    else if ([...key].length === 1) picker.search(picker.query + key)
    else picker.move(distanceOf(key, this.pageRows))
  }

  /** A question was about what was on the screen, so it goes too. */
  #open(page: Page): void {
    this.#entry = this.#session.current
    this.page = page
    this.tracer?.close()
    this.tracer = undefined
    this.scroll = 0
    this.question = undefined
    if (!this.#session.isSeeking) this.picker = undefined
  }

  #goTo(entry: ChallengeEntry | undefined, otherwise: string): void {
    if (!entry) {
      this.notice = otherwise
      return
    }
    this.#session.goTo(entry)
    this.#open('challenge')
  }

  #hint(): void {
    const total = this.#session.standing().challenge?.hints.length ?? 0
    if (this.hintsShown === total)
      this.notice = total === 0 ? 'This challenge has no hints.' : 'That was the last hint.'
    else this.#session.recordHint(this.#entry, this.hintsShown + 1)
    this.#hints.set(this.#entry, Math.min(total, this.hintsShown + 1))
    this.#open('challenge')
    this.scroll = 'hint'
  }

  #solution(): void {
    // A handout says that it has none before any question is asked.
    readSolution(this.#entry)
    if (this.page === 'solution') this.#open('challenge')
    else if (this.#session.isPassed(this.#entry)) this.#open('solution')
    else
      this.question = { text: 'You have not solved this yet. Show the solution?', onYes: () => this.#open('solution') }
  }

  #reset(): void {
    const { suite } = this.#session
    refuseUnresettable(suite)
    const challenge = this.#session.standing().challenge ?? suite.read(this.#entry)
    const onYes = (): void => {
      const reset = resetChallenge(suite, challenge)
      this.notice = describeReset(challenge.id, reset, this.#showPath)
      this.#isResetting = reset.outcome !== 'untouched'
      if (reset.outcome === 'backed-up') this.farewell.push(this.notice)
    }
    this.question = { text: `Put back the starter of ${challenge.id}? Your attempt will be backed up.`, onYes }
  }
}
