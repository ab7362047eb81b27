import { ClosedError, errorMessage } from './base/errors.ts'
import type { FoundCauses } from './explain/causes.ts'
import type { Advice, Explainer } from './explain/explainer.ts'
import { isUnattempted } from './grading/attempt.ts'
import { baselinesOf } from './grading/baselines.ts'
import type { Examination, Gradable } from './grading/examination.ts'
import { examine } from './grading/examine.ts'
import { describeCases } from './grading/feedback.ts'
import { shareEarned } from './grading/partial-credit.ts'
import { PreparedChallenge } from './grading/prepared.ts'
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
  /** Hears the verdict of a wrong answer before it is explained. */
  onVerdict?: ((result: ChallengeResult) => void) | undefined
}

/** Gives what was worked out before for the same challenge and text, or else works it out. The value is plain data. */
export type ResultCache = <Value>(
  kind: 'verdict' | 'advice' | 'causes',
  challenge: Gradable,
  text: string,
  compute: () => Promise<Value>,
) => Promise<Value>

const NO_CACHE: ResultCache = (_kind, _challenge, _text, compute) => compute()

/** The two parts of one answer's explanation. Each rejects only when it is cancelled. */
interface Explaining {
  advice(): Promise<Advice & { stoppedBy?: string }>
  causes(): Promise<Partial<FoundCauses>>
}

/** Takes an answer to its verdict, and then to its explanation, on any host's compiler. */
export class Judge {
  readonly #compiler: Compiler
  readonly #options: JudgeOptions
  readonly #cache: ResultCache
  /** The examination behind a wrong answer's verdict, so that explaining it need not check it again. */
  readonly #examinations = new WeakMap<ChallengeResult['cases'], Examination>()
  readonly #explainers = new WeakMap<Gradable, Explainer>()

  constructor(compiler: Compiler, options: JudgeOptions = {}, cache: ResultCache = NO_CACHE) {
    this.#compiler = compiler
    this.#options = options
    this.#cache = cache
  }

