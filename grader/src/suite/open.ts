import { existsSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { TypedrillError } from '../core/base/errors.ts'
import { FILES } from '../core/model/layout.ts'
import { textIfAny } from '../disk/decode.ts'
import { isFolder, packageRoot } from '../disk/paths.ts'
import { foldersIn, openCourse } from './course/open.ts'
import type { Suite } from './types.ts'

/** Opens the suite in a folder: by default, the course that comes with typedrill. `command` is how that was started. */
export async function openSuite(dir: string = packageRoot, command = 'typedrill'): Promise<Suite> {
  const root = resolve(dir)
  if (!isFolder(root)) throw new TypedrillError(`There is no folder ${dir} to take the challenges from.`)
  const challengesDir = courseFolderOf(root)
  if (challengesDir) return openCourse(challengesDir)
  const { openCollection } = await import('../collection/open.ts')
  const suite = await openCollection(root, { dir, command })
  if (suite.entries.length > 0) return suite
  const layouts =
    'challenges/<track>/<challenge>/, or type-challenges files like 00004-easy-pick/template.ts with test-cases.ts'
  throw new TypedrillError(`${dir} has no challenges. A suite has ${layouts}.`)
}

/** The folder of tracks, if `dir` names a suite in typedrill's own layout. */
export function courseFolderOf(dir: string): string | undefined {
  const challengesDir = challengesFolderOf(dir)
  return challengesDir && isCourse(challengesDir) ? challengesDir : undefined
}

/** A type-challenges fork may have a folder called `challenges` too, or a tsconfig.base.json. */
function isCourse(challengesDir: string): boolean {
  const isPlain = basename(challengesDir) === 'challenges' && existsSync(join(challengesDir, FILES.baseConfig))
  const hasFrontMatter = (dir: string): boolean =>
    /^\s*---\n(.*\n){0,20}?difficulty:/.test(textIfAny(join(challengesDir, dir, FILES.readme)) ?? '')
  return foldersIn(challengesDir).some((track) =>
    foldersIn(join(challengesDir, track)).some((name) => isPlain || hasFrontMatter(join(track, name))),
  )
}

/** A suite may be named by its root, or by its `challenges` folder. */
export function challengesFolderOf(dir: string): string | undefined {
  const isItself = basename(dir) === 'challenges' || existsSync(join(dir, FILES.baseConfig))
  return [join(dir, 'challenges'), ...(isItself ? [dir] : [])].find(isFolder)
}
