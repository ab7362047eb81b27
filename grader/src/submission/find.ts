import { basename, resolve } from 'node:path'
import { answersAmong, type MatchOptions } from '../core/finder/find.ts'
import type { MatchedFiles } from '../core/finder/match.ts'
import { DEFAULT_MAX_KIB } from '../core/model/answer.ts'
import type { Suite } from '../suite/types.ts'
import { StoredFiles } from './stored-files.ts'

export interface FindOptions extends MatchOptions {
  maxKib?: number | undefined
}

/** The answers at any depth in a folder or a zip, and in the zips inside it. */
export async function findAnswers(suite: Suite, source: string, options: FindOptions = {}): Promise<MatchedFiles> {
  const files = new StoredFiles(options.maxKib ?? DEFAULT_MAX_KIB)
  await files.addSource(source)
  return answersAmong(files, suite, { folder: basename(resolve(source)), ...options })
}
