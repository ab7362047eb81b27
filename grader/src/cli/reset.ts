import { printableLine } from '../base/words.ts'
import { describeReset, resetChallenge } from '../practice/reset.ts'
import { selectEntry } from '../suite/select.ts'
import type { Context } from './context.ts'
import { openPractice, type PracticeFlags } from './practice.ts'
import { shownPath } from './terminal.ts'

export async function runReset(id: string, flags: PracticeFlags, context: Context): Promise<void> {
  const { suite, print } = await openPractice(flags, context)
  const challenge = suite.read(selectEntry(suite, id))
  print([printableLine(describeReset(challenge.id, resetChallenge(suite, challenge), shownPath))])
}
