import { once } from './base/concurrency.ts'
import { Advisor } from './explain/mistakes/advice.ts'
import { Precedents } from './explain/repairs/repair-cache.ts'
import { isUnattempted } from './grading/attempt.ts'
import type { Examination, Gradable } from './grading/examination.ts'
import { examine } from './grading/examine.ts'
import { describeCases } from './grading/feedback.ts'
import { shareEarned } from './grading/partial-credit.ts'
import { problemOfFile } from './grading/problems.ts'
import type { Compiler } from './inspect/compiler.ts'
import type { Answer, ReadAnswer } from './model/answer.ts'
import type { JudgeOptions } from './model/options.ts'
import type { Cause, ChallengeResult } from './model/result.ts'
import type { Trace } from './model/trace.ts'
import type { TraceRequest } from './trace/trace.ts'

export interface Watching {
  /** Aborting it stops the check, which then rejects with its reason. */
  signal?: AbortSignal | undefined
  /** Hears the verdict of a wrong answer before its causes are looked for. */
  onVerdict?: ((result: ChallengeResult) => void) | undefined
}

/** Gives what was worked out before for the same challenge and text, or else works it out. The value is plain data. */
export type Memory = <Value>(
  kind: 'verdict' | 'causes',
  challenge: Gradable,
  text: string,
  compute: () => Promise<Value>,
) => Promise<Value>

const FORGETFUL: Memory = (_kind, _challenge, _text, compute) => compute()

/** Takes an answer to its result, on any host's compiler. It keeps what it learns of a challenge for the next answer. */
export class Judge {
  readonly #compiler: Compiler
  readonly #options: JudgeOptions
  readonly #advisor: Advisor
  readonly #memory: Memory
  /** What a wrong answer's verdict rests on, so that its causes need not check it again. */
  readonly #grounds = new WeakMap<ChallengeResult['cases'], Examination>()
  readonly #precedents = new WeakMap<Gradable, Precedents>()
  readonly #starters = new WeakMap<Gradable, Promise<Examination>>()

  constructor(compiler: Compiler, options: JudgeOptions = {}, memory: Memory = FORGETFUL) {
    this.#memory = memory
    this.#compiler = compiler
    this.#options = options
    this.#advisor = new Advisor(compiler)
  }

  async grade(
    challenge: Gradable,
    answer: Answer | undefined,
    { signal, onVerdict }: Watching = {},
  ): Promise<ChallengeResult> {
    const blank = unattempted(challenge, answer)
    if (!answer || ('text' in answer && answer.text === challenge.starter)) return blank
    if (!('text' in answer)) {
      const problems = [problemOfFile(answer.unreadable)]
      return answer.isOversized
        ? { ...blank, status: 'over-limit', problems, limit: 'size' }
        : { ...blank, status: 'error', problems }
    }

    const check = (): Promise<ChallengeResult> => this.#verdictOn(challenge, answer, signal)
    const verdict = { ...(await this.#memory('verdict', challenge, answer.text, check)), file: answer.file }
    if (this.#options.causes === false || !this.#mayHaveCauses(verdict)) return verdict
    onVerdict?.(verdict)
    const found = await this.causesOf(challenge, answer, verdict, signal)
    return found.length > 0 ? { ...verdict, causes: found } : verdict
  }

  /** The causes for a result that was given without them. */
  async causesOf(
    challenge: Gradable,
    answer: ReadAnswer,
    result: ChallengeResult,
    signal?: AbortSignal,
  ): Promise<Cause[]> {
    if (!this.#mayHaveCauses(result)) return []
    return this.#memory('causes', challenge, answer.text, async () => {
      const examination =
        this.#grounds.get(result.cases) ??
        (await examine(this.#compiler, challenge, answer.text, { signal, origin: answer.origin }))
      // An examiner's program may hold more than the answer and the cases.
      const precedents = (challenge.examiner ? undefined : this.#precedents.get(challenge)) ?? new Precedents()
      this.#precedents.set(challenge, precedents)
      return (await import('./explain/repairs/causes.ts')).findCauses(this.#compiler, examination, precedents, signal)
    })
  }

  /** Shows how the answer's types come to their result. Rejects with a `TypedrillError` if they cannot be followed. */
  async trace(challenge: Gradable, answer: ReadAnswer, request: TraceRequest = {}): Promise<Trace> {
    const { traceOf } = await import('./trace/trace.ts')
    const options = { signal: request.signal, origin: answer.origin }
    const examination = await examine(this.#compiler, challenge, answer.text, options)
    return traceOf(this.#compiler, examination, request, this.#options.showHidden ?? true)
  }

  async #verdictOn(challenge: Gradable, answer: ReadAnswer, signal: AbortSignal | undefined): Promise<ChallengeResult> {
    const blank = unattempted(challenge, undefined)
    if (isUnattempted(challenge, answer)) return blank
    const { engine, showHidden = true, hints = true } = this.#options
    const examination = await examine(this.#compiler, challenge, answer.text, { engine, signal, origin: answer.origin })
    const { status, problems, limit, warnings = [], queries = [], butForOwnChecks } = examination
    const mistake = hints && (await this.#advisor.mistakeLike(challenge, examination, answer.text, signal))
    const verdict: ChallengeResult = {
      ...blank,
      status,
      points: await this.#pointsFor(challenge, examination),
      cases: describeCases(examination.cases, showHidden),
      problems,
      ...(mistake ? { advice: mistake.advice, mistake: mistake.name } : {}),
      ...(queries.length > 0 ? { queries } : {}),
      ...(butForOwnChecks ? { provisionalCases: describeCases(butForOwnChecks.cases, showHidden) } : {}),
      ...(limit ? { limit } : {}),
      ...(warnings.length > 0 ? { warnings } : {}),
    }
    if (this.#mayHaveCauses(verdict)) this.#grounds.set(verdict.cases, examination)
    return verdict
  }

  #mayHaveCauses({ status }: ChallengeResult): boolean {
    return this.#options.hints !== false && (status === 'failed' || status === 'error')
  }

  async #pointsFor(challenge: Gradable, examination: Examination): Promise<number> {
    if (examination.status === 'passed') return challenge.points
    if (examination.status !== 'failed' || !this.#options.partialCredit) return 0
    const starter = await once(this.#starters, challenge, () => examine(this.#compiler, challenge, challenge.starter))
    // Rounded down, so that a wrong answer never reaches full marks.
    return Math.floor(challenge.points * shareEarned(examination, starter) * 100 + 1e-9) / 100
  }
}

function unattempted(
  { id, title, isKnownByTitle, track, points }: Gradable,
  answer: Answer | undefined,
): ChallengeResult {
  return {
    id,
    ...(isKnownByTitle ? { title } : {}),
    track,
    file: answer?.file ?? null,
    status: 'unattempted',
    points: 0,
    maxPoints: points,
    cases: [],
    problems: [],
  }
}
