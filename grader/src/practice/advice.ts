// The grader checks all of a challenge's known mistakes before it first gives advice, which takes several times
// as long as a verdict. So that is done while the learner reads the task, and no verdict waits for it.
import type { Grader } from '../grading/grader.ts'
import { readMistakes } from '../suite/solutions.ts'
import type { Challenge } from '../suite/types.ts'

const warmedBy = new WeakMap<Challenge, Grader>()

export async function warmAdvice(grader: Grader, challenge: Challenge, signal: AbortSignal): Promise<void> {
  if (warmedBy.get(challenge) === grader) return
  for (const { path, text } of readMistakes(challenge)) {
    if ((await grader.grade(challenge, { file: path, text }, signal)).advice) break
  }
  if (!signal.aborted) warmedBy.set(challenge, grader)
}

/** The challenge to grade by when someone is waiting: with its known mistakes only if they are already checked. */
export function withPromptAdvice(grader: Grader, challenge: Challenge): Challenge {
  const { solutionDir, ...withoutMistakes } = challenge
  return !solutionDir || warmedBy.get(challenge) === grader ? challenge : withoutMistakes
}
