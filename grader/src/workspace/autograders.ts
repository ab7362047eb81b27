import { type Zippable, zipSync } from 'fflate'
import type { Assignment } from '../classroom/assignment/assignment.ts'
import { FILES } from '../core/model/layout.ts'
import type { Suite } from '../suite/types.ts'
import { challengeFiles, solutionFiles } from './course-files.ts'
import { asset, type Files } from './files.ts'
import { runtimeFiles } from './runtime.ts'
import { assignmentFile } from './workspaces.ts'

/** Not a dot-folder, which an upload through a browser may leave out. */
export const RUNTIME_FOLDER = 'runtime'

const NOT_FOR_GRADING: readonly string[] = [FILES.readme, FILES.alternatives, FILES.wrongAnswers, FILES.equivalents]
const UNIX = 3

/** Only staff can read it, so it has the hidden cases, the generators and the mistakes. */
export function gradescopeZip(part: Suite, assignment: Assignment): Uint8Array {
  const scripts = { 'setup.sh': asset('gradescope/setup.sh'), run_autograder: asset('gradescope/run_autograder') }
  // With a seed, a generator may leave its expected types to the solution.
  const leftOut = assignment.seed === undefined ? [...NOT_FOR_GRADING, FILES.solution] : NOT_FOR_GRADING
  const files = {
    ...scripts,
    ...gradingFiles(part, assignment),
    ...solutionFiles(part, (name) => !leftOut.includes(name)),
  }
  const entries: Zippable = {}
  for (const [path, content] of Object.entries(files)) {
    const mode = path in scripts ? 0o100755 : 0o100644
    entries[path] = [Buffer.from(content), { os: UNIX, attrs: mode * 2 ** 16 }]
  }
  // A fixed date makes the same assignment give the same bytes.
  return zipSync(entries, { mtime: new Date(2020, 0, 1) })
}

/** Students can read it, so it has no more than the handout has. */
export function classroom50Files(part: Suite, assignment: Assignment): Files {
  return {
    'autograder.py': asset('classroom50/autograder.py'),
    '.gitignore': 'node_modules\n',
    ...gradingFiles(part, { ...assignment, seed: undefined, visibility: undefined }),
  }
}

function gradingFiles(part: Suite, assignment: Assignment): Files {
  return {
    ...runtimeFiles(RUNTIME_FOLDER, 'type-autograder'),
    ...challengeFiles(part, assignment.hints),
    'assignment.yaml': assignmentFile(assignment),
  }
}
