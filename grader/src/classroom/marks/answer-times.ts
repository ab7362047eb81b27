// When answers were handed in, so that a later upload that adds nothing does not make them late.
import { compareText } from '../../core/base/words.ts'
import type { MatchedFiles } from '../../core/finder/match.ts'
import { identityOf, isUnattempted } from '../../core/grading/attempt.ts'
import type { Answer } from '../../core/model/answer.ts'
import type { SuiteChallenge } from '../../suite/types.ts'
import type { Student } from '../students/find.ts'
import type { Verdicts } from './verdicts.ts'

export interface TimedAnswer {
  answer: Answer
  time: string
}

/** For each challenge, its attempts from the earliest on. Undefined unless the uploads have several times, all known. */
export function historiesOf(
  { parts }: Student,
  found: MatchedFiles,
  challenges: readonly SuiteChallenge[],
): TimedAnswer[][] | undefined {
  const times = new Map(parts.map(({ upload }) => [upload?.order, upload?.time]))
  if (times.size < 2 || [...times].flat().includes(undefined)) return undefined
  return challenges.map((challenge) =>
    found
      .claimsTo(challenge)
      .filter(({ answer, isStarter }) => !isStarter && !isUnattempted(challenge, answer))
      .map(({ answer, order }) => ({ answer, time: times.get(order) as string }))
      .sort((a, b) => compareText(a.time, b.time)),
  )
}

/**
 * The time of the earliest upload that has the graded answer. Where the best attempt counts, any that is as good
 * will do. Undefined if the graded answer is no attempt.
 */
export async function firstHandedIn(
  challenge: SuiteChallenge,
  graded: { answer: Answer; points: number },
  history: readonly TimedAnswer[],
  takesBest: boolean,
  verdicts: Verdicts,
): Promise<string | undefined> {
  for (const { answer, time } of history) {
    if (answer === graded.answer) return time
    if (!takesBest && identityOf(answer) !== identityOf(graded.answer)) continue
    // Copies may differ in comments and layout, and a comment such as `@ts-nocheck` changes the verdict.
    const verdict = await verdicts.on(challenge, answer)
    if ('points' in verdict && verdict.points >= graded.points) return time
  }
  return undefined
}
