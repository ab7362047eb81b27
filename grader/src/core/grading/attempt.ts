import { listOf } from '../base/words.ts'
import { normalizedTokens } from '../inspect/tokens.ts'
import type { Answer } from '../model/answer.ts'
import type { Challenge } from '../model/challenge.ts'
import { PreparedChallenge } from './prepared.ts'

/** An empty file, or the starter with only its comments and formatting changed. */
export function isUnattempted(challenge: Pick<Challenge, 'starter'>, answer: Answer): boolean {
  return 'text' in answer && PreparedChallenge.of(challenge).isStarter(answer.text)
}

/** Equal for two copies of one attempt. */
export function identityOf(answer: Answer): string {
  return 'text' in answer ? normalizedTokens(answer.text) : answer.unreadable
}

/** The answer to grade, of the files that claim one challenge. An attempt wins over a starter. */
export function chooseAnswer(challenge: Pick<Challenge, 'starter'>, answers: readonly Answer[]): Answer | undefined {
  const attempts = answers.length > 1 ? answers.filter((answer) => !isUnattempted(challenge, answer)) : answers
  const [first = answers[0], ...others] = attempts
  if (!first || others.every((other) => identityOf(other) === identityOf(first))) return first
  const files = listOf(attempts.map(({ file }) => file))
  return { file: first.file, unreadable: `There are different attempts at this challenge: ${files}. Keep one.` }
}
