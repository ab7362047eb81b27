import { availableParallelism } from 'node:os'
import { basename } from 'node:path'
import { once } from '../base/concurrency.ts'
import { TypedrillError } from '../base/errors.ts'
import { Compiler } from '../compiler/compiler.ts'
import type { Answer } from '../submission/answer.ts'
import type { Challenge } from '../suite/types.ts'
import { Advisor } from './advice.ts'
import { isUnattempted } from './attempt.ts'
import type { Examination, ExamineOptions } from './examination.ts'
import { examine } from './examine.ts'
import { describeCase, reportedCases } from './feedback.ts'
import { DEFAULT_LIMITS, type GraderOptions } from './options.ts'
import { shareEarned } from './partial-credit.ts'
import { problemOfFile } from './problems.ts'
import type { ChallengeResult } from './result.ts'

/** Grades answers, keeping its compilers running between them. Close it when done. */
export class Grader {
  readonly jobs: number
  readonly compiler: Compiler
  readonly #options: GraderOptions
  readonly #seeded = new WeakMap<Challenge, Promise<Challenge>>()
  readonly #advisor: Advisor
  readonly #starters = new WeakMap<Challenge, Promise<Examination>>()

  constructor(options: GraderOptions = {}) {
    const { timeout = DEFAULT_LIMITS.timeout, memory = DEFAULT_LIMITS.memory, jobs = availableParallelism() } = options
    for (const [name, value] of Object.entries({ timeout, memory, jobs })) {
      if (!(value > 0 && Number.isFinite(value)))
        throw new TypedrillError(`${name} must be a number above 0, not ${value}.`)
    }
    if (![undefined, 'resident', 'tsc'].includes(options.engine)) {
      throw new TypedrillError(`engine must be resident or tsc, not ${options.engine}.`)
    }
    this.#options = options
    this.jobs = Math.ceil(jobs)
    this.compiler = new Compiler({ timeoutSeconds: timeout, memoryMb: memory }, this.jobs)
    this.#advisor = new Advisor(this.compiler)
  }

  /** The verdict on one answer. Aborting the signal stops the check, and rejects with the signal's reason. */
  async grade(challenge: Challenge, answer: Answer | undefined, signal?: AbortSignal): Promise<ChallengeResult> {
    const { id, track, points: maxPoints } = challenge
    const file = answer?.file ?? null
    const blank: ChallengeResult = {
      id,
      ...(challenge.collected ? { title: challenge.title } : {}),
      track,
      file,
      status: 'unattempted',
      points: 0,
      maxPoints,
      cases: [],
      problems: [],
    }
    if (!answer || isUnattempted(challenge, answer)) return blank
    if (!('text' in answer)) {
      const problems = [problemOfFile(answer.unreadable)]
      return answer.isOversized
        ? { ...blank, status: 'over-limit', problems, limit: 'size' }
        : { ...blank, status: 'error', problems }
    }

    const examination = await this.examine(challenge, answer.text, { signal, origin: answer.origin })
    const { status, problems, limit, warnings = [] } = examination
    const mistake = await this.#advisor.mistakeLike(challenge, examination, answer.text, signal)
    return {
      ...blank,
      status,
      points: await this.#pointsFor(challenge, examination),
      cases: reportedCases(examination.cases).map((one) => describeCase(one, this.#options.showHidden ?? true)),
      problems,
      ...(mistake ? { advice: mistake.advice, mistake: basename(mistake.path, '.ts') } : {}),
      ...(limit ? { limit } : {}),
      ...(warnings.length > 0 ? { warnings } : {}),
    }
  }

  /**
   * The compiler's findings on a text, whether or not it is the starter.
   */
  async examine(challenge: Challenge, text: string, options: ExamineOptions = {}): Promise<Examination> {
    const { engine, seed } = this.#options
    const { collected } = challenge
    if (collected) {
      const { examineCollected } = await import('./collection/examine.ts')
      return examineCollected(this.compiler, { ...challenge, collected }, text, { engine, ...options })
    }
    const seeded = seed === undefined ? challenge : await once(this.#seeded, challenge, () => withSeed(challenge, seed))
    return examine(this.compiler, seeded, text, { engine, ...options })
  }

  /** Ends the compilers. A check that is under way rejects. */
  close(): Promise<void> {
    return this.compiler.close()
  }

  async #pointsFor(challenge: Challenge, examination: Examination): Promise<number> {
    if (examination.status === 'passed') return challenge.points
    if (examination.status !== 'failed' || !this.#options.partialCredit) return 0
    const starter = await once(this.#starters, challenge, () =>
      this.examine(challenge, challenge.starter, { engine: 'resident' }),
    )
    // Rounded down, so that a wrong answer never reaches full marks.
    return Math.floor(challenge.points * shareEarned(examination, starter) * 100 + 1e-9) / 100
  }
}

/** The challenge with its generated cases added, if it has a generator. */
export async function withSeed(challenge: Challenge, seed: number): Promise<Challenge> {
  const { generateCases } = await import('../suite/generated-cases.ts')
  const generated = await generateCases(challenge, seed)
  return generated ? { ...challenge, caseFiles: [...challenge.caseFiles, generated] } : challenge
}
