import { existsSync, readdirSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { TypedrillError } from '../core/base/errors.ts'
import { nearest } from '../core/base/words.ts'
import type { Answer } from '../core/model/answer.ts'
import { FILES, idOf } from '../core/model/layout.ts'
import { isFolder, portablePath } from '../disk/paths.ts'
import { solutionPathOf } from '../suite/course/solutions.ts'
import type { ChallengeEntry, Suite } from '../suite/types.ts'
import { isPresent, readAnswer } from './answer.ts'
import { type Found, walkSubmission } from './walk.ts'

/** One learner's files. */
export interface Submission {
  /** Every file that claims to answer the challenge, starters included. */
  answersTo(entry: ChallengeEntry): Answer[]
  warnings: string[]
}

/** The suite's own templates, as the learner has edited them. */
export function templatesOf(suite: Suite, maxKib?: number): Submission {
  const pathOf = ({ dir, templatePath }: ChallengeEntry): string[] => {
    if (isPresent(templatePath)) return [templatePath]
    const names = isFolder(dir) ? readdirSync(dir) : []
    return names.filter((name) => name.toLowerCase() === FILES.template).map((name) => join(dir, name))
  }
  return { answersTo: (entry) => pathOf(entry).map((path) => readAnswer(suite.root, path, maxKib)), warnings: [] }
}

export function solutionsOf(suite: Suite, maxKib?: number): Submission {
  return { answersTo: (entry) => [readAnswer(suite.root, solutionPathOf(entry), maxKib)], warnings: [] }
}

/** Looks at any depth for `<id>/template.ts` and `<id>.ts`. */
export function findAnswers(suite: Suite, dir: string, maxKib?: number): Submission {
  const root = answersRoot(dir)
  const ids = new Map(suite.entries.map(({ id }) => [id.toLowerCase(), id]))
  const { found, warnings } = walkSubmission(root)
  const paths = new Map<string, string[]>()
  for (const item of found) {
    const name = claimedName(item)
    const id = name === undefined ? undefined : (ids.get(name) ?? ids.get(idOf(name)))
    const path = item.kind === 'closed' && !/\.ts$/i.test(item.path) ? join(item.path, FILES.template) : item.path
    if (id) paths.set(id, [...(paths.get(id) ?? []), path])
    else if (name !== undefined && item.kind === 'file' && !isSuiteFile(path)) {
      const guess = nearest(idOf(name === 'solution' ? basename(dirname(path)) : name), [...ids.values()])
      warnings.push(`${portablePath(root, path)} matches no challenge. Did you mean ${guess}.ts?`)
    }
  }
  return { answersTo: ({ id }) => (paths.get(id) ?? []).map((path) => readAnswer(root, path, maxKib)), warnings }
}

/** The folder that `--answers` names. */
export function answersRoot(dir: string): string {
  if (isFolder(dir)) return resolve(dir)
  throw new TypedrillError(
    existsSync(dir)
      ? `${dir} is a file. Give the folder that holds the answers.`
      : `There is no folder ${dir} to take answers from.`,
  )
}

/** The id that a path claims, in lower case and with any number still on it. */
function claimedName({ path, kind }: Found): string | undefined {
  const name = basename(path).toLowerCase()
  if (name === FILES.template) return basename(dirname(path)).toLowerCase()
  if (name.endsWith('.ts')) return name.slice(0, -3)
  return kind === 'closed' ? name : undefined
}

/** A file that came with the challenges, which is no slip of the learner's. */
function isSuiteFile(path: string): boolean {
  const name = basename(path).toLowerCase()
  if (name === FILES.visibleCases || name === FILES.hiddenCases || name.endsWith('.d.ts')) return true
  return (name === FILES.solution || name === FILES.generator) && existsSync(join(dirname(path), FILES.hiddenCases))
}
