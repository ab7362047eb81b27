import { join } from 'node:path'
import { compilerVersion } from '../compiler/executable.ts'
import type { CompilerPool } from '../compiler/pool.ts'
import { type Gradable, isSelfContained } from '../core/grading/examination.ts'
import type { ResultCache } from '../core/judge.ts'
import { sha256 } from '../disk/digest.ts'
import { isInside, realPath } from '../disk/paths.ts'
import { Store, userCacheFolder } from '../disk/store.ts'
import { adviceDigestOf, type Digest, verdictDigestOf } from '../suite/digest.ts'
import type { GraderOptions } from './options.ts'

/** A digest of the grader's own code, which the build puts in. Run from source, it has no version to go by. */
declare const BUILD_DIGEST: string | undefined

/** Keeps results between runs. There is none if it would lie in one of the `inputs`, whose owner could write it. */
export function openCache(
  options: GraderOptions,
  pool: CompilerPool,
  inputs: readonly string[],
): ResultCache | undefined {
  if (!options.cache || options.engine === 'tsc' || typeof BUILD_DIGEST === 'undefined') return undefined
  const folder = cacheFolderApartFrom(inputs)
  if (!folder) return undefined
  const store = new Store(folder)
  const { partialCredit = false, showHidden = true, hints = true } = options
  const setting = [BUILD_DIGEST, compilerVersion(), pool.limits, partialCredit, showHidden, hints]
  const digests = new WeakMap<Gradable, { verdict: Digest; advice?: string }>()

  return async (kind, challenge, text, compute) => {
    if (!isSelfContained(challenge)) return compute()
    const digest = digests.get(challenge) ?? { verdict: verdictDigestOf(challenge) }
    digests.set(challenge, digest)
    if (!digest.verdict.isComplete) return compute()
    if (kind === 'advice') digest.advice ??= adviceDigestOf(challenge)
    const key = sha256(JSON.stringify([setting, digest.verdict.hash, kind, kind === 'advice' && digest.advice, text]))
    const kept = store.get(key)
    if (kept !== undefined) return JSON.parse(kept)
    const { stops } = pool
    const value = await compute()
    // A limit may have cut short the verdict, its advice or its causes, and another run may stay within it.
    if (pool.stops === stops) store.set(key, JSON.stringify(value))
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
