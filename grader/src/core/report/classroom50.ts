import { TypedrillError } from '../base/errors.ts'
import type { Report } from '../model/result.ts'
import { formatJson } from './json.ts'

/** Which submission a result is for. */
export type Classroom50Run = Record<'classroom' | 'assignment' | 'submission' | 'commit' | 'release' | 'review', string>

const REQUIRED = ['CLASSROOM', 'ASSIGNMENT', 'SUBMISSION_TAG', 'COMMIT_URL', 'RELEASE_URL']

/** Reads what Classroom 50's runner puts in the environment. It refuses a result that names anything else. */
export function classroom50Run(env: Record<string, string | undefined>): Classroom50Run {
  const values = REQUIRED.map((name) => env[name])
  const [classroom, assignment, submission, commit, release] = values
  if (classroom && assignment && submission && commit && release) {
    return { classroom, assignment, submission, commit, release, review: env.REVIEW_URL || commit }
  }
  const missing = REQUIRED.filter((_, at) => !values[at]).join(', ')
  throw new TypedrillError(`The classroom50 format needs ${missing} in the environment, as Classroom 50 sets them.`)
}

/**
 * Classroom 50's result.json. Its scores are whole numbers, so an assignment that can give fractions is scored in
 * hundredths of a point, for every student alike.
 */
export function formatClassroom50(
  { challenges }: Report,
  run: Classroom50Run,
  partialCredit: boolean,
  now: Date,
): string {
  const scale = partialCredit || challenges.some(({ maxPoints }) => !Number.isInteger(maxPoints)) ? 100 : 1
  const tests = challenges.map(({ id, status, points, maxPoints }) => ({
    'test-name': id,
    passed: status === 'passed',
    score: Math.round(points * scale),
    'max-score': Math.round(maxPoints * scale),
  }))
  const sumOf = (field: 'score' | 'max-score'): number => tests.reduce((sum, test) => sum + test[field], 0)
  return formatJson({
    schema: 'classroom50/result/v1',
    ...run,
    datetime: now.toISOString().replace(/\.\d+Z$/, 'Z'),
    score: sumOf('score'),
    'max-score': sumOf('max-score'),
    tests,
  })
}
