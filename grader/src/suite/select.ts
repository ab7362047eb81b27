import { existsSync, realpathSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { BrokenSuiteError, TypedrillError, UnknownIdError } from '../core/base/errors.ts'
import { closeTo, listOf } from '../core/base/words.ts'
import { exportedNames } from '../core/inspect/tokens.ts'
import { FILES, idOf } from '../core/model/layout.ts'
import { isInside } from '../disk/paths.ts'
import type { ChallengeEntry, Suite } from './types.ts'

/**
 * The challenges that the ids name, in course order. An id is a challenge's, a track's, or a path to either; or else
 * the name of a type that one challenge asks for.
 */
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
  const owners = entriesExporting(suite, id.trim())
  if (owners.length > 1) throw new TypedrillError(ambiguity(id, owners))
  if (owners.length === 1) return owners
  const known = [
    ...suite.entries.flatMap((one) => [one.id, ...(one.aliases ?? [])]),
    ...suite.tracks.map((one) => one.id),
  ]
  const types = suite.entries.flatMap((entry) => typesOf(suite, entry))
  throw new UnknownIdError(id, closeTo(name, known) ?? closeTo(name, types))
}

/** The challenges that ask for a type or a function of this name: as it is written, or else in any case. */
export function entriesExporting(suite: Suite, name: string, { anyCase = true } = {}): ChallengeEntry[] {
  const asked = suite.entries
    .filter(({ isRepeat }) => !isRepeat)
    .map((entry) => ({ entry, types: typesOf(suite, entry) }))
  const exact = asked.filter(({ types }) => types.includes(name))
  const loose = asked.filter(({ types }) => types.some((type) => type.toLowerCase() === name.toLowerCase()))
  return (exact.length > 0 || !anyCase ? exact : loose).map(({ entry }) => entry)
}

export function ambiguity(type: string, owners: readonly ChallengeEntry[]): string {
  const ids = owners.map(({ id }) => id)
  return `${ids.length} challenges ask for "${type}". Name one of them: ${listOf(ids, 'or')}.`
}

function typesOf(suite: Suite, entry: ChallengeEntry): string[] {
  try {
    // Nobody who types `reset all` means the one challenge that asks for a function of that name.
    return (suite.typesOf?.(entry) ?? exportedNames(suite.read(entry).starter)).filter((name) => name !== 'all')
  } catch (error) {
    // A broken challenge is reported when it is graded, and must not stop a command about another.
    if (error instanceof BrokenSuiteError) return []
    throw error
  }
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
