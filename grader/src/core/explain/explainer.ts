import { type Examination, type Gradable, isSelfContained } from '../grading/examination.ts'
import type { Compiler } from '../inspect/compiler.ts'
import type { ChallengeResult } from '../model/result.ts'
import { KnownMistakes } from './mistakes/known-mistakes.ts'
import { type FoundCauses, findCauses } from './repairs/causes.ts'
import { RepairCache } from './repairs/repair-cache.ts'
import { valueSyntaxCauses } from './repairs/value-syntax.ts'
import { withHiddenCases, wrongAnswerOf } from './wrong-answer.ts'

export type Advice = Pick<ChallengeResult, 'advice' | 'mistake'>

/** Says why answers to one challenge are wrong. It takes an examination, and has no part in the verdict. */
export class Explainer {
  readonly #challenge: Gradable
  readonly #showHidden: boolean
  readonly #mistakes: KnownMistakes
  readonly #repairs = new RepairCache()

  constructor(challenge: Gradable, showHidden: boolean) {
    this.#showHidden = showHidden
    this.#challenge = challenge
    this.#mistakes = new KnownMistakes(challenge)
  }

  async advice(compiler: Compiler, examination: Examination): Promise<Advice> {
    const answer = wrongAnswerOf(this.#challenge, examination)
    const mistake = answer && (await this.#mistakes.find(compiler, answer))
    return mistake ? { advice: mistake.advice, mistake: mistake.name } : {}
  }

  async causes(compiler: Compiler, whole: Examination): Promise<FoundCauses> {
    const examination = whole.butForOwnChecks ?? whole
    const { status, source, problems } = examination
    if (status === 'error') return { causes: source ? valueSyntaxCauses(source.text, problems) : [] }
    const answer = wrongAnswerOf(this.#challenge, examination)
    if (!answer || problems.length > 0) return { causes: [] }
    const cache = isSelfContained(this.#challenge) ? this.#repairs : new RepairCache()
    return findCauses(compiler, this.#showHidden ? withHiddenCases(answer, examination) : answer, cache)
  }
}
