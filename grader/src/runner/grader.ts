import { CompilerPool } from '../compiler/pool.ts'
import { once } from '../core/base/concurrency.ts'
import { TypedrillError } from '../core/base/errors.ts'
import { isUnattempted } from '../core/grading/attempt.ts'
import type { Examination, ExamineOptions } from '../core/grading/examination.ts'
import { examine } from '../core/grading/examine.ts'
import { Judge, type Watching } from '../core/judge.ts'
import type { Answer, ReadAnswer } from '../core/model/answer.ts'
import type { Cause, ChallengeResult } from '../core/model/result.ts'
import type { Trace } from '../core/model/trace.ts'
import type { TraceRequest } from '../core/trace/trace.ts'
import type { SuiteChallenge } from '../suite/types.ts'
import { openCache } from './cache.ts'
import { limitsOf } from './limits.ts'
import type { GraderOptions } from './options.ts'

/** Grades answers on the native compiler, keeping its processes running between them. Close it when done. */
export class Grader {
  readonly jobs: number
  readonly compiler: CompilerPool
  readonly #options: GraderOptions
  readonly #judge: Judge
  readonly #seeded = new WeakMap<SuiteChallenge, Promise<SuiteChallenge>>()

  /** `inputs` are the folders that the challenges and answers come from. */
  constructor(options: GraderOptions = {}, inputs: readonly string[] = []) {
    const { jobs } = options
    const limits = limitsOf(options)
    if (![undefined, 'resident', 'tsc'].includes(options.engine)) {
      throw new TypedrillError(`engine must be resident or tsc, not ${options.engine}.`)
    }
    this.#options = options
    this.compiler = new CompilerPool(limits, jobs && Math.ceil(jobs))
    this.jobs = this.compiler.jobs
    this.#judge = new Judge(this.compiler, options, openCache(options, this.compiler, inputs))
  }

  async grade(challenge: SuiteChallenge, answer: Answer | undefined, watching?: Watching): Promise<ChallengeResult> {
    return this.#judge.grade(await this.#asGraded(challenge, answer), answer, watching)
  }

  /** The verdict and the points, with no advice and no causes. */
  async check(challenge: SuiteChallenge, answer: Answer | undefined): Promise<ChallengeResult> {
    return this.#judge.check(await this.#asGraded(challenge, answer), answer)
  }

  async causesOf(
    challenge: SuiteChallenge,
    answer: ReadAnswer,
    result: ChallengeResult,
    signal?: AbortSignal,
  ): Promise<Cause[]> {
    return this.#judge.causesOf(await this.#withSeed(challenge), answer, result, signal)
  }

  async trace(challenge: SuiteChallenge, answer: ReadAnswer, request?: TraceRequest): Promise<Trace> {
    return this.#judge.trace(await this.#withSeed(challenge), answer, request)
  }

  /** The compiler's findings on a text, whether or not it is the starter. */
  async examine(challenge: SuiteChallenge, text: string, options: ExamineOptions = {}): Promise<Examination> {
    return examine(this.compiler, await this.#withSeed(challenge), text, { engine: this.#options.engine, ...options })
  }

  /** Ends the compilers. A check that is under way rejects. */
  close(): Promise<void> {
    return this.compiler.close()
  }

  /** Generating cases is wasted on a challenge that has no attempt. */
  async #asGraded(challenge: SuiteChallenge, answer: Answer | undefined): Promise<SuiteChallenge> {
    const isSeeded = this.#options.seed !== undefined && answer && !isUnattempted(challenge, answer)
    return isSeeded ? this.#withSeed(challenge) : challenge
  }

  async #withSeed(challenge: SuiteChallenge): Promise<SuiteChallenge> {
    const { seed } = this.#options
    return seed === undefined
      ? challenge
      : once(this.#seeded, challenge, () => withSeed(this.compiler, challenge, seed))
  }
}

/** The challenge with its generated cases added, if it has a generator. */
export async function withSeed(
  compiler: CompilerPool,
  challenge: SuiteChallenge,
  seed: number,
): Promise<SuiteChallenge> {
  const { generateCases } = await import('../suite/course/generated-cases.ts')
  const generated = await generateCases(compiler, challenge, seed)
  return generated ? { ...challenge, caseFiles: [...challenge.caseFiles, generated] } : challenge
}
