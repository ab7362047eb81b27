import { programFor } from '../../grading/programs.ts'
import type { Compiler } from '../../inspect/compiler.ts'
import { normalizedCode } from '../../inspect/normalized-code.ts'
import type { Challenge, Mistake } from '../../model/challenge.ts'
import type { WrongAnswer } from '../wrong-answer.ts'
import { cappedAnswerOf } from './capped-answer.ts'
import { bestMatch, type ParsedMistake } from './match.ts'
import { marksOf } from './resemblance.ts'

interface Recognised {
  mistake: Mistake
  /** Whether a second slip changes the mistake's results, or most of the failing visible cases fail in some other way. */
  isPartial: boolean
}

/** A challenge's known mistakes, with what has been learnt of them. No heavy case is ever run to its end for this. */
export class KnownMistakes {
  readonly #challenge: Challenge
  /** A result and not a promise, so that cancelling one answer's check cannot fail another's. */
  #parsed: ParsedMistake[] | undefined

  constructor(challenge: Challenge) {
    this.#challenge = challenge
  }

  /** The mistake that an answer makes, if it is one of these. */
  async find(compiler: Compiler, answer: WrongAnswer): Promise<Recognised | undefined> {
    if (answer.findings.every(({ passed }) => passed)) return undefined
    const parsed = this.#parsed ?? (await this.#parse(compiler))
    this.#parsed ??= parsed
    const { key } = normalizedCode(answer.source.statements)
    const copied = parsed.find((one) => one.key === key)?.mistake
    // Many slips give `never` for every input, so there only the code itself tells them apart.
    if (copied || answer.isBlank) return copied && { mistake: copied, isPartial: false }
    const match = await bestMatch(compiler, answer, answer.source, this.#parsed)
    if (!match) return undefined
    const shared = answer.shown.filter((one) => match.shared.includes(one))
    const isPartial = !match.isWhole && (match.altered > 0 || shared.length * 2 < answer.shown.length)
    return { mistake: match.parsed.mistake, isPartial }
  }

  #parse(compiler: Compiler): Promise<ParsedMistake[]> {
    const mistakes = this.#challenge.mistakes.filter(({ advice }) => advice !== '')
    const fileOf = (at: number): string => `mistake-${at}.ts`
    // Padded with empty files, so that every challenge can start from the same base program.
    const length = Math.ceil(mistakes.length / 8) * 8
    const files = Object.fromEntries(Array.from({ length }, (_, at) => [fileOf(at), mistakes[at]?.text ?? '']))
    return compiler.run(programFor(this.#challenge, files), (program) =>
      Promise.all(
        mistakes.map(async (mistake, at) => {
          const source = await program.source(fileOf(at))
          const { key } = normalizedCode(source.statements)
          return { ...cappedAnswerOf(source), mistake, key, marks: marksOf(source, mistake.advice) }
        }),
      ),
    )
  }
}
