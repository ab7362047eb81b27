import { readdirSync } from 'node:fs'
import { dirname } from 'node:path'
import { TypedrillError } from '../core/base/errors.ts'
import { DEFAULT_MAX_KIB } from '../core/model/answer.ts'
import { isFolder, isInside, realPath } from '../disk/paths.ts'
import { Grader } from '../runner/grader.ts'
import type { GraderOptions } from '../runner/options.ts'
import type { Suite } from '../suite/types.ts'
import { assignedPart, readAssignment } from './assignment/assignment.ts'
import { checkSolutions, uncheckedWarnings } from './assignment/check-solutions.ts'
import { gradeClass } from './marks/grade-class.ts'
import { lateWarnings } from './marks/late.ts'
import { readOverrides } from './marks/overrides.ts'
import { planOf } from './marks/plan.ts'
import { isInShard, type Shard, writeShard } from './marks/shard.ts'
import type { ClassPlan, GradedStudent, Identity } from './marks/types.ts'
import { type Work, workOf } from './marks/work.ts'
import { holdsOnlyResults } from './output/out-folder.ts'
import { type ClassOutcome, type Notices, writeResults } from './output/write-results.ts'
import { readRoster } from './roster/read.ts'
import { findStudents } from './students/find.ts'

export interface ClassOptions extends Pick<GraderOptions, 'engine' | 'jobs' | 'causes' | 'cache'> {
  assignment: string
  out: string
  roster?: string
  overrides?: string
  shard?: Shard
  timeout?: number
  memory?: number
  maxSize?: number
  onProgress?: (done: number, total: number) => void
}

/** Grades the submissions in a folder or zip, and writes the results. A shard has only notices to show for itself. */
export async function runClassOn(
  source: string,
  course: Suite,
  options: ClassOptions,
): Promise<{ plan: ClassPlan; outcome: ClassOutcome | Notices }> {
  const { out, shard, maxSize: maxKib = DEFAULT_MAX_KIB } = options
  if (course.refusals) throw new TypedrillError(course.refusals.class)
  const assignment = readAssignment(options.assignment, course)
  const { suite = course, seed, partialCredit } = assignment
  const challenges = assignment.entries.map(assignedPart(suite, assignment).read)
  checkApart(source, out)
  const own = [out, options.assignment, options.roster ?? out, options.overrides ?? out].map(realPath)
  const found = await findStudents(source, suite, (path) => own.includes(realPath(path)) || holdsOnlyResults(path))
  const plan = planOf(assignment, challenges, found)
  if (!challenges.some(({ caseFiles }) => caseFiles.some(({ hidden }) => hidden))) {
    plan.warnings.push('These challenges have no hidden cases, as in a handout. Marks are from the visible cases only.')
  }
  plan.warnings.push(...uncheckedWarnings(challenges))
  if (options.roster !== undefined) {
    const names = found.students.flatMap(({ givenName, people }) => people?.map(({ name }) => name) ?? givenName)
    plan.roster = await readRoster({ ...plan.assignment, path: options.roster }, names)
  }
  if (options.overrides !== undefined) plan.overrides = await readOverrides(options.overrides, plan)
  plan.warnings.push(...lateWarnings(plan))

  async function* works(): AsyncGenerator<Work> {
    for (const [at, student] of found.students.entries()) {
      yield workOf(student, plan.students[at] as Identity, { ...assignment, suite, challenges, maxKib })
    }
  }
  const total = plan.students.filter((_, place) => !shard || isInShard(place, shard)).length * challenges.length
  let done = 0
  // The teacher is shown everything. What the assignment keeps from students is left out of their feedback alone.
  const inputs = [course.root, suite.root, source]
  const grader = new Grader({ ...options, seed, partialCredit }, inputs)
  const hintless = assignment.hints ? undefined : new Grader({ ...options, seed, hints: false, jobs: 1 }, inputs)
  const onAnswer = (): void => {
    done++
    options.onProgress?.(done, total)
  }
  const grade = (some: AsyncIterable<Work>): AsyncIterable<GradedStudent> =>
    gradeClass(some, challenges, grader, { onAnswer, hintless })
  try {
    await checkSolutions(challenges, grader)
    const outcome = shard
      ? await writeShard(out, { shard, plan, challenges, limits: options, causes: options.causes }, works(), grade)
      : await writeResults(out, plan, grade(works()))
    return { plan, outcome }
  } finally {
    await Promise.all([grader.close(), hintless?.close()])
  }
}

/** The results may be a folder beside the students', but never part of anybody's work. */
function checkApart(source: string, out: string): void {
  const [from, to] = [realPath(source), realPath(out)]
  if (!isInside(from, to)) return
  const isFree = !isFolder(to) || readdirSync(to).length === 0 || holdsOnlyResults(to)
  if (dirname(to) === from && isFree) return
  throw new TypedrillError(
    `--out ${out} would mix the results with the submissions. Choose a folder outside ${source}.`,
  )
}
