import { existsSync, readFileSync, renameSync } from 'node:fs'
import { type Assignment, assignedPart } from '../classroom/assignment/assignment.ts'
import { checkSolutions, uncheckedWarnings } from '../classroom/assignment/check-solutions.ts'
import { TypedrillError } from '../core/base/errors.ts'
import { GRADER_FOLDER } from '../core/model/layout.ts'
import { Grader } from '../runner/grader.ts'
import type { Suite } from '../suite/types.ts'
import { classroom50Files, gradescopeZip, RUNTIME_FOLDER } from './autograders.ts'
import { checkDestinations } from './destinations.ts'
import { type Changes, type Plan, sync, write } from './sync.ts'
import { handoutFiles, practiceFiles } from './workspaces.ts'

export interface AutograderPaths {
  /** The zip file to write. */
  gradescope?: string | undefined
  /** The folder to write. */
  classroom50?: string | undefined
}

export interface HandoutOutcome {
  handout: Changes
  classroom50: Changes | undefined
  /** Where a different zip of the same name went. */
  zipBackup: string | undefined
}

/** Makes a practice workspace, or brings one up to date. */
export function initWorkspace(suite: Suite, dir: string): Changes {
  requireStarters(suite)
  const plan: Plan = { dir, kind: 'workspace', graderFolder: GRADER_FOLDER, files: practiceFiles(suite) }
  checkDestinations(suite, [plan], undefined)
  return sync(plan)
}

/** Stops unless the reference solutions pass as the autograder would grade them. Gives warnings where there are none. */
export async function checkAssignment(suite: Suite, assignment: Assignment): Promise<string[]> {
  requireStarters(suite)
  const challenges = assignment.entries.map(assignedPart(suite, assignment).read)
  const grader = new Grader({ seed: assignment.seed, hints: false })
  try {
    await checkSolutions(challenges, grader)
    return uncheckedWarnings(challenges)
  } finally {
    await grader.close()
  }
}

/** Makes a handout and the autograders that are asked for, or brings them up to date. */
export function initHandout(
  suite: Suite,
  dir: string,
  assignment: Assignment,
  { gradescope, classroom50 }: AutograderPaths = {},
): HandoutOutcome {
  requireStarters(suite)
  const part = assignedPart(suite, assignment)
  const handout: Plan = { dir, kind: 'handout', graderFolder: GRADER_FOLDER, files: handoutFiles(part, assignment) }
  const bundle: Plan | undefined =
    classroom50 === undefined
      ? undefined
      : {
          dir: classroom50,
          kind: 'autograder',
          graderFolder: RUNTIME_FOLDER,
          files: classroom50Files(part, assignment),
        }
  checkDestinations(assignment.suite ?? suite, bundle ? [handout, bundle] : [handout], gradescope)
  return {
    handout: sync(handout),
    classroom50: bundle && sync(bundle),
    zipBackup: gradescope === undefined ? undefined : writeWithBackup(gradescope, gradescopeZip(part, assignment)),
  }
}

export function requireStarters({ refusals }: Suite): void {
  if (refusals) throw new TypedrillError(refusals.init)
}

function writeWithBackup(path: string, bytes: Uint8Array): string | undefined {
  let backup: string | undefined
  if (existsSync(path) && !readFileSync(path).equals(bytes)) {
    let number = 1
    while (existsSync(`${path}.${number}.bak`)) number++
    backup = `${path}.${number}.bak`
    renameSync(path, backup)
  }
  write(path, bytes)
  return backup
}
