import { dirname } from 'node:path'
import { isFolder, packageRoot, realPath } from '../../disk/paths.ts'
import { openCourse } from '../../suite/course/open.ts'
import { challengesFolderOf } from '../../suite/open.ts'
import type { ChallengeEntry, Suite } from '../../suite/types.ts'

/** The course's challenges, and then those of the suite in `dir`. Where both have an id, it means the private one. */
export function withPrivateSuite(dir: string, given: Suite, fail: (problem: string) => never): Suite {
  if (!isFolder(dir)) fail(`there is no folder ${dir}. The path of "suite" is from the assignment file.`)
  const own = courseIn(dir)
  if (!own?.entries.length) return fail(`${dir} has no challenges. A suite has challenges/<track>/<challenge>/.`)
  // Naming the same suite on the command line too must not hide the course.
  const course = (realPath(own.root) === realPath(given.root) && courseIn(packageRoot)) || given

  const idsOf = (some: readonly { id: string }[]): Set<string> => new Set(some.map(({ id }) => id.toLowerCase()))
  const [challengeIds, trackIds] = [idsOf(own.entries), idsOf(own.tracks)]
  const isFree = (id: string): boolean => !challengeIds.has(id.toLowerCase()) && !trackIds.has(id.toLowerCase())
  const borrowed = course.entries.filter(({ id, track }) => isFree(id) && !challengeIds.has(track.toLowerCase()))
  const ownEntries = new Set(own.entries.map((entry) => entry.dir))
  return {
    ...own,
    setup: { ...own.setup, declarations: { ...course.setup.declarations, ...own.setup.declarations } },
    tracks: [...course.tracks.filter(({ id }) => isFree(id)), ...own.tracks],
    entries: [...borrowed, ...own.entries],
    read: (entry) => (ownEntries.has(entry.dir) ? own : course).read(entry),
  }
}

/** The `challenges` folder that a challenge comes from. One assignment may draw on two. */
export function challengesDirOf({ dir }: ChallengeEntry): string {
  return dirname(dirname(dir))
}

export function suiteRootOf(entry: ChallengeEntry): string {
  return dirname(challengesDirOf(entry))
}

function courseIn(dir: string): Suite | undefined {
  const challengesDir = challengesFolderOf(dir)
  return challengesDir === undefined ? undefined : openCourse(challengesDir)
}
