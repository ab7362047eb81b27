import { TypedrillError } from '../core/base/errors.ts'
import { printableLine } from '../core/base/words.ts'
import type { TextStyle } from '../core/report/style.ts'
import { entryInHand } from '../practice/progress.ts'
import type { ChallengeEntry, Suite } from '../suite/types.ts'

export const OPTIONAL_ID = 'a challenge, by id, path or type name (default: the one in hand)'

/** The challenge for a command that names none. It says which that is. */
export function takeInHand(suite: Suite, style: TextStyle, stream?: NodeJS.WriteStream): ChallengeEntry {
  const entry = entryInHand(suite)
  if (!entry) throw new TypedrillError('No challenge is in hand. Name one.')
  sayTaken(entry, 'the challenge in hand', style, stream)
  return entry
}

export function sayTaken(
  { id }: ChallengeEntry,
  reason: string,
  { colors }: TextStyle,
  stream: NodeJS.WriteStream = process.stdout,
): void {
  stream.write(`${colors.dim(printableLine(`Taking ${id}, ${reason}.`))}\n\n`)
}
