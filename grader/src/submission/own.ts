import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import type * as catalogue from '../core/finder/catalogue.ts'
import { FILES } from '../core/model/layout.ts'
import { isFolder } from '../disk/paths.ts'
import { solutionPathOf } from '../suite/course/solutions.ts'
import type { ChallengeEntry, Suite } from '../suite/types.ts'
import { isPresent, readAnswer } from './answer.ts'

export type Submission = catalogue.Submission<ChallengeEntry>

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