  async grade(challenge: Gradable, answer: Answer | undefined, watching: Watching = {}): Promise<ChallengeResult> {
    const verdict = await this.check(challenge, answer, watching.signal)
    if (this.#isExplained(verdict)) watching.onVerdict?.(verdict)
    return this.explain(challenge, answer, verdict, watching.signal)
  }

  /** The verdict and the points, with no advice and no causes. */
  async check(challenge: Gradable, answer: Answer | undefined, signal?: AbortSignal): Promise<ChallengeResult> {
    const blank = unattempted(challenge, answer)
    if (!answer) return blank
    if (!('text' in answer)) {
      const problems = [problemOfFile(answer.unreadable)]
      return answer.isOversized
        ? { ...blank, status: 'over-limit', problems, limit: 'size' }
        : { ...blank, status: 'error', problems }
    }
    if (isUnattempted(challenge, answer)) return blank
    const compute = (): Promise<ChallengeResult> => this.#verdictOn(challenge, answer, signal)
    return { ...(await this.#cache('verdict', challenge, answer.text, compute)), file: answer.file }
  }

  /** Adds advice and causes to what `check` gave. A fault or a limit on the way adds a warning, and changes nothing else. */
  async explain(
    challenge: Gradable,
    answer: Answer | undefined,
    verdict: ChallengeResult,
    signal?: AbortSignal,
  ): Promise<ChallengeResult> {
    if (!answer || !('text' in answer) || !this.#isExplained(verdict)) return verdict
    const explaining = this.#explaining(challenge, answer, verdict, signal)
    const { stoppedBy: adviceStoppedBy, ...advice } = await explaining.advice()
    const { causes = [], stoppedBy = adviceStoppedBy } = this.#options.causes === false ? {} : await explaining.causes()
    const { queries, provisionalCases, limit, warnings: earlier = [], ...head } = verdict
    const warnings = [
      ...earlier,
      ...(stoppedBy ? [`The verdict stands, but explaining it was cut short. ${stoppedBy}`] : []),
    ]
    // Reports give the fields in this order.
    return {
      ...head,
      ...advice,
      ...(queries ? { queries } : {}),
      ...(provisionalCases ? { provisionalCases } : {}),
      ...(limit ? { limit } : {}),
      ...(warnings.length > 0 ? { warnings } : {}),
      ...(causes.length > 0 ? { causes } : {}),
    }
  }

  /** The causes for a result that was given without them. */
  async causesOf(
    challenge: Gradable,
    answer: ReadAnswer,
    result: ChallengeResult,
    signal?: AbortSignal,
  ): Promise<Cause[]> {
    if (!this.#isExplained(result)) return []
    return (await this.#explaining(challenge, answer, result, signal).causes()).causes ?? []
  }

  /** Shows how the answer's types come to their result. Rejects with a `TypedrillError` if they cannot be followed. */
  async trace(challenge: Gradable, answer: ReadAnswer, request: TraceRequest = {}): Promise<Trace> {
    const { traceOf } = await import('./trace/trace.ts')
    const options = { signal: request.signal, origin: answer.origin }
    const examination = await examine(this.#compiler, challenge, answer.text, options)
    return traceOf(this.#compiler, examination, request, this.#options)
  }

  async #verdictOn(challenge: Gradable, answer: ReadAnswer, signal: AbortSignal | undefined): Promise<ChallengeResult> {
    const { engine, showHidden = true, hints = true } = this.#options
    const examination = await examine(this.#compiler, challenge, answer.text, { engine, signal, origin: answer.origin })
    const { status, problems, limit, warnings = [], queries = [], butForOwnChecks } = examination
    const verdict: ChallengeResult = {
      ...unattempted(challenge, undefined),
      status,
      points: await this.#pointsFor(challenge, examination),
      cases: describeCases(examination.cases, showHidden, hints),
      problems,
      ...(queries.length > 0 ? { queries } : {}),
      ...(butForOwnChecks ? { provisionalCases: describeCases(butForOwnChecks.cases, showHidden, hints) } : {}),
      ...(limit ? { limit } : {}),
      ...(warnings.length > 0 ? { warnings } : {}),
    }
    if (this.#isExplained(verdict)) this.#examinations.set(verdict.cases, examination)
    return verdict
  }

  #isExplained({ status }: ChallengeResult): boolean {
    return this.#options.hints !== false && (status === 'failed' || status === 'error')
  }

  #explaining(
    challenge: Gradable,
    { text, origin }: ReadAnswer,
    { status, cases }: ChallengeResult,
    signal: AbortSignal | undefined,
  ): Explaining {
    // However many programs an explanation opens, they have one time limit between them.
    const options = { signal, clock: { seconds: 0 } }
    const compiler: Compiler = { run: (spec, use) => this.#compiler.run(spec, use, options) }
    const part = <Name extends 'advice' | 'causes'>(name: Name): ReturnType<Explainer[Name]> =>
      this.#cache(name, challenge, text, async () => {
        // A verdict from the cache has no examination behind it.
        const examination =
          this.#examinations.get(cases) ?? (await examine(this.#compiler, challenge, text, { signal, origin }))
        this.#examinations.set(cases, examination)
        return (await this.#explainerOf(challenge))[name](compiler, examination)
      }) as ReturnType<Explainer[Name]>
    const stopped = (error: unknown): { stoppedBy: string } => {
      if (signal?.aborted || error instanceof ClosedError) throw error
      return { stoppedBy: errorMessage(error) }
    }
    const advice = async (): Promise<Advice> =>
      status === 'failed' && challenge.mistakes.some((one) => one.advice) ? part('advice') : {}
    return { advice: () => advice().catch(stopped), causes: () => part('causes').catch(stopped) }
  }

  /** Loaded on demand, since a right answer needs none of it. */
  async #explainerOf(challenge: Gradable): Promise<Explainer> {
    const { Explainer } = await import('./explain/explainer.ts')
    const explainer = this.#explainers.get(challenge) ?? new Explainer(challenge, this.#options.showHidden ?? true)
    this.#explainers.set(challenge, explainer)
    return explainer
  }

  async #pointsFor(challenge: Gradable, examination: Examination): Promise<number> {
    if (examination.status === 'passed') return challenge.points
    if (examination.status !== 'failed' || !this.#options.partialCredit) return 0
    const baselines = await PreparedChallenge.of(challenge).baselines(() =>
      baselinesOf(challenge, (text) => examine(this.#compiler, challenge, text)),
    )
    // Rounded down, so that a wrong answer never reaches full marks.
    return Math.floor(challenge.points * shareEarned(examination, baselines) * 100 + 1e-9) / 100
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
