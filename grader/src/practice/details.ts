import { describeCase, reportedCases } from '../core/grading/feedback.ts'
import { type Costs, costsOf, describeCost } from '../core/learning/cost.ts'
import type { Answer } from '../core/model/answer.ts'
import type { CaseResult, Cause, ChallengeResult, TypeQuery } from '../core/model/result.ts'
import type { Grader } from '../runner/grader.ts'
import { hasSolution, readSolutions } from '../suite/course/solutions.ts'
import type { SuiteChallenge } from '../suite/types.ts'

/** What is worked out only for the challenge in view, and after its verdict. */
export interface Details {
  costs?: Costs
  causes?: Cause[]
  /** How the cases go before any attempt is made. */
  starterCases?: CaseResult[]
  /** The replies to `// ^?` in a starter, which has no check to bring them. */
  queries?: TypeQuery[] | undefined
}

export async function detailsOf(
  grader: Grader,
  challenge: SuiteChallenge,
  answer: Answer | undefined,
  result: ChallengeResult,
  signal: AbortSignal,
): Promise<Details> {
  const { status } = result
  const text = answer && 'text' in answer ? answer.text : ''
  if (status === 'passed') {
    const solutions = hasSolution(challenge) ? readSolutions(challenge) : undefined
    return { costs: await costsOf(grader.compiler, challenge, { answer: text, solutions }, signal) }
  }
  if (status !== 'unattempted') {
    return answer && 'text' in answer ? { causes: await grader.causesOf(challenge, answer, result, signal) } : {}
  }
  const { cases } = await grader.examine(challenge, challenge.starter || text, { signal })
  const starterCases = reportedCases(cases).flatMap((one) => (one.file.hidden ? [] : [describeCase(one, false)]))
  if (!text.includes('^?')) return { starterCases }
  return { starterCases, queries: (await grader.examine(challenge, text, { signal })).queries }
}

/** The answer's cost beside the reference solution's. Empty where it has none. */
export function costLine({ costs }: Details = {}): string {
  return describeCost(costs?.answer, { 'the reference solution': costs?.reference })
}
