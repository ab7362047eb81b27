import { stringify } from 'yaml'
import type { Assignment } from '../classroom/assignment/assignment.ts'
import { count } from '../core/base/words.ts'
import { totalPoints } from '../core/grading/score.ts'
import { GRADER_FOLDER } from '../core/model/layout.ts'
import { markdownText } from '../core/report/github-summary.ts'
import { packageRoot } from '../disk/paths.ts'
import type { Suite } from '../suite/types.ts'
import { challengeFiles, solutionFiles } from './course-files.ts'
import { asset, type Files } from './files.ts'
import { manifestIn } from './licences.ts'
import { runtimeFiles } from './runtime.ts'

export function practiceFiles(suite: Suite): Files {
  return {
    ...commonFiles(suite, 'type-practice'),
    ...solutionFiles(suite),
    'README.md': asset('practice.md', readmeValues(suite)),
  }
}

/** `part` is the assigned part of the suite. */
export function handoutFiles(part: Suite, assignment: Assignment): Files {
  const total = totalPoints(part.entries.map(part.read))
  const credit = assignment.partialCredit
    ? 'An answer that passes some of its cases earns part of its points.'
    : 'An answer earns its points when it passes every case.'
  const summary = `${count(part.entries.length, 'challenge')}, worth ${count(total, 'point')}. ${credit}`
  return {
    ...commonFiles(part, 'type-assignment', assignment.hints),
    'README.md': asset('handout/handout.md', {
      ...readmeValues(part, assignment.hints),
      title: markdownText(assignment.title),
      summary,
    }),
    [`${GRADER_FOLDER}/assignment.yaml`]: assignmentFile({ ...assignment, seed: undefined, visibility: undefined }),
    '.github/workflows/grade.yml': asset('handout/github.yml'),
    '.gitlab-ci.yml': asset('handout/gitlab.yml'),
  }
}

/** Written afresh, since the teacher's own file may have comments that are not for students. */
export function assignmentFile(assignment: Assignment): string {
  // A copy has its challenges beside it, and only `class` knows how late work is.
  const { title, entries, points, partialCredit, seed, showHidden, hints, attempts, visibility } = assignment
  const challenges = entries.map(({ id }) => id)
  return stringify({ title, challenges, points, partialCredit, seed, showHidden, hints, attempts, visibility })
}

function commonFiles(suite: Suite, packageName: string, hints = true): Files {
  return {
    ...runtimeFiles(GRADER_FOLDER, packageName),
    ...challengeFiles(suite, hints),
    // npm leaves some dot-files out of a package, so the assets go without their dots.
    '.gitignore': asset('common/gitignore'),
    '.gitattributes': asset('common/gitattributes'),
    '.editorconfig': asset('common/editorconfig'),
    '.vscode/settings.json': asset('common/settings.json'),
  }
}

function readmeValues({ entries }: Suite, hints = true): Record<string, string> {
  const id = entries[0]?.id ?? ''
  const node = manifestIn(packageRoot).engines?.node.replace('>=', '') ?? ''
  const commands = asset('common/commands.md', { id, node }).trimEnd()
  return { id, commands: hints ? commands : commands.replace(/^\| `npm start hint .*\n/m, '') }
}
