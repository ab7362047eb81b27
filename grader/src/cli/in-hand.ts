import { TypedrillError } from '../core/base/errors.ts'
import { printableLine } from '../core/base/words.ts'
import { challengeInHand, nextChallenge } from '../core/learning/next.ts'
import type { TextStyle } from '../core/report/style.ts'
import { entryInHand, progressOnDisk } from '../practice/progress.ts'
import type { ChallengeEntry, Suite } from '../suite/types.ts'

export const OPTIONAL_ID = 'a challenge, by id, path or type name (default: the one in hand)'

/** The challenge for a command that names none. It says which that is. */
export function takeInHand(suite: Suite, style: TextStyle, stream?: NodeJS.WriteStream): ChallengeEntry {
  return take(entryInHand(suite), style, stream)
}

function take(entry: ChallengeEntry | undefined, style: TextStyle, stream?: NodeJS.WriteStream): ChallengeEntry {
  if (!entry) throw new TypedrillError('No challenge is in hand. Name one.')
  sayTaken(entry, 'the challenge in hand', style, stream)
  return entry
}

/** The same for a task or a hint, which are of no more use once the challenge in hand has passed. */
export function takeUnsolved(suite: Suite, style: TextStyle): ChallengeEntry {
  const progress = progressOnDisk(suite)
  const inHand = challengeInHand(progress)
  const next = inHand && progress.statusOf(inHand) === 'passed' && nextChallenge(progress)
  if (!next) return take(inHand, style)
  sayTaken(next, `the next challenge, as ${inHand.id} has passed`, style)
  return next
}

export function sayTaken(
  { id }: ChallengeEntry,
  reason: string,
  { colors }: TextStyle,
  stream: NodeJS.WriteStream = process.stdout,
): void {
  stream.write(`${colors.dim(printableLine(`Taking ${id}, ${reason}.`))}\n\n`)
}
