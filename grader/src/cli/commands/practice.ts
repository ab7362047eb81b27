import type { Command } from 'commander'
import type { Context } from '../context.ts'
import { countFromOne, examples, suiteOption, withLimitOptions } from '../options.ts'

const CHALLENGE = 'a challenge, by id or path'

export function addPracticeCommands(program: Command, context: Context): void {
  const command = (name: string, description: string, rows: Parameters<typeof examples>[0]): Command =>
    program.command(name).description(description).addOption(suiteOption()).addHelpText('after', examples(rows))

  withLimitOptions(
    command('watch', 'get a verdict on every save', [
      ['watch', 'start at the first unsolved challenge'],
      ['watch tuples', 'start at the first unsolved challenge of a track'],
      ['watch --poll', 'on a network drive, or a folder mounted in a container'],
    ]),
  )
    .argument('[id]', 'the challenge or track to start at')
    .option('--poll', 'look for saves at intervals, where the system does not report them')
    .action(async (id, flags) => (await import('../watch.ts')).runWatch(id, flags, context))

  command('list', 'list the challenges, and how each one stands', [
    ['list', 'the whole course'],
    ['list tuples', 'one track'],
  ])
    .argument('[track]', 'a track, by id or path (default: all)')
    .action(async (track, flags) => (await import('../list.ts')).runList(track, flags, context))

  command('show', "show a challenge's task, or a track's lesson", [
    ['show pick', 'a task'],
    ['show tuples', 'a lesson'],
  ])
    .argument('<id>', 'a challenge or a track, by id or path')
    .action(async (id, flags) => (await import('../show.ts')).runShow(id, flags, context))

  command('hint', 'show a hint', [
    ['hint pick', 'the first hint'],
    ['hint pick 2', 'the second'],
  ])
    .argument('<id>', CHALLENGE)
    .argument('[n]', 'which hint', countFromOne, 1)
    .action(async (id, number, flags) => (await import('../hint.ts')).runHint(id, number, flags, context))

  command('solution', 'show the reference solution, and why it works', [['solution pick', 'the answer to pick']])
    .argument('<id>', CHALLENGE)
    .action(async (id, flags) => (await import('../solution.ts')).runSolution(id, flags, context))

  command('reset', 'back up your attempt, and put the starter back', [['reset pick', 'start pick again']])
    .argument('<id>', CHALLENGE)
    .action(async (id, flags) => (await import('../reset.ts')).runReset(id, flags, context))
}
