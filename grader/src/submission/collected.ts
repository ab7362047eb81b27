import { resolve } from 'node:path'
import { TypedrillError } from '../core/base/errors.ts'
import type { Answer } from '../core/model/answer.ts'
import { isFolder, portablePath } from '../disk/paths.ts'
import { findCollectedFiles } from '../suite/collection/files.ts'
import type { ChallengeEntry, Suite } from '../suite/types.ts'
import { readAnswer } from './answer.ts'
import type { Submission } from './own.ts'

/** A learner's own copy of the type-challenges collection, matched to the suite's challenges by number. */
export async function findCollectedAnswers(suite: Suite, dir: string, maxKib?: number): Promise<Submission> {
  if (!isFolder(dir)) throw new TypedrillError(`There is no folder ${dir} to take answers from.`)
  const root = resolve(dir)
  const files = await findCollectedFiles(root)
  const numbers = new Set(suite.entries.map(({ id }) => id))
  const answersTo = ({ id }: ChallengeEntry): Answer[] =>
    files.filter(({ number }) => number === id).map((origin) => ({ ...readAnswer(root, origin.path, maxKib), origin }))
  const warnings = files
    .filter(({ number }) => !numbers.has(number))
    .map(({ path, number }) => `${portablePath(root, path)} was not graded: the suite has no challenge ${number}.`)
  return { answersTo, warnings }
}
