import { createHash } from 'node:crypto'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { uniformInt } from 'pure-rand/distribution/uniformInt'
import { mersenne } from 'pure-rand/generator/mersenne'
import { BrokenSuiteError, errorMessage } from '../../../core/base/errors.ts'
import { compareText } from '../../../core/base/words.ts'
import { FILES } from '../../../core/model/layout.ts'
import type { ChallengeEntry } from '../../types.ts'
import type { Generate, GeneratedCase } from '../generator.ts'
import { type Chosen, choicesFor, type Run } from './choices.ts'
import { numberedNamesIn, renamed } from './given-names.ts'
import { vocabularyFor } from './vocabulary.ts'

/** Inputs grow over each round of this many draws. */
export const ROUND = 40
/** From this draw of a round on, numbers and lengths range over all that they may. */
const FULL_SIZE_FROM = 25
/** The share of the draws past which an input counts as frequent. */
const FREQUENT = 0.005

/** One input, with what it must give if that is known yet. */
export interface DrawnCase extends Chosen {
  /** A `type` is compared, and a `use` is accepted or refused. */
  kind: 'type' | 'use'
  code: string
  /** The types that are right, or whether it is refused. */
  outcome: readonly string[] | 'accepted' | 'refused' | undefined
  isFrequent?: boolean
}

export interface DrawOptions {
  seed: number
  count: number
  /** Whether some inputs have the sizes that the README states. */
  withLarge: boolean
}

export function generatorPathOf({ solutionDir }: ChallengeEntry): string | undefined {
  const path = solutionDir && join(solutionDir, FILES.generator)
  return path && existsSync(path) ? path : undefined
}

/** What a `generate.ts` exports. `keep` is the most cases to choose: fewer where each is costly to check, more where it is cheap. */
export async function loadGenerator(path: string): Promise<{ generate?: Generate; keep?: number }> {
  return (await import('tsx/cjs/api')).require(path, import.meta.url)
}

/** The different inputs that a challenge's `generate.ts` draws, smallest first. None, if it has no generator. */
export async function drawCases(entry: ChallengeEntry, { seed, count, withLarge }: DrawOptions): Promise<DrawnCase[]> {
  const path = generatorPathOf(entry)
  if (!path) return []
  const random = mersenne(createHash('sha256').update(`${entry.id} ${seed}`).digest().readInt32BE())
  const run: Run = {
    between: (min, max) => uniformInt(random, min, max),
    declarations: new Map(),
    large: withLarge ? new Map() : undefined,
  }
  try {
    const { generate } = await loadGenerator(path)
    if (typeof generate !== 'function') throw new Error('it does not export a function called generate')
    const cases = Array.from({ length: count }, (_, at) =>
      drawOne(generate, run, Math.min(1, ((at % ROUND) + 1) / FULL_SIZE_FROM) ** 2),
    )
    return merged(cases)
      .map((one) => ({ one, text: inputText(one) }))
      .sort((a, b) => a.text.length - b.text.length || compareText(a.text, b.text))
      .map(({ one }) => one)
  } catch (error) {
    throw new BrokenSuiteError(`${path} failed: ${errorMessage(error)}. Mend it: \`verify\` and \`--seed\` need it.`)
  }
}

/** Each input once, with all that its draws named. One that keeps coming up is a special case of the generator's. */
function merged(cases: readonly DrawnCase[]): DrawnCase[] {
  const byCode = new Map<string, DrawnCase[]>()
  for (const one of cases) byCode.set(one.code, [...(byCode.get(one.code) ?? []), one])
  return [...byCode.values()].map((alike) => {
    const last = alike.at(-1) as DrawnCase
    const named = new Set(alike.flatMap((one) => one.named))
    return { ...last, named: [...named], isFrequent: alike.length > cases.length * FREQUENT }
  })
}

/** All that a learner would be shown of an input. */
export function inputText({ given, code }: DrawnCase): string {
  return renamed([...given, code].join('\n'))
}

function drawOne(generate: Generate, run: Run, scale: number): DrawnCase {
  const chosen: Chosen = { choices: [], picked: [], named: [], namedIf: [], given: [] }
  const choices = choicesFor(run, scale, chosen)
  const drawn: GeneratedCase | undefined = generate({ ...choices, ...vocabularyFor(choices) })
  const { type, call, use, expected, refused } = (drawn ?? {}) as Record<string, unknown>
  const results = expected === undefined ? undefined : [expected].flat()
  if (typeof use === 'string' && !results && (refused === undefined || typeof refused === 'boolean')) {
    if (use.includes('\n')) throw new Error('a use must be on one line')
    const outcome = refused === undefined ? undefined : refused ? 'refused' : 'accepted'
    return { ...chosen, kind: 'use', code: use, outcome, given: usedBy(use, chosen.given) }
  }
  const code = typeof call === 'string' ? `typeof ${choices.given(`const result = ${call}`)}` : type
  if (typeof code === 'string' && (!results || (results.length > 0 && results.every((one) => typeof one === 'string'))))
    return {
      ...chosen,
      kind: 'type',
      code: code.trim(),
      outcome: results,
      given: usedBy(`${code} ${results}`, chosen.given),
    }
  throw new Error('it must return { type, expected }, { call, expected } or { use, refused }, with code as source text')
}

/** The declarations that code needs. Each can only use those that were made before it. */
function usedBy(code: string, declarations: readonly string[]): string[] {
  const needed = new Set(numberedNamesIn(code))
  const used = declarations.toReversed().filter((text) => {
    const [own = '', ...others] = numberedNamesIn(text)
    if (needed.has(own)) for (const name of others) needed.add(name)
    return needed.has(own)
  })
  return used.reverse()
}
