import { existsSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import { TypedrillError } from '../core/base/errors.ts'
import { DEFAULT_MAX_KIB } from '../core/model/answer.ts'
import { isFolder, realPath } from '../disk/paths.ts'
import type { ChallengeEntry, Suite } from '../suite/types.ts'
import { isZip } from './file-names.ts'
import { type MatchedFiles, matchFiles } from './match.ts'
import { recogniserFor } from './recognise.ts'
import { StoredFiles } from './stored-files.ts'

export interface FindOptions {
  /** An assignment's challenges. Without one, every challenge of the suite is looked for. */
  assigned?: readonly ChallengeEntry[] | undefined
  maxKib?: number | undefined
  /** With `best`, every different attempt is given, for the grader to choose among. */
  attempts?: 'latest' | 'best' | undefined
  /** The name of the folder that the files' paths are from, which may be a challenge's own. */
  folder?: string | undefined
}

/** The answers at any depth in a folder or a zip, and in the zips inside it. */
export async function findAnswers(suite: Suite, source: string, options: FindOptions = {}): Promise<MatchedFiles> {
  const files = new StoredFiles(options.maxKib ?? DEFAULT_MAX_KIB)
  if (isFolder(source)) await files.addFolder(resolve(source))
  else if (!existsSync(source)) throw new TypedrillError(`There is no folder ${source} to take answers from.`)
  else if (!isZip(source))
    throw new TypedrillError(`${source} is a file. Give the folder or zip that holds the answers.`)
  else {
    const path = realPath(source)
    await files.addFile(dirname(path), path, basename(source))
    const damaged = files.closed.find(({ file }) => file === basename(source))
    if (damaged) throw new TypedrillError(damaged.unreadable)
  }
  return answersAmong(files, suite, { folder: basename(resolve(source)), ...options })
}

/** The one way from a learner's files to their answers, for `grade`, `class` and the autograders alike. */
export async function answersAmong(
  files: StoredFiles,
  suite: Suite,
  { assigned, folder, attempts }: FindOptions,
): Promise<MatchedFiles> {
  return matchFiles(files, suite, await recogniserFor(suite, files.files, assigned, folder), attempts === 'best')
}
