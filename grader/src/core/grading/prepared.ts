import type { Compiler } from '../inspect/compiler.ts'
import type { Outline } from '../inspect/outline.ts'
import type { OpenProgram } from '../inspect/program.ts'
import { normalizedTokens, type Token, tokensOf } from '../inspect/tokens.ts'
import type { CaseFile, Challenge } from '../model/challenge.ts'
import type { Baselines } from './baselines.ts'
import { Passes } from './passes.ts'

type Source = Pick<Challenge, 'starter'>

/** What is worked out once for a challenge, and then serves every answer to it. */
export class PreparedChallenge {
  static readonly #all = new WeakMap<Source, PreparedChallenge>()

  static of(challenge: Source): PreparedChallenge {
    const prepared = PreparedChallenge.#all.get(challenge) ?? new PreparedChallenge(challenge)
    PreparedChallenge.#all.set(challenge, prepared)
    return prepared
  }

  readonly #starter: string
  readonly #outlines = new Map<CaseFile, Outline>()
  readonly #passes = new WeakMap<Compiler, Passes>()
  #starterWords: Set<string> | undefined
  #baselines: Promise<Baselines> | undefined

  private constructor({ starter }: Source) {
    this.#starter = starter
  }

  /** Whether a text is empty, or the starter with only its comments and formatting changed. */
  isStarter(text: string): boolean {
    if (text === this.#starter) return true
    this.#starterWords ??= new Set([';', ',', ...tokensOf(this.#starter).map(({ value }) => value)])
    // Nearly every attempt shows itself early, by a token that the starter lacks.
    const isNew = (token: Token | undefined): boolean => token !== undefined && !this.#starterWords?.has(token.value)
    if (isNew(tokensOf(text, isNew).at(-1))) return false
    return ['', normalizedTokens(this.#starter)].includes(normalizedTokens(text))
  }

  /** What partial credit is measured against. A failure to work it out is not remembered. */
  baselines(compute: () => Promise<Baselines>): Promise<Baselines> {
    this.#baselines ??= compute().catch((error) => {
      this.#baselines = undefined
      throw error
    })
    return this.#baselines
  }

  /** A pass holds only within the limits of the compiler that gave it. */
  passesOn(compiler: Compiler): Passes {
    const passes = this.#passes.get(compiler) ?? new Passes()
    this.#passes.set(compiler, passes)
    return passes
  }

  hasOutline(file: CaseFile): boolean {
    return this.#outlines.has(file)
  }

  /** The cases of one of its files, read from the first program that needs them. */
  async outline(program: OpenProgram, file: CaseFile): Promise<Outline> {
    const outline = this.#outlines.get(file) ?? (await program.outline(file.name))
    // Another answer may have read it meanwhile. Cases are told apart by identity, so the first outline stays.
    if (!this.#outlines.has(file)) this.#outlines.set(file, outline)
    return this.#outlines.get(file) ?? outline
  }
}
