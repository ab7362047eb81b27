import { count, printableLine } from '../base/words.ts'
import { printVerdicts } from '../practice/plain.ts'
import { refuseInstalled } from '../practice/reset.ts'
import { showScreen } from '../practice/screen/screen.ts'
import { Session } from '../practice/session.ts'
import { openSuite } from '../suite/open.ts'
import { selectEntries } from '../suite/select.ts'
import { type Context, workingSuite } from './context.ts'
import type { LimitFlags } from './options.ts'
import { openPractice, type PracticeFlags } from './practice.ts'
import { warn } from './terminal.ts'

export interface WatchFlags extends PracticeFlags, LimitFlags {
  poll?: boolean
}

export async function runWatch(id: string | undefined, flags: WatchFlags, context: Context): Promise<void> {
  const { suite, style, print } = await openPractice(flags, context)
  refuseInstalled(suite)
  warn(suite.warnings)
  const session = new Session(suite, {
    ...flags,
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
