import type { Examination } from '../../grading/examination.ts'
import type { Compiler } from '../../inspect/compiler.ts'
import type { Challenge, Mistake } from '../../model/challenge.ts'
import { LimitExceeded } from '../../model/program.ts'
import { codeFingerprintOf, fingerprintOf } from './fingerprint.ts'
import { Comparison, type Known } from './match.ts'
import { type Probe, probesOf } from './probe.ts'

/** Finds the known mistake that an answer makes. No heavy case is ever run to its end for this. */
export class Advisor {
  readonly #compiler: Compiler
  /** Results are kept, and not promises, so that cancelling one answer's check cannot fail another's. */
  readonly #known = new WeakMap<Challenge, Known[]>()

  constructor(compiler: Compiler) {
    this.#compiler = compiler
  }

  async mistakeLike(
    challenge: Challenge,
    examination: Examination,
    text: string,
    signal: AbortSignal | undefined,
  ): Promise<Mistake | undefined> {
    if (fingerprintOf(examination, text) === undefined) return undefined
    const mistakes = challenge.mistakes.filter(({ advice }) => advice !== '')
    if (mistakes.length === 0) return undefined
    const code = codeFingerprintOf(text)
    const copied = mistakes.find((mistake) => codeFingerprintOf(mistake.text) === code)
    // Many slips give `never` for every input, so there only the code itself tells them apart.
    if (copied || examination.blank) return copied
    try {
      const known = this.#known.get(challenge) ?? (await this.#learn(challenge, mistakes, signal))
      const cases = examination.cases.filter(({ file }) => !file.drawn)
      return await new Comparison(this.#compiler, challenge, cases, text, signal).best(known)
    } catch (error) {
      if (error instanceof LimitExceeded) return undefined
      throw error
    }
  }

  async #learn(challenge: Challenge, mistakes: readonly Mistake[], signal: AbortSignal | undefined): Promise<Known[]> {
    const probes = await probesOf(
      this.#compiler,
      challenge,
      mistakes.map(({ text }) => text),
      signal,
    )
    const known = mistakes.map((mistake, at) => ({ mistake, probe: probes[at] as Probe }))
    this.#known.set(challenge, known)
    return known
  }
}
