import { mapConcurrently } from '../../core/base/concurrency.ts'
import { BrokenSuiteError } from '../../core/base/errors.ts'
import { someOf } from '../../core/base/words.ts'
import type { ChallengeResult } from '../../core/model/result.ts'
import type { Grader } from '../../runner/grader.ts'
import { hasSolution, readSolution } from '../../suite/course/solutions.ts'
import type { SuiteChallenge } from '../../suite/types.ts'

/** Stops unless every reference solution passes. A wrong case or a broken generator would cost every student marks. */
export async function checkSolutions(challenges: readonly SuiteChallenge[], grader: Grader): Promise<void> {
  const results = await mapConcurrently(challenges.filter(hasSolution), grader.jobs * 2, (challenge) => {
    const { path, text } = readSolution(challenge)
    return grader.grade(challenge, { file: path, text })
  })
  const [first, ...others] = results.filter(({ status }) => status !== 'passed')
  if (!first) return
  const ids = others.map(({ id }) => id)
  const more = ids.length > 0 ? ` Those of ${someOf(ids, 'challenge')} do not pass either.` : ''
  const advice = first.limit ? 'Raise the limit, or mend' : 'Mend the cases, or'
  throw new BrokenSuiteError(`The reference solution of ${first.id} ${faultOf(first)}. ${advice} ${first.file}.${more}`)
}

export function uncheckedWarnings(challenges: readonly SuiteChallenge[]): string[] {
  const ids = challenges.filter((challenge) => !hasSolution(challenge)).map(({ id }) => id)
  if (ids.length === 0) return []
  return [`There is no reference solution to show that these can be passed: ${someOf(ids, 'challenge')}.`]
}

function faultOf({ status, cases, problems }: ChallengeResult): string {
  if (status === 'unattempted') return 'is only the starter'
  if (status !== 'failed') return `does not pass: ${problems[0]?.message.split('\n', 1)[0]?.replace(/\.$/, '')}`
  const failing = cases.flatMap(({ name, hidden, passed }) => (passed ? [] : `"${name}"${hidden ? ' (hidden)' : ''}`))
  return `fails ${someOf(failing, 'case')}`
}
