import { existsSync, realpathSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { TypedrillError } from '../core/base/errors.ts'
import { nearest } from '../core/base/words.ts'
import { FILES, idOf } from '../core/model/layout.ts'
import { isInside } from '../disk/paths.ts'
import type { ChallengeEntry, Suite } from './types.ts'

/** The challenges that the ids name, in course order. An id is a challenge's, a track's, or a path to either. */
export function selectEntries(suite: Suite, ids: readonly string[]): ChallengeEntry[] {
  if (ids.length === 0) return suite.entries
  const chosen = new Set(ids.flatMap((id) => entriesNamed(suite, id)))
  return suite.entries.filter((entry) => chosen.has(entry))
}

/** The one challenge that an id names. */
export function selectEntry(suite: Suite, id: string): ChallengeEntry {
  const named = entriesNamed(suite, id)
  const exact = named.filter((entry) => entry.id === id)
  const [first, ...others] = exact.length > 0 ? exact : named
  if (first && others.length === 0) return first
  throw new TypedrillError(`"${id}" is ${others.length + 1} challenges. Name one of them, such as ${first?.id}.`)
}

export function casesPathOf({ dir, casesPath }: ChallengeEntry): string {
  return casesPath ?? join(dir, FILES.visibleCases)
}

function entriesNamed(suite: Suite, id: string): ChallengeEntry[] {
  const byId = (name: string): ChallengeEntry[] =>
    suite.entries.filter((entry) =>
      [entry.id, entry.track, ...(entry.aliases ?? [])].some((known) => known.toLowerCase() === name.toLowerCase()),
    )
  // The last part of a path stands in when the path is from another folder, or has the other system's separators.
  const parts = id.split(/[\\/]/).filter((part) => part && !/\.(ts|md|json)$/i.test(part))
  const name = idOf(parts.at(-1) ?? id)
  for (const find of [() => byId(id.trim()), () => entriesAt(suite, id), () => byId(name)]) {
    const found = find()
    if (found.length > 0) return found
  }
  const known = [
    ...suite.entries.flatMap((one) => [one.id, ...(one.aliases ?? [])]),
    ...suite.tracks.map((one) => one.id),
  ]
  throw new TypedrillError(`There is no challenge or track "${id}". Did you mean "${nearest(name, known)}"?`)
}

/** The challenges that a path on disk lies in, or that lie in it. */
export function entriesAt(suite: Suite, typed: string): ChallengeEntry[] {
  if (typed === '' || !existsSync(typed)) return []
  const path = resolve(realpathSync(typed))
  const real = (known: string): string => (existsSync(known) ? realpathSync(known) : known)
  const exact = suite.entries.filter((entry) => real(entry.templatePath) === path)
  if (exact.length > 0) return exact
  return suite.entries.filter(({ dir, solutionDir }) =>
    [dir, solutionDir ?? dir].map(real).some((folder) => isInside(folder, path) || isInside(path, folder)),
  )
}
