import { existsSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { TypedrillError } from '../base/errors.ts'
import { isFolder, packageRoot } from '../base/paths.ts'
import { openCourse } from './course.ts'
import { FILES } from './layout.ts'
import type { Suite } from './types.ts'

/** Opens the suite in a folder: by default, the course that comes with typedrill. */
export async function openSuite(dir: string = packageRoot): Promise<Suite> {
  const root = resolve(dir)
  if (!isFolder(root)) throw new TypedrillError(`There is no folder ${dir} to take the challenges from.`)
  const challengesDir = challengesFolderOf(root)
  const suite = challengesDir && openCourse(challengesDir)
  if (!suite || suite.entries.length === 0) {
    throw new TypedrillError(`${dir} has no challenges. A suite keeps them in challenges/<track>/<challenge>/.`)
  }
  return suite
}

/** A suite may be named by its root, or by its `challenges` folder. */
export function challengesFolderOf(dir: string): string | undefined {
  const isItself = basename(dir) === 'challenges' || existsSync(join(dir, FILES.baseConfig))
  return [join(dir, 'challenges'), ...(isItself ? [dir] : [])].find(isFolder)
}
