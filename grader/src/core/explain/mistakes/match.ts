import type { CaseFinding } from '../../grading/cases.ts'
import { looksHeavy } from '../../grading/narrow-cases.ts'
import type { Compiler } from '../../inspect/compiler.ts'
import type { Challenge, Mistake } from '../../model/challenge.ts'
import { failureOf, TOO_DEEP } from './fingerprint.ts'
import { failuresOf, type Probe, probesOf, UNKNOWN } from './probe.ts'

type Failures = (string | undefined)[]

/** A mistake, and how it fails the light cases and the heavy ones, as far as that has been needed. */
export interface Known {
  mistake: Mistake
  probe: Probe
  light?: Failures
  heavy?: Failures
}

/** How far a mistake accounts for an answer. */
interface Likeness {
  known: Known
  /** The cases that both fail in the same way. */
  shared: CaseFinding[]
  /** Whether the answer fails no others. */
  isWhole: boolean
}

/** One answer, held against the known mistakes. */
export class Comparison {
  readonly #compiler: Compiler
  readonly #challenge: Challenge
  readonly #cases: Record<'all' | 'light' | 'heavy', readonly CaseFinding[]>
  readonly #text: string
  readonly #signal: AbortSignal | undefined
  #own: Omit<Known, 'mistake'> | undefined

  constructor(
    compiler: Compiler,
    challenge: Challenge,
    all: readonly CaseFinding[],
    text: string,
    signal: AbortSignal | undefined,
  ) {
    this.#compiler = compiler
    this.#challenge = challenge
    this.#cases = { all, light: all.filter((one) => !looksHeavy(one)), heavy: all.filter(looksHeavy) }
    this.#text = text
    this.#signal = signal
  }

  /** The one mistake that fails just as the answer does, or else the one that accounts for the most of its failures. */
  async best(mistakes: readonly Known[]): Promise<Mistake | undefined> {
    const light = await this.#likenesses(mistakes, 'light')
    const whole = light.filter(({ isWhole }) => isWhole)
    if (whole.length === 1 && whole[0]?.shared.length) return whole[0].known.mistake
    if (whole.length > 0) {
      const heavy = await this.#likenesses(
        whole.map(({ known }) => known),
        'heavy',
      )
      const alike = heavy.filter(({ isWhole }) => isWhole)
      return alike.length === 1 ? alike[0]?.known.mistake : undefined
    }
    const [first, second] = light
      .filter((one) => this.#isTelling(one))
      .sort((a, b) => b.shared.length - a.shared.length)
    return first?.shared.length === second?.shared.length ? undefined : first?.known.mistake
  }

  /** For each mistake that fails none of these cases but in the way that the answer does. */
  async #likenesses(mistakes: readonly Known[], kind: 'light' | 'heavy'): Promise<Likeness[]> {
    const cases = this.#cases[kind]
    const actual = cases.map(failureOf)
    const found: Likeness[] = []
    for (const known of mistakes) {
      const failures = await this.#failures(known, kind)
      if (failures.some((failure, at) => failure && failure !== UNKNOWN && failure !== actual[at])) continue
      if (failures.includes(UNKNOWN)) {
        // Past the leash, the two are taken to fare alike only if they get there on the same cases, by the same kind of loop.
        const own = await this.#ownProbe()
        const ownFailures = await this.#failures(own, kind)
        const isPast = (at: number): boolean => [UNKNOWN, TOO_DEEP].includes(ownFailures[at] ?? '')
        const runsOut = failures.some((failure, at) => failure === UNKNOWN && actual[at] === TOO_DEEP)
        if (failures.some((failure, at) => failure === UNKNOWN && !isPast(at))) continue
        if (runsOut && own.probe.waits !== known.probe.waits) continue
      }
      const isShared = (at: number): boolean =>
        failures[at] === actual[at] || (failures[at] === UNKNOWN && actual[at] === TOO_DEEP)
      const shared = cases.filter((_, at) => actual[at] && isShared(at))
      found.push({
        known,
        shared,
        isWhole: actual.every(
          (failure, at) => !failure || isShared(at) || (shared.length > 0 && failures[at] === UNKNOWN),
        ),
      })
    }
    return found
  }

  /** A part of the failures counts if it is on view, and not something that any slip might give. */
  #isTelling({ shared }: Likeness): boolean {
    const { all } = this.#cases
    const isMostlyRight = all.filter(({ passed }) => passed).length >= all.length / 2
    const isPlain = ({ mismatch }: CaseFinding): boolean => mismatch?.actual.kind === 'atom'
    return shared.some((one) => !one.file.hidden && failureOf(one) !== TOO_DEEP && (isMostlyRight || !isPlain(one)))
  }

  async #failures(of: Omit<Known, 'mistake'>, kind: 'light' | 'heavy'): Promise<Failures> {
    const cases = { cases: this.#cases[kind], all: this.#cases.all }
    of[kind] ??= await failuresOf(this.#compiler, this.#challenge, of.probe, cases, this.#signal)
    return of[kind]
  }

  async #ownProbe(): Promise<Omit<Known, 'mistake'>> {
    this.#own ??= { probe: (await probesOf(this.#compiler, this.#challenge, [this.#text], this.#signal))[0] as Probe }
    return this.#own
  }
}
