import { dirname, join, resolve } from 'node:path'
import { compilerVersion } from '../compiler/executable.ts'
import type { CompilerPool } from '../compiler/pool.ts'
import type { Gradable } from '../core/grading/examination.ts'
import type { Memory } from '../core/judge.ts'
import type { CompilerSetup } from '../core/model/challenge.ts'
import type { ChallengeResult } from '../core/model/result.ts'
import { textIfAny } from '../disk/decode.ts'
import { sha256 } from '../disk/digest.ts'
import { isInside, realPath } from '../disk/paths.ts'
import { Store, userCacheFolder } from '../disk/store.ts'
import type { GraderOptions } from './options.ts'

/** A digest of the grader's own code, which the build puts in. Run from source, it has no version to go by. */
declare const BUILD_DIGEST: string | undefined

const MAX_EXTENDS = 10

/** Keeps results between runs. There is none if it would lie in one of the `inputs`, whose owner could write it. */
export function openCache(options: GraderOptions, pool: CompilerPool, inputs: readonly string[]): Memory | undefined {
  if (!options.cache || options.engine === 'tsc' || typeof BUILD_DIGEST === 'undefined') return undefined
  const folder = cacheFolderApartFrom(inputs)
  if (!folder) return undefined
  const store = new Store(folder)
  const { partialCredit = false, showHidden = true, hints = true } = options
  const setting = [BUILD_DIGEST, compilerVersion(), pool.limits, partialCredit, showHidden, hints]
  const setups = new WeakMap<Gradable['config'], string | undefined>()
  const digests = new WeakMap<Gradable, string | undefined>()

  /** A seed shows in the cases that it drew. */
  const digestOf = (challenge: Gradable): string | undefined => {
    const { config, examiner, id, track, points, forbid, starter, caseFiles } = challenge
    if (!setups.has(config)) setups.set(config, digestOfSetup(challenge))
    // An examiner may read any file around the answer.
    if (examiner || !setups.get(config)) return undefined
    return sha256(JSON.stringify([setting, setups.get(config), id, track, points, forbid, starter, caseFiles]))
  }

  return async (kind, challenge, text, compute) => {
    if (!digests.has(challenge)) digests.set(challenge, digestOf(challenge))
    const digest = digests.get(challenge)
    if (!digest) return compute()
    const key = sha256(JSON.stringify([digest, kind, text]))
    const kept = JSON.parse(store.get(key) ?? 'null')
    if (kept && kept.mistakes === mistakesBehind(kept.value, challenge)) return kept.value
    const { stops } = pool
    const value = await compute()
    // A limit may have cut short the verdict, its advice or its causes, and another run may stay within it.
    if (pool.stops === stops) store.set(key, JSON.stringify({ value, mistakes: mistakesBehind(value, challenge) }))
    return value
  }
}

function cacheFolderApartFrom(inputs: readonly string[]): string | undefined {
  try {
    const folder = realPath(join(userCacheFolder(), 'typedrill', 'results'))
    return inputs.some((input) => isInside(realPath(input), folder)) ? undefined : folder
  } catch {
    // A user in a container may have no home.
    return undefined
  }
}

/** Only a failing answer is held against the known mistakes, so they are not read for any other. */
function mistakesBehind(value: unknown, challenge: Gradable): string | undefined {
  if ((value as Partial<ChallengeResult>).status !== 'failed') return undefined
  return sha256(JSON.stringify(challenge.mistakes.map(({ name, text }) => [name, text])))
}

function digestOfSetup({ config, declarations, helpers }: CompilerSetup): string | undefined {
  const texts = config.extends === undefined ? [] : configTexts(config.extends)
  return texts && sha256(JSON.stringify([texts, config.compilerOptions, declarations, helpers]))
}

/** A tsconfig's text and that of all it extends. Nothing, unless each is named by a plain relative path. */
function configTexts(path: string, depth = 0): string[] | undefined {
  const text = textIfAny(path) ?? textIfAny(`${path}.json`)
  if (text === undefined || depth > MAX_EXTENDS) return undefined
  const bases = [...text.matchAll(/"extends"(?:\s*:\s*"(\.[^"\\]*)")?/g)].map(
    ([, base]) => base && configTexts(resolve(dirname(path), base), depth + 1),
  )
  return bases.every((texts) => Array.isArray(texts)) ? [text, ...bases.flat()] : undefined
}
