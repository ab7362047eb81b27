import type { Command } from 'commander'
import { printableLine } from '../../core/base/words.ts'
import { describeReset, resetChallenge } from '../../practice/reset.ts'
import { selectEntry } from '../../suite/select.ts'
import type { Context } from '../context.ts'
import { openPractice, type PracticeFlags, practiceCommand } from '../practice.ts'
import { shownPath } from '../terminal.ts'

export function addCommand(program: Command, context: Context): void {
  practiceCommand(program, 'reset', 'back up your attempt, and put the starter back', [
    ['reset pick', 'start pick again'],
  ])
    .argument('<id>', 'a challenge, by id or path')
    .action((id, flags) => runReset(id, flags, context))
}

async function runReset(id: string, flags: PracticeFlags, context: Context): Promise<void> {
  const { suite, print } = await openPractice(flags, context)
  const challenge = suite.read(selectEntry(suite, id))
  print([printableLine(describeReset(challenge.id, resetChallenge(suite, challenge), shownPath))])
}
