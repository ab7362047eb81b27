import { join } from 'node:path'
import { count, printableLine } from '../base/words.ts'
import { type ClassOptions, runClassOn } from '../classroom/run-class.ts'
import { isInShard, shardName } from '../classroom/shard.ts'
import { openSuite } from '../suite/open.ts'
import { concludeClass } from './class-summary.ts'
import { type Context, trustedSuite } from './context.ts'
import { withProgress } from './terminal.ts'

export interface ClassFlags extends Omit<ClassOptions, 'onProgress'> {
  suite?: string
}

export async function runClass(source: string, flags: ClassFlags, context: Context): Promise<number> {
  const suite = await openSuite(trustedSuite(context, flags.suite))
  const { plan, outcome } = await withProgress('Grading', (onProgress) =>
    runClassOn(source, suite, { ...flags, onProgress }),
  )
  const { shard, out } = flags
  if (shard) {
    const graded = plan.students.filter((_, place) => isInShard(place, shard)).length
    const file = printableLine(join(out, `${shardName(shard)}.json`))
    console.log(
      `Shard ${shard.index}/${shard.count}: ${graded} of ${count(plan.students.length, 'student')}, in ${file}`,
    )
    console.log(`When every shard is done, put them together with \`${context.command} merge\`.`)
  }
  return concludeClass(plan, outcome, out)
}
