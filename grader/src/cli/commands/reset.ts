import type { Command } from 'commander'
import { TypedrillError } from '../../core/base/errors.ts'
import { count, printableLine } from '../../core/base/words.ts'
import { describeReset, resetChallenge } from '../../practice/reset.ts'
import { selectEntries } from '../../suite/select.ts'
import type { Context } from '../context.ts'
import { openPractice, type PracticeFlags, practiceCommand } from '../practice.ts'
import { shownPath } from '../terminal.ts'

export function addCommand(program: Command, context: Context): void {
  practiceCommand(program, 'reset', 'back up your attempts, and put the starters back', [
    ['reset pick', 'start pick again'],
    ['reset pick omit tuples', 'two challenges and a track'],
    ['reset --all', 'the whole course'],
  ])
    .argument('[id...]', 'challenges or tracks, by id, path or type name')
    .option('--all', 'every challenge')
    .action((ids, flags) => runReset(ids, flags, context))
}

async function runReset(ids: string[], flags: PracticeFlags & { all?: boolean }, context: Context): Promise<void> {
  if (ids.length === 0 && !flags.all) throw new TypedrillError('Name the challenges or tracks to reset, or give --all.')
  if (ids.length > 0 && flags.all) throw new TypedrillError('Give either --all or the names of challenges, not both.')
  const { suite, print } = await openPractice(flags, context)
  // All are read first, so that a broken one stops the command before anything has changed.
  const challenges = selectEntries(suite, ids).map((entry) => suite.read(entry))
  let untouched = 0
  for (const challenge of challenges) {
    const reset = resetChallenge(suite, challenge)
    if (reset.outcome === 'untouched' && challenges.length > 1) untouched++
    else print([printableLine(describeReset(challenge.id, reset, shownPath))])
  }
  if (untouched > 0) print([`${count(untouched, 'challenge was', 'challenges were')} already as at the start.`])
}
