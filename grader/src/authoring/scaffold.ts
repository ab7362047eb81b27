import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { TypedrillError } from '../core/base/errors.ts'
import type { Difficulty } from '../core/model/challenge.ts'
import { FILES, ID_PATTERN, idOf } from '../core/model/layout.ts'
import { readText } from '../disk/decode.ts'
import { isFolder, isInNodeModules, packageRoot } from '../disk/paths.ts'
import { foldersIn, openCourse } from '../suite/course/open.ts'
import { challengesFolderOf } from '../suite/open.ts'
import { indexPath, writeIndex } from './course-index.ts'
import { exampleChallenge, exampleLesson } from './example-challenge.ts'

/** Writes a small, sound challenge at `track/id`, with its track and suite if they are new. Overwrites nothing. */
export function scaffold(suiteDir: string, path: string, difficulty: Difficulty): { id: string; files: string[] } {
  const parts = path.split(/[\\/]/).filter(Boolean)
  const [track = '', id = ''] = parts.map(idOf)
  if (parts.length !== 2 || !ID_PATTERN.test(track) || !ID_PATTERN.test(id) || track === id) {
    throw new TypedrillError(
      `"${path}" is not TRACK/ID. Give two different ids of lower-case words and hyphens, like tuples/swap-ends.`,
    )
  }
  const challengesDir = challengesFolderOf(resolve(suiteDir)) ?? resolve(suiteDir, 'challenges')
  if (isInNodeModules(challengesDir)) {
    throw new TypedrillError('This would write inside the installed package. Give --suite DIR for a suite of your own.')
  }
  const existing = isFolder(challengesDir) ? openCourse(challengesDir) : undefined
  const taken =
    [...(existing?.entries ?? []), ...(existing?.tracks ?? [])].find((one) => one.id === id) ??
    existing?.entries.find((one) => one.id === track)
  if (taken) throw new TypedrillError(`The id "${taken.id}" is taken by ${taken.dir}. Choose another.`)

  const trackFolder = folderFor(challengesDir, parts[0] ?? '', 2)
  const place = join(trackFolder, folderFor(join(challengesDir, trackFolder), parts[1] ?? '', 3))
  const { challenge, solution } = exampleChallenge(id, difficulty)
  const under = (dir: string, files: Record<string, string>): [string, string][] =>
    Object.entries(files).map(([name, text]) => [join(dir, name), text])
  const shared = [FILES.baseConfig, FILES.console].map((name) => [
    name,
    readText(join(packageRoot, 'challenges', name)),
  ])
  const files = [
    ...under(challengesDir, Object.fromEntries(shared)),
    ...under(join(challengesDir, trackFolder), { [FILES.readme]: exampleLesson(track) }),
    ...under(join(challengesDir, place), challenge),
    ...under(join(dirname(challengesDir), 'solutions', place), solution),
  ].filter(([file]) => !existsSync(file))
  for (const [file, text] of files) {
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, text, { flag: 'wx' })
  }
  refreshIndex(challengesDir)
  return { id, files: files.map(([file]) => file) }
}

/** The folder that has this id, or else a name for it: as typed if it has a number, and otherwise the next ten. */
function folderFor(parent: string, typed: string, digits: number): string {
  const folders = isFolder(parent) ? foldersIn(parent) : []
  const last = Math.max(0, ...folders.map((name) => Number.parseInt(name, 10) || 0))
  const next = String(Math.floor(last / 10) * 10 + 10).padStart(digits, '0')
  return folders.find((name) => idOf(name) === idOf(typed)) ?? (idOf(typed) === typed ? `${next}-${typed}` : typed)
}

/** Leaves alone a README that someone wrote, and a suite with a challenge that cannot be read yet. */
function refreshIndex(challengesDir: string): void {
  const suite = openCourse(challengesDir)
  if (existsSync(indexPath(suite)) && !readText(indexPath(suite)).startsWith('<!-- Generated')) return
  try {
    writeIndex(suite)
  } catch (error) {
    if (!(error instanceof TypedrillError)) throw error
  }
}
