import { once } from '../../core/base/concurrency.ts'
import { BrokenSuiteError, errorMessage } from '../../core/base/errors.ts'
import type { Answer } from '../../core/model/answer.ts'
import type { ChallengeResult } from '../../core/model/result.ts'
import { sha256 } from '../../disk/digest.ts'
import type { Grader } from '../../runner/grader.ts'
import type { SuiteChallenge } from '../../suite/types.ts'
import type { Ungraded } from './types.ts'

/** Grades each different answer once. */
export class Verdicts {
  readonly #grader: Grader
  readonly #byAnswer = new Map<string, Promise<string>>()
  /** Most answers end in one of a few results, so each is kept once, as JSON. */
  readonly #results = new Map<string, string>()

  constructor(grader: Grader) {
    this.#grader = grader
  }

  /** Rejects only when the challenge is broken for everybody. */
  async on(challenge: SuiteChallenge, answer: Answer | undefined): Promise<ChallengeResult | Ungraded> {
    try {
      if (!answer || !('text' in answer)) return await this.#grader.grade(challenge, answer)
      const key = sha256(`${challenge.id}\n${answer.text}`, 'base64')
      const result = await once(this.#byAnswer, key, () => this.#check(challenge, answer))
      return { ...JSON.parse(result), file: answer.file }
    } catch (error) {
      // An odd answer can make sound cases look broken. The starter shows whether they are.
      if (error instanceof BrokenSuiteError) await this.#grader.examine(challenge, challenge.starter)
      return { id: challenge.id, file: answer?.file ?? null, reason: errorMessage(error) }
    }
  }

  async #check(challenge: SuiteChallenge, answer: Answer): Promise<string> {
    const json = JSON.stringify({ ...(await this.#grader.grade(challenge, answer)), file: null })
    const shared = this.#results.get(json) ?? json
    this.#results.set(shared, shared)
    return shared
  }
}
