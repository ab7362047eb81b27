import { type Examination, type Gradable, isSelfContained } from '../grading/examination.ts'
import type { Compiler } from '../inspect/compiler.ts'
import { type ChallengeResult, PARTIAL_ADVICE } from '../model/result.ts'
import { type FoundCauses, findCauses } from './causes.ts'
import { KnownMistakes } from './mistakes/known-mistakes.ts'
import { compileErrorCause } from './observations/compile-errors.ts'
import { arityCause, unusedParameters } from './observations/parameters.ts'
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
    const found = answer && (await this.#mistakes.find(compiler, answer))
    if (!found) return {}
    const { mistake, isPartial } = found
    return { advice: mistake.advice + (isPartial ? PARTIAL_ADVICE : ''), mistake: mistake.name }
  }

  async causes(compiler: Compiler, whole: Examination): Promise<FoundCauses> {
    const examination = whole.butForOwnChecks ?? whole
    const { status, source, problems, misuse, blank, cases } = examination
    if (!source) return { causes: [] }
    if (status === 'error') {
      const causes = valueSyntaxCauses(source.text, problems)
      return { causes: causes.length > 0 ? causes : compileErrorCause(source, problems) }
    }
    if (misuse) return { causes: misuse.isHidden ? [] : arityCause(source, misuse) }
    if (blank === 'as-written') {
      const visible = cases.filter(({ file, passed }) => !passed && !file.hidden)
      const unused = unusedParameters(source, visible)
      return { causes: unused ? [unused] : [] }
    }
    const answer = wrongAnswerOf(this.#challenge, examination)
    if (!answer || problems.length > 0) return { causes: [] }
    const cache = isSelfContained(this.#challenge) ? this.#repairs : new RepairCache()
    return findCauses(compiler, this.#showHidden ? withHiddenCases(answer, examination) : answer, cache)
  }
}
