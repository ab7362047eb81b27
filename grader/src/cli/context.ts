import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { Assignment } from '../classroom/assignment/assignment.ts'
import { FILES, GRADER_FOLDER } from '../core/model/layout.ts'
import { findUp, packageRoot } from '../disk/paths.ts'
import type { Suite } from '../suite/types.ts'

/** How typedrill was started. */
export interface Context {
  /** The checkout or workspace whose `npm start` this is. */
  home?: string
  /** What the user types to start it. */
  command: string
}

const SUITE_MARK = join('challenges', FILES.baseConfig)

/** The suite that a learner is working in: the one around the current folder, or else the one that comes with typedrill. */
export function workingSuite({ home }: Context, chosen: string | undefined): string {
  return chosen ?? home ?? findUp(process.cwd(), SUITE_MARK) ?? packageRoot
}

/** The suite to grade someone else's answers by. The current folder may be theirs, so its cases are not trusted. */
export function trustedSuite(context: Context, chosen: string | undefined): string {
  const isOwn = chosen === undefined && context.home === undefined && existsSync(join(packageRoot, SUITE_MARK))
  return isOwn ? packageRoot : workingSuite(context, chosen)
}

/** The chosen assignment, or else the one that a handout brings. */
export async function assignmentFor(suite: Suite, chosen?: string): Promise<Assignment | undefined> {
  const file = chosen ?? [join(suite.root, GRADER_FOLDER, 'assignment.yaml')].find(existsSync)
  if (file === undefined) return undefined
  // What only classes need is loaded on demand, to keep a learner's commands quick to start.
  return (await import('../classroom/assignment/assignment.ts')).readAssignment(file, suite)
}
