import { createHash } from 'node:crypto'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { uniformInt } from 'pure-rand/distribution/uniformInt'
import { mersenne } from 'pure-rand/generator/mersenne'
import { BrokenSuiteError, causeOf } from '../../core/base/errors.ts'
import { compareText, quote } from '../../core/base/words.ts'
import type { CaseFile } from '../../core/model/challenge.ts'
import { FILES } from '../../core/model/layout.ts'
import type { SuiteChallenge } from '../types.ts'
import type { Draw, Generate, GeneratedCase } from './generator.ts'

const DRAWS = 40
/** From this draw on, numbers and lengths range over all that they may. */
const FULL_SIZE_FROM = 25

/** The cases that a challenge's own `generate.ts` draws from a seed, smallest first. */
export async function generateCases(challenge: SuiteChallenge, seed: number): Promise<CaseFile | undefined> {
  const path = challenge.solutionDir && join(challenge.solutionDir, FILES.generator)
  if (!path || !existsSync(path)) return undefined
  const random = mersenne(createHash('sha256').update(`${challenge.id} ${seed}`).digest().readInt32BE())
  const between = (min: number, max: number): number => uniformInt(random, min, max)
  try {
    const tsx = await import('tsx/cjs/api')
    const { generate } = tsx.require(path, import.meta.url) as { generate?: Generate }
    if (typeof generate !== 'function') throw new Error('it does not export a function called generate')
    const cases = Array.from({ length: DRAWS }, (_, at) =>
      checked(generate(drawing(between, Math.min(1, (at + 1) / FULL_SIZE_FROM) ** 2))),
    )
    const distinct = [...new Map(cases.map((one) => [inputOf(one), one])).values()]
    distinct.sort((a, b) => inputOf(a).length - inputOf(b).length || compareText(inputOf(a), inputOf(b)))
    return { name: 'generated-cases.ts', text: sourceOf(challenge, distinct), hidden: true, drawn: true, seed }
  } catch (error) {
    throw new BrokenSuiteError(`${path} failed: ${causeOf(error)}. Mend it, or grade without a seed.`)
  }
}

function drawing(between: (min: number, max: number) => number, size: number): Draw {
  const int: Draw['int'] = (min, max) => {
    if (!Number.isInteger(min) || !Number.isInteger(max) || min > max)
      throw new Error(`no number is from ${min} to ${max}`)
    return between(min, min + Math.ceil((max - min) * size))
  }
  const pick: Draw['pick'] = (options) => {
    if (options.length === 0) throw new Error('there is nothing to pick from')
    return options[between(0, options.length - 1)] as (typeof options)[number]
  }
  const list: Draw['list'] = (item, min, max) => Array.from({ length: int(min, max) }, () => item())
  return { int, pick, list, text: (alphabet, min, max) => list(() => pick([...alphabet]), min, max).join(''), literal }
}

function literal(value: unknown): string {
  if (typeof value === 'string') return quote(value)
  if (typeof value === 'bigint') return `${value}n`
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`
  if (typeof value !== 'object' || value === null) return String(value)
  const members = Object.entries(value).map(([key, member]) => `${quote(key)}: ${literal(member)}`)
  return members.length === 0 ? '{}' : `{ ${members.join('; ')} }`
}

function inputOf(drawn: GeneratedCase): string {
  return 'call' in drawn ? drawn.call : drawn.type
}

function checked(drawn: GeneratedCase): GeneratedCase {
  if (typeof drawn?.expected === 'string' && typeof inputOf(drawn) === 'string') return drawn
  throw new Error('it must return { type, expected } or { call, expected }, all as source text')
}

function sourceOf(challenge: SuiteChallenge, cases: readonly GeneratedCase[]): string {
  const imports = challenge.caseFiles[0]?.text.match(/^import\b[^'"]*['"][^'"]+['"]/gm) ?? []
  const missing = ['Equal', 'Expect'].filter((name) => !new RegExp(`\\b${name}\\b`).test(imports.join()))
  const calls = cases.flatMap((one, at) => ('call' in one ? [`const result${at + 1} = ${one.call}`] : []))
  const members = cases.map(
    (one, at) =>
      `  '${at + 1}': Expect<Equal<${'call' in one ? `typeof result${at + 1}` : one.type}, ${one.expected}>>`,
  )
  const helpers = `import type { ${missing.join(', ')} } from '@type-challenges/utils'`
  return [helpers, ...imports, ...calls, 'export type Cases = {', ...members, '}'].join('\n')
}
