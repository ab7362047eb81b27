import { existsSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import { TypedrillError } from '../core/base/errors.ts'
import { isZip } from '../core/finder/file-names.ts'
import { answersAmong, type MatchOptions } from '../core/finder/find.ts'
import type { MatchedFiles } from '../core/finder/match.ts'
import { DEFAULT_MAX_KIB } from '../core/model/answer.ts'
import { isFolder, realPath } from '../disk/paths.ts'
import type { Suite } from '../suite/types.ts'
import { StoredFiles } from './stored-files.ts'

export interface FindOptions extends MatchOptions {
  maxKib?: number | undefined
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
