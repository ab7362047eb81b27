import type { Command } from 'commander'
import { count, printableLine } from '../../core/base/words.ts'
import { printVerdicts } from '../../practice/plain.ts'
import { refuseInstalled } from '../../practice/reset.ts'
import { showScreen } from '../../practice/screen/screen.ts'
import { Session } from '../../practice/session.ts'
import { openSuite } from '../../suite/open.ts'
import { selectEntries } from '../../suite/select.ts'
import { assignmentFor, type Context, workingSuite } from '../context.ts'
import type { LimitFlags } from '../options.ts'
import { cacheOption, withLimitOptions } from '../options.ts'
import { openPractice, type PracticeFlags, practiceCommand } from '../practice.ts'
import { warn } from '../terminal.ts'

export function addCommand(program: Command, context: Context): void {
  withLimitOptions(
    practiceCommand(program, 'watch', 'get a verdict on every save', [
      ['watch', 'go on from your latest work, or from your placement'],
      ['watch tuples', 'start within a track'],
      ['watch --poll', 'on a network drive, or a folder mounted in a container'],
    ]),
  )
    .argument('[id]', 'the challenge or track to start at')
    .option('--poll', 'look for saves at intervals, where the system does not report them')
    .addOption(cacheOption())
    .action((id, flags) => runWatch(id, flags, context))
}

interface WatchFlags extends PracticeFlags, LimitFlags {
  poll?: boolean
  cache: boolean
}

async function runWatch(id: string | undefined, flags: WatchFlags, context: Context): Promise<void> {
  const { suite, style, print } = await openPractice(flags, context)
  refuseInstalled(suite)
  warn(suite.warnings)
  const session = new Session(suite, {
    ...flags,
    hints: (await assignmentFor(suite))?.hints,
    startAmong: selectEntries(suite, id === undefined ? [] : [id]),
    reopen: () => openSuite(workingSuite(context, flags.suite)),
  })

  if (!process.stdin.isTTY || !process.stdout.isTTY || process.env.TERM === 'dumb') {
    printVerdicts(session, style, { write: (text) => process.stdout.write(text), warn: (message) => warn([message]) })
    await session.ready
    console.error(`Watching ${count(suite.entries.length, 'challenge')}. Save an answer for its verdict; Ctrl-C stops.`)
    return
  }

  try {
    const farewell = await showScreen(session, style)
    const { passed, checking, total } = session.progress
    const score = checking === 0 ? [`${passed} of ${count(total, 'challenge')} passed.`] : []
    print([...farewell, ...score].map(printableLine))
  } finally {
    await session.close()
  }
}
