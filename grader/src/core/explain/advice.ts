import { actualShapeOf } from '../grading/cases.ts'
import type { Examination } from '../grading/examination.ts'
import { examine } from '../grading/examine.ts'
import { answerProgram } from '../grading/programs.ts'
import type { Compiler } from '../inspect/compiler.ts'
import { signatureOf } from '../inspect/print-shape.ts'
import type { Challenge, Mistake } from '../model/challenge.ts'
import { LimitExceeded } from '../model/program.ts'
import { codeFingerprintOf, fingerprintOf } from './fingerprint.ts'

/** A mistake, and what has been found out about it so far, by the question asked. */
interface Known {
  mistake: Mistake
  facts: Map<unknown, string | undefined>
}

/** Finds the known mistake that fails just as an answer does. */
export class Advisor {
  readonly #compiler: Compiler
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
    const fingerprint = fingerprintOf(examination, text)
    if (fingerprint === undefined) return undefined
    const matches: Mistake[] = []
    for (const known of this.#mistakesOf(challenge)) {
      const { mistake } = known
      // A mistake can take seconds to check in full, so a cheap sign rules most of them out first.
      const isLikely = examination.blank
        ? codeFingerprintOf(mistake.text) === fingerprint
        : await this.#givesSameType(challenge, known, examination, signal)
      const inFull = async (): Promise<string | undefined> =>
        fingerprintOf(await examine(this.#compiler, challenge, mistake.text, { signal }), mistake.text)
      if (isLikely && (await recall(known, 'fingerprint', inFull)) === fingerprint) matches.push(mistake)
    }
    return matches.length === 1 ? matches[0] : undefined
  }

  #mistakesOf(challenge: Challenge): Known[] {
    const known =
      this.#known.get(challenge) ??
      challenge.mistakes.flatMap((mistake) => (mistake.advice === '' ? [] : [{ mistake, facts: new Map() }]))
    this.#known.set(challenge, known)
    return known
  }

  /** Whether the mistake gives what the answer does in the first comparison that the answer fails, if there is one. */
  async #givesSameType(
    challenge: Challenge,
    known: Known,
    { cases }: Examination,
    signal: AbortSignal | undefined,
  ): Promise<boolean> {
    const first = cases.find(({ mismatch, file }) => mismatch && file.seed === undefined)
    if (!first?.mismatch || known.facts.has('fingerprint')) return true
    const { comparison, actual } = first.mismatch
    const type = await recall(known, comparison, () =>
      this.#compiler.run(
        answerProgram(challenge, known.mistake.text),
        async (program) => signatureOf(await actualShapeOf(program, first.file.name, comparison)),
        { signal },
      ),
    )
    return type === signatureOf(actual)
  }
}

/** Results are kept, and not promises, so that cancelling one answer's check cannot fail another's. */
async function recall(
  { facts }: Known,
  question: unknown,
  find: () => Promise<string | undefined>,
): Promise<string | undefined> {
  try {
    if (!facts.has(question)) facts.set(question, await find())
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error
    facts.set(question, undefined)
  }
  return facts.get(question)
}
