import { isSelfContained } from '../core/grading/examination.ts'
import { describeCase, reportedCases } from '../core/grading/feedback.ts'
import { PreparedChallenge } from '../core/grading/prepared.ts'
import { answerProgram } from '../core/grading/programs.ts'
import type { OpenProgram } from '../core/inspect/program.ts'
import type { Answer } from '../core/model/answer.ts'
import type { CaseResult, Cause, ChallengeResult, TypeQuery } from '../core/model/result.ts'
import type { Grader } from '../runner/grader.ts'
import { hasSolution, readSolution } from '../suite/course/solutions.ts'
import type { SuiteChallenge } from '../suite/types.ts'

/** The type instantiations that it takes to work out every case. */
export interface Cost {
  answer: number
  reference: number | undefined
}

/** What is worked out only for the challenge in view, and after its verdict. */
export interface Details {
  cost?: Cost
  causes?: Cause[]
  /** How the cases go before any attempt is made. */
  starterCases?: CaseResult[]
  /** The replies to `// ^?` in a starter, which has no check to bring them. */
  queries?: TypeQuery[] | undefined
}

const referenceCosts = new WeakMap<SuiteChallenge, number | undefined>()

export async function detailsOf(
  grader: Grader,
  challenge: SuiteChallenge,
  answer: Answer | undefined,
  result: ChallengeResult,
  signal: AbortSignal,
): Promise<Details> {
  const { status } = result
  const text = answer && 'text' in answer ? answer.text : ''
  // The cost is counted in the plain program, which a challenge with its own examiner does not have.
  if (status === 'passed' && isSelfContained(challenge)) return costOf(grader, challenge, text, signal)
  if (status !== 'unattempted') {
    return answer && 'text' in answer ? { causes: await grader.causesOf(challenge, answer, result, signal) } : {}
  }
  const { cases } = await grader.examine(challenge, challenge.starter || text, { signal })
  const starterCases = reportedCases(cases).flatMap((one) => (one.file.hidden ? [] : [describeCase(one, false)]))
  if (!text.includes('^?')) return { starterCases }
  return { starterCases, queries: (await grader.examine(challenge, text, { signal })).queries }
}

export function describeCost({ answer, reference }: Cost): string {
  const figure = (amount: number): string => amount.toLocaleString('en-GB')
  const own = `Cost: ${figure(answer)} type ${answer === 1 ? 'instantiation' : 'instantiations'}`
  return reference === undefined ? `${own}.` : `${own}; the reference solution takes ${figure(reference)}.`
}

async function costOf(grader: Grader, challenge: SuiteChallenge, text: string, signal: AbortSignal): Promise<Details> {
  const answer = await instantiationsOf(grader, challenge, text, signal)
  if (hasSolution(challenge) && !referenceCosts.has(challenge)) {
    referenceCosts.set(challenge, await instantiationsOf(grader, challenge, readSolution(challenge).text, signal))
  }
  return answer === undefined ? {} : { cost: { answer, reference: referenceCosts.get(challenge) } }
}

/**
 * The compiler keeps statistics for the checker that answers questions about types, and none for the one
 * that finds errors. So the work is counted by asking for the answer's side of every comparison, in full.
 */
function instantiationsOf(
  { compiler }: Grader,
  challenge: SuiteChallenge,
  text: string,
  signal: AbortSignal,
): Promise<number | undefined> {
  const count = async (program: OpenProgram): Promise<number | undefined> => {
    let isAnyCompared = false
    for (const file of challenge.caseFiles.filter(({ drawn }) => !drawn)) {
      const { cases } = await PreparedChallenge.of(challenge).outline(program, file)
      for (const { subject } of cases.flatMap(({ comparisons }) => comparisons)) {
        await program.shapeAt(file.name, subject)
        isAnyCompared = true
      }
    }
    return isAnyCompared ? program.instantiations() : undefined
  }
  return compiler.run(answerProgram(challenge, text), count, { signal })
}
